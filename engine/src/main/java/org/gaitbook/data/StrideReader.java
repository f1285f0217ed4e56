package org.gaitbook.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gaitbook.data.formats.MatlabTable;
import org.gaitbook.data.formats.TimeColumn;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.DateTimes;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Side;
import org.gaitbook.recording.Span;
import org.gaitbook.recording.StrideTable;

/** Reads one table with a row per stride. */
public final class StrideReader {
    /** In strides. The least that missing rows can leave between two others is a half. */
    private static final double LONGEST_HOLE = 0.25;

    private static final double SHORTEST_USUAL_S = 0.3;
    private static final double LONGEST_USUAL_S = 10;

    /** A row as written; its end and duration are in seconds, and NaN if it does not tell them. */
    private record Line(
            Location location, Optional<Side> side, double end, double duration, Map<String, Double> values) {}

    private final StrideSource source;
    private final Location file;
    private final TextTable table;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Remark> remarks = new ArrayList<>();

    private final DateTimes stamps = new DateTimes();
    private final boolean dated;

    private StrideReader(DataFolder.Content content, StrideSource source) {
        this.source = source;
        file = Location.of(content.file());
        List<String> references = new ArrayList<>();
        source.series().values().forEach(series -> references.addAll(series.column()));
        Optional.ofNullable(source.time()).ifPresent(time -> references.add(time.column()));
        Optional.ofNullable(source.side()).ifPresent(side -> references.add(side.column()));
        table = new TextTable(MatlabTable.orSame(content, references), references, source.sheet());
        int[] found = table.require(references);
        for (int i = 0; i < found.length; i++) {
            columns.put(references.get(i), found[i]);
        }
        dated = source.time() != null
                && table.holdsDateTimes(column(source.time().column()));
        source.series().forEach(this::compareUnits);
    }

    public static StrideTable read(DataFolder.Content content, StrideSource source) {
        StrideReader reader = new StrideReader(content, source);
        List<TextTable.Row> rows = reader.table.rows();
        source.series().forEach((name, series) -> reader.countCodes(name, series, rows));
        return reader.place(
                reader.fromStart(reader.inOrder(rows.stream().map(reader::line).toList())));
    }

    private void countCodes(String name, ChannelSource series, List<TextTable.Row> rows) {
        MissingCodes codes = series.codes();
        long count = rows.stream()
                .filter(row -> series.column().stream().anyMatch(reference -> isCode(row, reference, codes)))
                .count();
        series.codeNote(name, count).ifPresent(remarks::add);
    }

    private boolean isCode(TextTable.Row row, String reference, MissingCodes codes) {
        return !codes.isEmpty() && codes.matches(row.text(column(reference)));
    }

    private double value(TextTable.Row row, ChannelSource series) {
        MissingCodes codes = series.codes();
        return series.value(reference -> isCode(row, reference, codes) ? Double.NaN : row.number(column(reference)));
    }

    private void compareUnits(String name, ChannelSource series) {
        table.unit(column(series.column().get(0)))
                .filter(unit -> series.scale() == 1 && !unit.equalsIgnoreCase(series.unit()))
                .ifPresent(unit -> remarks.add(Remark.warning("the table gives " + name + " in " + unit
                        + " but the protocol in " + series.unit() + "; the protocol was followed")));
    }

    /** Date-time stamps count from the start of the earliest stride. */
    private List<Line> fromStart(List<Line> lines) {
        if (!dated || lines.isEmpty()) {
            return lines;
        }
        Line first = lines.get(0);
        double start = first.end() - (Double.isNaN(first.duration()) ? 0 : first.duration());
        return lines.stream()
                .map(line -> new Line(line.location(), line.side(), line.end() - start, line.duration(), line.values()))
                .toList();
    }

    private int column(String reference) {
        return Objects.requireNonNull(columns.get(reference));
    }

    private Line line(TextTable.Row row) {
        Map<String, Double> values = new LinkedHashMap<>();
        source.series().forEach((name, series) -> values.put(name, value(row, series)));
        double duration = Objects.requireNonNull(values.get(StrideSource.TIME)) / source.unitsPerSecond();
        if (duration <= 0) {
            throw row.refusal(
                    "the stride time is not above zero. Correct it, or leave the cell empty if it is missing. If the value is a code for that, list it under 'missing' of stride_time");
        }
        if (source.derivesSpeed()) {
            values.put(StrideSource.SPEED, Objects.requireNonNull(values.get(StrideSource.LENGTH)) / duration);
        }
        TimeColumn time = source.time();
        double end = time == null
                ? Double.NaN
                : dated
                        ? row.seconds(column(time.column()), stamps)
                        : row.number(column(time.column())) * time.unit().seconds();
        if (time != null && Double.isNaN(end)) {
            throw row.refusal("this stride has no time. Give the time at which it ends, or remove the row");
        }
        return new Line(
                row.location(),
                Optional.ofNullable(source.side()).map(side -> EventReader.side(row, column(side.column()))),
                end,
                duration,
                values.values().stream().allMatch(Double::isFinite) ? values : Map.of());
    }

    /** With times, a table may list one foot after the other. */
    private List<Line> inOrder(List<Line> lines) {
        if (source.time() == null) {
            return lines;
        }
        Map<Optional<Side>, Double> latest = new HashMap<>();
        for (Line line : lines) {
            Double before = latest.put(line.side(), line.end());
            if (before != null && line.end() <= before) {
                throw Refusal.data(
                        line.location(),
                        "this stride does not end later than the one before. Correct its time, or sort the rows");
            }
        }
        return lines.stream().sorted(Comparator.comparingDouble(Line::end)).toList();
    }

    private StrideTable place(List<Line> lines) {
        Optional<Side> foot = foot(lines);
        double usual = usualDuration(lines);
        Map<Span, StrideTable.Row> rows = new LinkedHashMap<>();
        List<Line> afterHoles = new ArrayList<>();
        boolean bothFeet = lines.stream().anyMatch(line -> !line.side().equals(foot));
        int step = 0;
        StrideTable.Row before = null;
        for (Line line : lines) {
            boolean other = !line.side().equals(foot);
            double duration = Double.isNaN(line.duration()) ? usual : line.duration();
            double end = source.time() == null ? duration : line.end();
            if (before != null) {
                int steps = other == before.otherFoot() ? 2 : 1;
                if (source.time() == null) {
                    StrideTable.Row same = other ? null : rows.get(new Span(step + steps - 2, step + steps));
                    end += same != null ? same.end() : before.end() - (steps == 1 ? before.duration() / 2 : 0);
                } else if (end - duration - before.end() > LONGEST_HOLE * usual) {
                    steps += 2;
                }
                if (steps > (bothFeet ? 1 : 2)) {
                    afterHoles.add(line);
                }
                step += steps;
            }
            before = new StrideTable.Row(end, duration, other, line.values());
            rows.put(new Span(step, step + 2), before);
        }
        remark(afterHoles, "not following straight on the row before, by time or by foot");
        remark(lines.stream().filter(line -> line.values().isEmpty()).toList(), "left out for a blank cell");
        return new StrideTable(rows, source.units(), List.copyOf(remarks));
    }

    private Optional<Side> foot(List<Line> lines) {
        Optional<Side> foot = Optional.ofNullable(source.foot())
                .or(() -> lines.stream().findFirst().flatMap(Line::side));
        if (lines.stream()
                .noneMatch(line -> line.side().equals(foot) && !line.values().isEmpty())) {
            throw Refusal.data(
                    file,
                    "the table has no complete stride"
                            + foot.map(side -> " of the " + Scalars.word(side) + " foot")
                                    .orElse("") + ". Check its columns, or export it again");
        }
        return foot;
    }

    private double usualDuration(List<Line> lines) {
        double[] sorted = lines.stream()
                .mapToDouble(Line::duration)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double median = sorted[sorted.length / 2];
        if (median < SHORTEST_USUAL_S || median > LONGEST_USUAL_S) {
            remarks.add(Remark.flag(
                    Flag.RATE,
                    "the median stride lasts " + Digits.fixed(median, 3)
                            + " s; check the column and unit of stride_time"));
        }
        return median;
    }

    private void remark(List<Line> lines, String what) {
        if (!lines.isEmpty()) {
            remarks.add(Remark.warning(Words.count(lines.size(), "stride") + " " + what + ", the first on line "
                    + lines.get(0).location().line()));
        }
    }
}
