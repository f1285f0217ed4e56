package org.gaitbook.report.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gaitbook.document.Block;
import org.gaitbook.document.Bullets;
import org.gaitbook.document.Document;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Plot.Axis;
import org.gaitbook.document.Plot.Mark;
import org.gaitbook.document.Plot.Point;
import org.gaitbook.document.Plot.Series;
import org.gaitbook.document.Section;
import org.gaitbook.document.Table;
import org.gaitbook.document.Table.Column;
import org.gaitbook.document.Table.Entry;

/** A report of made-up numbers with every kind of block, mark and awkward table. */
final class SampleReport {

    static final String BANNER = "SIMULATED DATA: no person was measured for this report";

    private static final List<String> GROUPS = List.of("Younger", "Older");
    private static final List<String> SURFACES = List.of("Treadmill", "Overground");
    private static final List<String> DIRECTIONS = List.of("V", "ML", "AP");
    private static final String RESULT =
            "Stride time varied more overground (M = 2.81, SD = 0.72) than on the treadmill, F(1, 24) = 18.42, p < .001, ηp² = .43. The groups did not differ in λ, t(23.1) = −0.84, p = .410, d = −0.33 (n = 26). ";

    private final Random random = new Random(1);

    static Document of(Block... blocks) {
        return new Document("A study", List.of(), BANNER, List.of(new Section("Results", List.of(blocks))));
    }

    Document whole() {
        return new Document(
                "Variability and stability of treadmill and overground walking in younger and older adults",
                List.of("26 simulated participants, 52 recordings"),
                BANNER,
                List.of(
                        new Section(
                                "Summary",
                                List.of(
                                        new Paragraph(RESULT.repeat(3)),
                                        new Bullets(
                                                Bullets.Style.ATTENTION,
                                                List.of("Two recordings were excluded.", RESULT)),
                                        new Bullets(
                                                Bullets.Style.PLAIN,
                                                List.of("Accents and symbols: Čů é ≤ ≥ ± ✓", RESULT)))),
                        new Section(
                                "Results",
                                List.of(
                                        new Section(
                                                "Linear measures",
                                                List.of(means("linear", 3), new Paragraph(RESULT), panels(3))),
                                        new Section(
                                                "Entropy",
                                                List.of(
                                                        new Paragraph(RESULT),
                                                        means("entropy", 6),
                                                        panels(12),
                                                        panels(1),
                                                        everyMark(),
                                                        awkward())),
                                        new Section("All outcomes", List.of(wide(), means("many", 30), panels(30))))),
                        new Section("Recordings", List.of(listing(300))),
                        new Section(
                                "References",
                                List.of(new Bullets(
                                        Bullets.Style.REFERENCES,
                                        List.of("A made-up reference that is long enough to need a second line. "
                                                .repeat(3)))))));
    }

    Table means(String id, int variables) {
        List<Column> columns = new ArrayList<>(List.of(Column.stub("Variable"), Column.stub("Direction")));
        GROUPS.forEach(group -> SURFACES.forEach(surface -> columns.add(Column.number(group + " (n = 13)", surface))));
        List<List<Entry>> rows = new ArrayList<>();
        for (int variable = 1; variable <= variables; variable++) {
            for (String direction : DIRECTIONS) {
                List<Entry> row = new ArrayList<>(Entry.row("Entropy, scale " + variable, direction));
                for (int i = 0; i < 4; i++) {
                    String text = String.format(
                            Locale.ROOT,
                            variable == 2 ? "%.3f (%.3f)" : "%.2f (%.2f)",
                            14 * random.nextDouble(),
                            random.nextDouble());
                    row.add(new Entry(text, List.of("", "", "*", "", "*$").get(random.nextInt(5))));
                }
                rows.add(row);
            }
        }
        return new Table(
                id,
                "Results stated as mean (standard deviation)",
                columns,
                rows,
                List.of(
                        "V, vertical; ML, medial-lateral; AP, anterior-posterior.",
                        "* p < .05 between surfaces. $ p < .05 between groups."));
    }

    Table wide() {
        List<Column> columns = new ArrayList<>(List.of(Column.stub("Outcome")));
        IntStream.range(0, 24)
                .forEach(i -> columns.add(Column.number(
                        "Session " + (i / 3 + 1),
                        List.of("F", "p", "Difference").get(i % 3))));
        List<List<Entry>> rows = IntStream.range(0, 4)
                .mapToObj(row -> IntStream.rangeClosed(0, 24)
                        .mapToObj(i -> Entry.of(
                                i == 0
                                        ? "Harmonic ratio " + row
                                        : i % 3 == 2 ? List.of("< .001", ".048").get(row % 2) : (row * 40 + i) + ".75"))
                        .toList())
                .toList();
        return new Table("wide", "A wide table", columns, rows, List.of("A note."));
    }

    Table listing(int rows) {
        return new Table(
                "listing",
                "Every recording",
                List.of(
                        Column.stub("Group"),
                        Column.stub("Participant"),
                        Column.number("Strides"),
                        Column.text("Remark")),
                IntStream.range(0, rows)
                        .mapToObj(i -> Entry.row(
                                GROUPS.get(2 * i / rows),
                                "P" + i,
                                i == 5 ? "Not computed: no walking was found" : "" + (i * 7 % 130),
                                i % 40 == 3
                                        ? "recordings/" + "long_name_".repeat(12) + ".csv has a gap that was bridged"
                                        : ""))
                        .toList(),
                List.of());
    }

    Figure panels(int count) {
        List<Plot> plots = new ArrayList<>();
        for (int panel = 0; panel < count; panel++) {
            List<Series> series = new ArrayList<>();
            for (int group = 0; group < 2; group++) {
                double[] x = {0.3 * group - 0.15, 0.3 * group + 0.85};
                for (int person = 0; person < 13; person++) {
                    double[] y = {2 + 0.4 * random.nextGaussian(), 2.6 + 0.4 * random.nextGaussian()};
                    series.add(Series.of(Mark.FAINT_LINE, group, "", x, y));
                    series.add(Series.of(Mark.DOTS, group, "", x, y));
                }
                List<Point> means = List.of(new Point(x[0], 2, 1.7, 2.3), new Point(x[1], 2.6, 2.3, 2.9));
                series.add(new Series(Mark.LINE, group, GROUPS.get(group), means));
                series.add(new Series(Mark.MARKERS, group, GROUPS.get(group), means));
            }
            plots.add(new Plot(
                    "Scale " + (panel / 3 + 1) + ", " + DIRECTIONS.get(panel % 3),
                    new Axis("", SURFACES),
                    Axis.of("Sample entropy"),
                    series));
        }
        return new Figure("panels-" + count, "Each participant, and the mean with its 95% interval (n = 26).", plots);
    }

    static Figure everyMark() {
        double[] time = IntStream.range(0, 200).mapToDouble(i -> i / 20.0).toArray();
        List<Point> band = Arrays.stream(time)
                .mapToObj(t -> new Point(t, Math.sin(t), Math.sin(t) - 0.3, Math.sin(t) + 0.3))
                .toList();
        Plot curves = new Plot(
                "Curves",
                Axis.of("Time (s)"),
                Axis.of("Acceleration (m/s²)"),
                List.of(
                        new Series(Mark.SPANS, Series.NEUTRAL, "Turn", List.of(Point.at(2, 99), Point.at(3, 99))),
                        new Series(Mark.BAND, 0, "Left", band),
                        new Series(Mark.LINE, 0, "Left", band),
                        Series.of(
                                Mark.DASHED_LINE,
                                2,
                                "Fit",
                                time,
                                Arrays.stream(time).map(Math::cos).toArray()),
                        new Series(Mark.HORIZONTAL_RULES, Series.NEUTRAL, "Limit", List.of(Point.at(99, 1.5)))));
        Plot bars = new Plot(
                "Bars",
                new Axis("Group", List.of("Young adults", "Older adults who fell", "Stroke")),
                Axis.of("Cadence (steps/min)"),
                IntStream.range(3, 6)
                        .mapToObj(s -> new Series(
                                Mark.BARS,
                                s,
                                "Visit " + s,
                                IntStream.range(0, 3)
                                        .mapToObj(i -> new Point(i, 90 + s * i, 80 + s * i, 100 + s * i))
                                        .toList()))
                        .toList());
        return new Figure("marks", "Every mark.", List.of(curves, bars));
    }

    static Figure awkward() {
        Axis plain = Axis.of("Value");
        Axis names = new Axis(
                "", IntStream.range(0, 10).mapToObj(i -> "Participant " + i).toList());
        Function<List<Point>, List<Series>> markers = points -> List.of(new Series(Mark.MARKERS, 2, "", points));
        return new Figure(
                "awkward",
                "Degenerate data.",
                List.of(
                        new Plot("No points", plain, plain, List.of()),
                        new Plot(
                                "One point",
                                plain,
                                plain,
                                List.of(new Series(Mark.LINE, 0, "", List.of(Point.at(0, 5))))),
                        new Plot(
                                "All equal, under a title that needs more than one line",
                                plain,
                                plain,
                                markers.apply(
                                        List.of(Point.at(1, 0.3), Point.at(2, 0.1 + 0.2), Point.at(3, Double.NaN)))),
                        new Plot(
                                "Extremes",
                                plain,
                                plain,
                                markers.apply(List.of(Point.at(-1e12, 1e-9), Point.at(3e12, 4e-9)))),
                        new Plot("Many names", names, plain, markers.apply(List.of(Point.at(0, -1), Point.at(9, 1)))),
                        new Plot("Names down", plain, names, markers.apply(List.of(Point.at(1, 0), Point.at(2, 9))))));
    }
}
