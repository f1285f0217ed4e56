package org.gaitbook.data.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gaitbook.data.text.BinaryFormat;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Remark;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/**
 * MATLAB files of level 5, which {@code save} writes up to {@code -v7}. A vector is a channel, and so is each column of
 * a matrix; a channel's name is its path, such as {@code walk.acc.2}. Such a file states no rate and no unit.
 */
public final class Matlab implements RecordingFormat, BinaryFormat {

    /** A matrix with more columns than this, and than rows, has its samples along the rows. */
    private static final int MOST_COLUMNS = 100;

    private static final BufferAllocator HEAP = new BufferAllocator() {
        @Override
        public ByteBuffer allocate(int size) {
            return ByteBuffer.allocate(size);
        }

        @Override
        public void release(ByteBuffer buffer) {
            buffer.clear();
        }
    };

    @Override
    public boolean recognises(DataFolder.Content content) {
        if (content.bytes().length < MatElements.HEADER) {
            return false;
        }
        String header = new String(content.bytes(), 0, MatElements.HEADER, StandardCharsets.ISO_8859_1);
        return header.startsWith("MATLAB") && (header.endsWith("IM") || header.endsWith("MI"));
    }

    @Override
    public String notATable() {
        return "this is a MATLAB file, which is read only for recordings and strides. Save the table as CSV with writetable";
    }

    @Override
    public StoredRecording read(DataFolder.Content content) {
        Location file = Location.of(content.file());
        if (content.bytes()[MatElements.HEADER - 4] + content.bytes()[MatElements.HEADER - 3] == 2) {
            throw Refusal.data(
                    file,
                    "this is a MATLAB file of version 7.3, which gaitbook does not read. Load it in MATLAB and save it with save(name, '-v7')");
        }
        MatElements elements = new MatElements(content);
        ChannelList channels = new ChannelList(file);
        List<String> unread = new ArrayList<>();
        try {
            for (byte[] variable : elements.variables()) {
                for (MatFile.Entry entry : Mat5.newReader(Sources.wrap(variable))
                        .setBufferAllocator(HEAP)
                        .readMat()
                        .getEntries()) {
                    // The nameless variable holds the insides of objects.
                    if (!entry.getName().isEmpty()) {
                        add(entry.getName(), entry.getValue(), channels, unread);
                    }
                }
            }
        } catch (IOException | IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            throw elements.damaged();
        }
        int count = elements.unread() + unread.size();
        String leftOut = Words.count(count, "array")
                + " not read, being a table or other object, sparse, complex, or of over two dimensions";
        if (count > 0 && channels.isEmpty()) {
            throw Refusal.data(
                    file,
                    "the file has " + leftOut
                            + ". Save the numbers as plain vectors or matrices, as table2array makes them");
        }
        return channels.recording("MATLAB", List.of(), count == 0 ? List.of() : List.of(Remark.note(leftOut)));
    }

    private static void add(String name, Array array, ChannelList channels, List<String> unread) {
        int count = array.getNumElements();
        if (array instanceof Struct struct) {
            for (int i = 0; i < count; i++) {
                for (String field : struct.getFieldNames()) {
                    add(name + (count > 1 ? "." + (i + 1) : "") + "." + field, struct.get(field, i), channels, unread);
                }
            }
        } else if (array instanceof Cell cell) {
            for (int i = 0; i < count; i++) {
                add(name + "." + (i + 1), cell.get(i), channels, unread);
            }
        } else if (array instanceof Matrix matrix && count > 1) {
            if (Arrays.stream(matrix.getDimensions()).anyMatch(size -> size == count)) {
                channels.add(name, "", OptionalDouble.empty(), series(matrix, 0, 1, count));
            } else if (matrix.getNumDimensions() == 2) {
                addMatrix(name, matrix, channels);
            } else {
                unread.add(name);
            }
        }
    }

    private static void addMatrix(String name, Matrix matrix, ChannelList channels) {
        int rows = matrix.getNumRows();
        int columns = matrix.getNumCols();
        if (columns > Math.max(rows, MOST_COLUMNS)) {
            for (int row = 0; row < rows; row++) {
                channels.add(name + ".row" + (row + 1), "", OptionalDouble.empty(), series(matrix, row, rows, columns));
            }
        } else {
            for (int column = 0; column < columns; column++) {
                channels.add(
                        name + "." + (column + 1), "", OptionalDouble.empty(), series(matrix, column * rows, 1, rows));
            }
        }
    }

    private static double[] series(Matrix matrix, int first, int step, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> matrix.getDouble(first + i * step))
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
    }
}
