package org.gaitbook.data.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaitbook.data.text.BinaryFormat;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.recording.Remark;

/**
 * C3D files from Intel, DEC and MIPS processors, with integers or floats, as specified at c3d.org. A point becomes
 * three channels, and is missing where its residual is negative or a marker is at 0, 0, 0. An analog value is (stored − offset) × scale ×
 * general scale; the calibration matrices of force plates are not applied.
 */
public final class C3d implements RecordingFormat, BinaryFormat {

    private static final int KEY = 0x50;
    private static final List<String> MODEL_OUTPUTS = List.of("ANGLE", "FORCE", "MOMENT", "POWER", "SCALAR");

    /** The names of points that a model computed, in a file that does not list them. These may truly be zero. */
    private static final Pattern MODEL_OUTPUT = Pattern.compile("(?i)angle|force|moment|power|grf|grm|reaction");

    @Override
    public boolean recognises(DataFolder.Content content) {
        byte[] bytes = content.bytes();
        if (bytes.length < C3dBytes.BLOCK || bytes[1] != KEY) {
            return false;
        }
        int start = C3dBytes.parameterStart(bytes);
        // Text may begin with "?P" too, but has no run of zero bytes where the header is reserved.
        return start >= C3dBytes.BLOCK
                && start + 3 < bytes.length
                && bytes[start + 3] >= C3dBytes.INTEL
                && bytes[start + 3] <= C3dBytes.MIPS
                && IntStream.range(2, C3dBytes.BLOCK).anyMatch(i -> bytes[i] == 0);
    }

    @Override
    public String notATable() {
        return "this is a C3D file, which is read only as a recording. Name it under data.signals, or give a CSV table here";
    }

    @Override
    public StoredRecording read(DataFolder.Content content) {
        C3dBytes bytes = new C3dBytes(content);
        C3dParameters parameters = new C3dParameters(bytes);
        List<Remark> remarks = new ArrayList<>();
        C3dLayout layout = C3dLayout.of(bytes, parameters, remarks);
        ChannelList channels = new ChannelList(bytes.file());
        addPoints(bytes, parameters, layout, channels);
        addAnalogs(bytes, parameters, layout, channels);
        if (layout.analogs() > 0
                && Arrays.stream(parameters.numbers("FORCE_PLATFORM:TYPE", true))
                        .anyMatch(type -> type > 3)) {
            remarks.add(Remark.note("a force plate's channels are as stored, without its calibration matrix"));
        }
        return channels.recording("C3D", C3dEvents.read(bytes, parameters, layout, remarks), remarks);
    }

    static String item(List<String> texts, int index, String otherwise) {
        return index < texts.size() && !texts.get(index).isEmpty() ? texts.get(index) : otherwise;
    }

    private static void addPoints(C3dBytes bytes, C3dParameters parameters, C3dLayout layout, ChannelList channels) {
        List<String> labels = parameters.texts("POINT:LABELS");
        String length = parameters.text("POINT:UNITS");
        Map<String, String> units = new HashMap<>();
        for (String kind : MODEL_OUTPUTS) {
            String unit = parameters.text("POINT:" + kind + "_UNITS");
            parameters.texts("POINT:" + kind + "S").forEach(label -> units.put(label, unit));
        }
        for (int point = 0; point < layout.points(); point++) {
            String label = item(labels, point, "point" + (point + 1));
            double[][] position = position(bytes, layout, point);
            if (!units.containsKey(label) && !MODEL_OUTPUT.matcher(label).find()) {
                dropZeros(position);
            }
            for (int axis = 0; axis < 3; axis++) {
                channels.add(
                        label + ChannelList.AXES.get(axis),
                        units.getOrDefault(label, length),
                        OptionalDouble.of(layout.rateHz()),
                        position[axis]);
            }
        }
    }

    /** Many programs store a lost marker at the origin, with no negative residual. One that is always there marks it. */
    private static void dropZeros(double[][] position) {
        if (Arrays.stream(position).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0)) {
            return;
        }
        for (int frame = 0; frame < position[0].length; frame++) {
            if (position[0][frame] == 0 && position[1][frame] == 0 && position[2][frame] == 0) {
                for (double[] axis : position) {
                    axis[frame] = Double.NaN;
                }
            }
        }
    }

    private static double[][] position(C3dBytes bytes, C3dLayout layout, int point) {
        double[][] position = new double[3][layout.frames()];
        for (int frame = 0; frame < layout.frames(); frame++) {
            int residual = layout.at(frame, 4 * point + 3);
            boolean valid = (layout.floats() ? bytes.real(residual) : bytes.signed(residual)) >= 0;
            for (int axis = 0; axis < 3; axis++) {
                int at = layout.at(frame, 4 * point + axis);
                double value = layout.floats() ? bytes.real(at) : bytes.signed(at) * layout.scale();
                position[axis][frame] = valid ? value : Double.NaN;
            }
        }
        return position;
    }

    private static void addAnalogs(C3dBytes bytes, C3dParameters parameters, C3dLayout layout, ChannelList channels) {
        boolean unsigned = parameters.text("ANALOG:FORMAT").equalsIgnoreCase("UNSIGNED");
        List<String> labels = parameters.texts("ANALOG:LABELS");
        List<String> units = parameters.texts("ANALOG:UNITS");
        double[] offsets = parameters.numbers("ANALOG:OFFSET", unsigned);
        double[] scales = parameters.numbers("ANALOG:SCALE", false);
        double general = parameters.number("ANALOG:GEN_SCALE").orElse(1);
        OptionalDouble rateHz = OptionalDouble.of(layout.rateHz() * layout.subframes());
        for (int channel = 0; channel < layout.analogs(); channel++) {
            double offset = channel < offsets.length ? offsets[channel] : 0;
            double scale = general * (channel < scales.length ? scales[channel] : 1);
            double[] values = new double[layout.frames() * layout.subframes()];
            for (int i = 0; i < values.length; i++) {
                int index = 4 * layout.points() + (i % layout.subframes()) * layout.analogs() + channel;
                int at = layout.at(i / layout.subframes(), index);
                double stored = layout.floats() ? bytes.real(at) : unsigned ? bytes.unsigned(at) : bytes.signed(at);
                values[i] = (stored - offset) * scale;
            }
            // Without its scale, a channel is in the converter's counts and not in the stated unit.
            String unit = channel < scales.length ? item(units, channel, "") : "";
            channels.add(item(labels, channel, "analog" + (channel + 1)), unit, rateHz, values);
        }
    }
}
