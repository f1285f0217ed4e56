package org.gaitbook.data.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.Delimiter;
import org.gaitbook.data.text.Numbers;
import org.gaitbook.data.text.TextDecoder;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Remark;

/** The lines of a motion-capture export, whose rows may stop short where the last markers are missing. */
final class MocapText {

    private static final int BEGINNING = 16_384;

    /** Rows that stop short may stand for this many values per character of the file. */
    private static final int MOST_VALUES_PER_CHARACTER = 50;

    private final Path file;
    private final String text;
    private final Delimiter separator;
    private boolean sawPoint;
    private boolean sawComma;

    MocapText(Path file, String text, Delimiter separator) {
        this.file = file;
        this.text = text;
        this.separator = separator;
    }

    /** Enough of a file to know its kind. */
    static String beginning(DataFolder.Content content) {
        return TextDecoder.beginning(content.bytes(), BEGINNING);
    }

    /** The column delimiter in a line of names. */
    static Delimiter separatorOf(String line) {
        if (line.contains("\t")) {
            return Delimiter.TAB;
        }
        return line.contains(";") ? Delimiter.SEMICOLON : line.contains(",") ? Delimiter.COMMA : Delimiter.SPACES;
    }

    static String cell(Delimiter.Line line, int column) {
        return column < line.cells().size() ? line.cells().get(column).strip() : "";
    }

    /** The frames in which a marker is at exactly 0, 0, 0, as some programs write a lost one. */
    static int[] atOrigin(double[][] position) {
        return IntStream.range(0, position[0].length)
                .filter(i -> position[0][i] == 0 && position[1][i] == 0 && position[2][i] == 0)
                .toArray();
    }

    /** Makes a marker missing in these frames, and counts them. */
    static int blank(double[][] position, int[] frames) {
        for (double[] axis : position) {
            Arrays.stream(frames).forEach(i -> axis[i] = Double.NaN);
        }
        return frames.length;
    }

    /** Whether the times span another duration than the frames do at this rate, by more than rounding. */
    static boolean contradict(double[] frames, double[] times, double rateHz) {
        double byRate = (frames[frames.length - 1] - frames[0]) / rateHz;
        return Math.abs(times[times.length - 1] - times[0] - byRate) > 0.01 + 0.005 * byRate;
    }

    void forEachLine(Consumer<Delimiter.Line> receiver) {
        separator.split(text, file, line -> {
            if (line.spansLines()) {
                throw refusal(
                        line.number(), "a quote opens in this row and takes in the rows below. Close or remove it");
            }
            receiver.accept(line);
            return true;
        });
    }

    boolean hasTabs() {
        return separator == Delimiter.TAB;
    }

    Location file() {
        return Location.of(file);
    }

    Refusal refusal(int line, String message) {
        return Refusal.data(Location.at(file, line), message);
    }

    /** A cell's number, or NaN if it is missing. Decimal commas are taken where no number has a point. */
    double number(Delimiter.Line line, int column) {
        String cell = cell(line, column);
        double value = Numbers.parse(cell.replace(',', '.'));
        if (Double.isNaN(value)) {
            if (Numbers.isMissing(cell) || cell.equalsIgnoreCase("-nan") || cell.equals("-nan(ind)")) {
                return value;
            }
            throw refusal(
                    line.number(),
                    "'" + cell + "' in column " + (column + 1)
                            + " is not a number. Correct it, or leave the cell empty if the value is missing");
        }
        sawPoint |= cell.indexOf('.') >= 0;
        sawComma |= cell.indexOf(',') >= 0;
        if (sawComma && (sawPoint || separator == Delimiter.COMMA)) {
            throw refusal(
                    line.number(),
                    "the numbers have commas that may mark decimals or thousands. Write them with decimal points only");
        }
        return value;
    }

    double rateHz(Delimiter.Line line, int column) {
        double rateHz = number(line, column);
        if (!(rateHz >= 1e-3 && rateHz <= 1e9)) {
            throw refusal(line.number(), "this line should state the rate in Hz. Export the file again");
        }
        return rateHz;
    }

    /** Warns of a count of rows that the header gets wrong, and refuses a file that stops within a row. */
    void checkCount(double declared, Rows rows, List<Remark> remarks) {
        if (declared > rows.count() && !text.endsWith("\n") && !text.endsWith("\r")) {
            throw refusal(
                    rows.line(rows.count() - 1),
                    "the file is cut off here, after " + rows.count() + " of " + (long) declared
                            + " rows. Copy or export it again");
        }
        if (declared > 0 && declared != rows.count()) {
            remarks.add(
                    Remark.warning("the header declares " + (long) declared + " rows, but there are " + rows.count()));
        }
    }

    /** Rows of numbers under one header. */
    final class Rows {

        private final int width;
        private final List<double[]> rows = new ArrayList<>();
        private final List<Integer> lines = new ArrayList<>();

        Rows(int width) {
            this.width = width;
        }

        void add(Delimiter.Line line) {
            if (line.width() > width || (separator == Delimiter.SPACES && line.width() < width)) {
                throw refusal(
                        line.number(),
                        "the row has " + Words.count(line.width(), "cell") + " but the header names " + width
                                + ". Export the file again");
            }
            long values = (rows.size() + 1L) * width;
            ChannelList.requireWithinLimits(width, values, file());
            if (values > (long) MOST_VALUES_PER_CHARACTER * text.length()) {
                throw refusal(line.number(), "the rows are far shorter than the header. Export the file again");
            }
            double[] row = new double[line.width()];
            Arrays.setAll(row, column -> number(line, column));
            rows.add(row);
            lines.add(line.number());
        }

        int count() {
            return rows.size();
        }

        int line(int row) {
            return row < 0 ? 0 : lines.get(row);
        }

        boolean hasValues(int row, int fromColumn) {
            return Arrays.stream(rows.get(row)).skip(fromColumn).anyMatch(Double::isFinite);
        }

        double[] column(int column) {
            return rows.stream()
                    .mapToDouble(row -> column < row.length ? row[column] : Double.NaN)
                    .toArray();
        }

        /** The times of samples with these numbers, or none if they follow each other without a gap. */
        Optional<double[]> seconds(double[] samples, double rateHz) {
            boolean even = true;
            for (int i = 0; i < samples.length; i++) {
                if (!(Math.abs(samples[i]) < 1e15) || (i > 0 && samples[i] <= samples[i - 1])) {
                    throw refusal(
                            line(i), "this row's frame number does not follow the one before. Export the file again");
                }
                even &= samples[i] == samples[0] + i;
            }
            return even
                    ? Optional.empty()
                    : Optional.of(Arrays.stream(samples)
                            .map(sample -> (sample - samples[0]) / rateHz)
                            .toArray());
        }
    }
}
