package org.gaitbook.report.grant;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.document.Block;
import org.gaitbook.document.Bullets;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Document;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Section;
import org.gaitbook.document.Table;
import org.gaitbook.document.Words;
import org.gaitbook.hypotheses.HypothesisResult;
import org.gaitbook.report.FullReport;
import org.gaitbook.report.Overview;
import org.gaitbook.report.ethics.Redaction;
import org.gaitbook.results.Results;
import org.gaitbook.results.StudyDescription;

/** Two pages for a funder: aims, key results, a figure, and the size of a follow-up study. */
public final class GrantReport {
    public static final int PAGES = 2;

    /** How many key results and panels there is room for, and how many characters of prose and of a label. */
    private record Room(int results, int panels, int prose, int label) {}

    private static final List<Room> ROOMS = List.of(
            new Room(6, 4, 1200, 130),
            new Room(6, 3, 700, 130),
            new Room(6, 1, 400, 100),
            new Room(3, 1, 300, 80),
            new Room(1, 1, 150, 60));

    private static final String SIZED =
            "A size needs participants, and a difference that a t test of their values could repeat."
                    + " A term of a regression, linear or mixed model, an interaction, a planned contrast, an association or a test of equivalence gets none.";

    private final Results results;
    private final KeyResults key;
    private final Room room;
    private final List<KeyResult> shown;

    private GrantReport(Results results, KeyResults key, Room room) {
        this.results = results;
        this.key = key;
        this.room = room;
        shown = key.shown().stream().limit(room.results()).toList();
    }

    /** Ever shorter versions, of which the first that fits the pages is to be used. */
    public static List<Document> versions(Results results) {
        KeyResults key = KeyResults.of(results);
        return ROOMS.stream()
                .map(room -> new GrantReport(results, key, room).document())
                .toList();
    }

    private Document document() {
        StudyDescription about = results.about();
        List<String> byline = new ArrayList<>(List.of("Summary for a grant application"));
        if (!about.authors().isEmpty()) {
            byline.add(cut(Words.and(about.authors()), 2 * room.label()));
        }
        List<Block> aims = new ArrayList<>();
        about.aims().ifPresent(text -> aims.add(new Paragraph(cut(text, room.prose()))));
        aims.add(new Paragraph(cut(Overview.sample(results), room.prose())));
        results.deviations()
                .summary()
                .ifPresent(text -> aims.add(new Paragraph(text
                        + (results.deviations().all().isEmpty()
                                ? ""
                                : " Results that a deviation touches are marked exploratory."))));
        aims.addAll(hypotheses());
        aims.addAll(cautions(results.hypotheses().stream().flatMap(each -> each.cautions().stream())));
        return new Document(
                cut(about.title(), 2 * room.label()),
                byline,
                FullReport.banner(results),
                List.of(
                        new Section(about.aims().isPresent() ? "Aims and sample" : "Sample", aims),
                        keyResults(),
                        followUp()));
    }

    /** Every hypothesis, or else only their number by verdict: a selection could flatter. */
    private List<Block> hypotheses() {
        List<HypothesisResult> all = results.hypotheses();
        if (all.isEmpty()) {
            return List.of();
        }
        if (all.size() <= room.results()) {
            return List.of(
                    new Paragraph("The hypotheses, and how they fared:"),
                    new Bullets(
                            Bullets.Style.PLAIN,
                            all.stream()
                                    .map(each -> each.verdictLead()
                                            + cut(each.hypothesis().statement(), 2 * room.label()))
                                    .toList()));
        }
        Map<String, Long> counts = all.stream()
                .collect(Collectors.groupingBy(HypothesisResult::verdictLead, TreeMap::new, Collectors.counting()));
        return List.of(new Paragraph("The study has " + all.size() + " hypotheses. "
                + counts.entrySet().stream()
                        .map(e -> e.getKey() + e.getValue() + ".")
                        .collect(Collectors.joining(" "))));
    }

    /** As much of these cautions as there is room for; the full report has them all. */
    private List<Block> cautions(Stream<String> cautions) {
        String text = new Redaction(results).clean(cautions.distinct().collect(Collectors.joining(" ")));
        return text.isEmpty() ? List.of() : List.of(new Paragraph("Caution:", cut(text, room.prose() / 2)));
    }

    private Section keyResults() {
        List<Block> blocks = new ArrayList<>();
        if (shown.isEmpty()) {
            blocks.add(new Paragraph("The chosen analyses give no test or estimate to show."));
        } else {
            blocks.add(new Paragraph(choice()));
            blocks.add(table());
            blocks.addAll(cautions(shown.stream().flatMap(each -> each.cautions().stream())));
        }
        key.figure().map(this::fitted).ifPresent(blocks::add);
        return new Section("Key results", blocks);
    }

    private String choice() {
        int warnings = results.warnings().size();
        return "The study has " + Words.count(key.tests(), "statistical test") + ". Shown here: "
                + Words.count(shown.size(), "result")
                + (key.named()
                        ? ", chosen by the authors"
                        : results.about().grant().analyses().isEmpty()
                                ? ", the first in the protocol's order, preferring those with an interval"
                                : ", the first of the analyses that the authors chose")
                + (key.named() ? "." : ". They were not sorted by p value.")
                + (shown.size() < key.shown().size()
                        ? " There was no room for " + (key.shown().size() - shown.size()) + " more."
                        : "")
                + " The full report gives every result"
                + (warnings == 0 ? "." : ", and " + Words.count(warnings, "warning") + " to read with them.");
    }

    private Table table() {
        boolean oneLevel = shown.stream().map(KeyResult::alpha).distinct().count() == 1;
        List<Table.Column> all = List.of(
                Table.Column.stub("Outcome"),
                Table.Column.text("Comparison"),
                Table.Column.number("n"),
                Table.Column.text("Estimate"),
                Table.Column.text("Effect size"),
                Table.Column.number("p"));
        List<List<String>> cells = shown.stream()
                .map(each -> List.of(
                        cut(
                                Words.withUnit(
                                        each.outcome().words(), each.outcome().unit()),
                                room.label()),
                        (cut(Words.capital(each.place()), room.label())
                                        + (oneLevel ? "" : " (" + Digits.confidence(each.alpha()) + " intervals)")
                                        + marks(each))
                                .strip(),
                        each.n(),
                        each.estimate(),
                        each.effect(),
                        each.p()))
                .toList();
        List<Integer> used = IntStream.range(0, all.size())
                .filter(i -> cells.stream().anyMatch(row -> !row.get(i).isEmpty()))
                .boxed()
                .toList();
        return new Table(
                "key-results",
                "Key results",
                used.stream().map(all::get).toList(),
                cells.stream()
                        .map(row -> used.stream()
                                .map(i -> Table.Entry.of(row.get(i).isEmpty() ? "–" : row.get(i)))
                                .toList())
                        .toList(),
                List.of("Where an analysis gives them, brackets hold "
                        + (oneLevel ? Digits.confidence(shown.get(0).alpha()) + " " : "")
                        + "confidence intervals, and p values have the protocol's corrections, as in the full report."
                        + (shown.stream().anyMatch(KeyResult::partialEtaSquared)
                                ? " Partial η² is the share of variance that an effect explains, other effects aside."
                                : "")));
    }

    private String marks(KeyResult result) {
        boolean exploratory = results.deviations().exploratory().touches(result.analysis(), result.outcome());
        return (exploratory ? " (exploratory)" : "") + (result.cautions().isEmpty() ? "" : " (with a caution)");
    }

    private Figure fitted(Figure figure) {
        int all = figure.panels().size();
        return new Figure(
                figure.id(),
                cut(figure.caption(), Math.max(300, room.prose()))
                        + (all > room.panels() ? " Shown: " + room.panels() + " of " + all + " panels." : ""),
                figure.panels().stream().limit(room.panels()).toList());
    }

    private Section followUp() {
        List<List<Table.Entry>> rows = shown.stream()
                .flatMap(each -> each
                        .followUp()
                        .map(plan -> Table.Entry.row(
                                cut(each.outcome().words(), room.label()),
                                (cut(
                                                        Words.capital(Stream.of(each.stratum(), plan.contrast())
                                                                .filter(words -> !words.isEmpty())
                                                                .collect(Collectors.joining(", "))),
                                                        room.label())
                                                + marks(each))
                                        .strip(),
                                Digits.fixed(plan.effect(), 2)
                                        + (plan.source() == FollowUp.Source.VALUES_OVER_GROUPS ? " (unadjusted)" : ""),
                                size(plan, plan.size()),
                                size(plan, plan.cautiousSize())))
                        .stream())
                .toList();
        String heading = "Sample size for a follow-up study";
        if (rows.isEmpty()) {
            return new Section(
                    heading, List.of(new Paragraph("No sample size is given, as no key result allows one. " + SIZED)));
        }
        List<String> alphas = shown.stream()
                .flatMap(each -> each.followUp().stream())
                .map(plan -> Digits.alpha(plan.alpha()))
                .distinct()
                .toList();
        return new Section(
                heading,
                List.of(
                        new Paragraph(
                                "An observed effect is an optimistic guide, above all from a small study or when picked from many tests. Plan on the cautious size, which is for an effect half as large. Neither size allows for drop-out or for several tests."),
                        new Table(
                                "follow-up",
                                "Participants needed for "
                                        + Digits.plain(BigDecimal.valueOf(
                                                        results.about().grant().power())
                                                .movePointRight(2)
                                                .doubleValue())
                                        + "% power in a two-sided t test at α = " + Words.or(alphas)
                                        + (alphas.size() > 1 ? ", as in each analysis" : ""),
                                List.of(
                                        Table.Column.stub("Outcome"),
                                        Table.Column.text("Difference"),
                                        Table.Column.number("Observed d"),
                                        Table.Column.text("If as observed"),
                                        Table.Column.text("Cautious")),
                                rows,
                                List.of(followUpNote(rows.size() < shown.size())))));
    }

    /** Says where each d in the table comes from. */
    private String followUpNote(boolean someUnsized) {
        List<FollowUp.Source> sources = shown.stream()
                .flatMap(each -> each.followUp().stream())
                .map(FollowUp::source)
                .toList();
        return "d is Cohen's d: the difference in standard deviations, and within participants (dz) in those of their differences."
                + (sources.stream().allMatch(FollowUp.Source.ANALYSIS::equals)
                        ? ""
                        : " Where the analysis gives no d, it is computed from the participants' means at the two levels;"
                                + " for a factor of more levels, the first and the last.")
                + (sources.contains(FollowUp.Source.VALUES_OVER_GROUPS)
                        ? " An unadjusted d ignores the other grouping that its analysis allows for, so it can differ from the effect tested."
                        : "")
                + (someUnsized ? " " + SIZED : "");
    }

    private static String size(FollowUp plan, OptionalInt size) {
        return size.isEmpty() ? "Over a million" : size.getAsInt() + (plan.paired() ? " in all" : " per group");
    }

    private static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)).replaceFirst("\\s+\\S{0,20}$", "") + " …";
    }
}
