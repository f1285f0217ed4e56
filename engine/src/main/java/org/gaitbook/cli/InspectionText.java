package org.gaitbook.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.draft.ChannelSummary;
import org.gaitbook.draft.DataBlock;
import org.gaitbook.draft.GravityAxes;
import org.gaitbook.draft.Inspection;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Remark;

/** Formats an inspection of a recording for the terminal. */
record InspectionText(Inspection inspection) {

    private static final String UNKNOWN = "-";
    private static final int WIDEST_CELL = 60;

    List<String> lines() {
        List<ChannelSummary> filled = inspection.filled();
        List<String> rates = filled.stream()
                .filter(inspection::isSignal)
                .flatMapToDouble(one -> one.rateHz().stream())
                .mapToObj(InspectionText::number)
                .distinct()
                .toList();
        OptionalDouble duration = filled.stream()
                .flatMapToDouble(one -> one.durationSeconds().stream())
                .max();
        List<String> lines = new ArrayList<>();
        lines.add("Format:    " + inspection.format());
        lines.add("Rate:      " + (rates.isEmpty() ? "not stated in the file" : Words.and(rates) + " Hz")
                + inspection
                        .time()
                        .map(time -> ", if one unit of '" + time.column() + "' lasts " + time.unit())
                        .orElse(""));
        lines.add(
                "Duration:  " + (duration.isPresent() ? Digits.fixed(duration.getAsDouble(), 2) + " s" : "not known"));
        lines.add("Gaps:      " + gaps(filled));
        lines.add("Vertical:  "
                + inspection.axes().map(InspectionText::vertical).orElse("no three channels show gravity"));
        if (!inspection.events().isEmpty()) {
            lines.add("Events:    " + inspection.events().size() + ", with "
                    + Words.count(
                            inspection.events().stream()
                                    .filter(event -> event.kind() == GivenEvent.Kind.HEEL_STRIKE)
                                    .count(),
                            "heel strike"));
        }
        inspection.remarks().stream()
                .filter(remark -> remark.weight() == Remark.Weight.NOTE)
                .forEach(remark -> lines.add("Note:      " + remark.text()));
        lines.add("");
        lines.addAll(table(filled));
        if (filled.size() < inspection.channels().size()) {
            lines.add("Not shown: " + Words.count(inspection.channels().size() - filled.size(), "column")
                    + " without numbers.");
        }
        if (!filled.isEmpty()) {
            lines.addAll(List.of("", "# For a protocol in the current folder:"));
            lines.addAll(new DataBlock(inspection).lines(Path.of("")));
        }
        return lines;
    }

    private static String gaps(List<ChannelSummary> channels) {
        long lost = channels.stream().mapToLong(ChannelSummary::lost).max().orElse(0);
        long blank = channels.stream().filter(one -> one.missing() > 0).count();
        List<String> parts = new ArrayList<>();
        if (lost > 0) {
            parts.add(Words.count(lost, "sample") + " lost between rows");
        }
        if (blank > 0) {
            parts.add("missing values in " + Words.count(blank, "channel"));
        }
        return parts.isEmpty() ? "none found" : String.join("; ", parts);
    }

    private static String vertical(GravityAxes axes) {
        return "probably '" + axes.vertical().name() + "', pointing " + (axes.pointsUp() ? "up" : "down")
                + ": its mean is "
                + Digits.significant(axes.vertical().mean().orElseThrow(), 3) + " " + axes.unit()
                + (axes.vertical().unit().isEmpty() ? " (the unit is judged from gravity)" : "");
    }

    private static List<String> table(List<ChannelSummary> channels) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Column", "Name", "Unit", "Hz", "Samples", "Missing", "Gaps", "Mean"));
        channels.forEach(one -> rows.add(List.of(
                "" + one.number(),
                one.name(),
                one.unit().orElse(UNKNOWN),
                one.rateHz().isPresent() ? number(one.rateHz().getAsDouble()) : UNKNOWN,
                "" + one.samples(),
                "" + one.missing(),
                "" + one.gaps(),
                number(one.mean().orElseThrow()))));
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> Math.min(
                        WIDEST_CELL,
                        rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElse(0)))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column)
                                + " "
                                        .repeat(Math.max(
                                                0,
                                                widths[column] - row.get(column).length())))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    private static String number(double value) {
        return Digits.plain(new BigDecimal(value).round(new MathContext(6)).doubleValue());
    }
}
