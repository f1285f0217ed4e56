package org.gaitbook.analyses.descriptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.PlannedTerms;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Statistic.Format;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Plot;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Undefined;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.recording.Participant;
import org.gaitbook.stats.Attempt;
import org.gaitbook.stats.ContingencyTable;

/** Whether a categorical characteristic is distributed alike in the levels of a group. */
@Type(name = "chi_square", meaning = "Pearson's χ² and Fisher's exact test of a categorical characteristic by a group.")
public record ChiSquare(
        @Key(value = "The characteristic, as participant/NAME. It needs levels.", refers = Refers.CATEGORY)
        String of,

        @Key(value = "The group.", refers = Refers.GROUP) String factor,

        @Key(value = "The test whose p value decides. Both are given.", otherwise = "pearson")
        Test test)
        implements Analysis {

    /** The test that decides. */
    public enum Test {
        PEARSON,
        FISHER
    }

    private static final Statistic CHI2 = new Statistic("chi2", "χ²", Format.TEST);
    private static final Statistic FISHER = new Statistic("p_fisher", "Fisher's p", Format.PROBABILITY);
    private static final Statistic V = new Statistic("cramers_v", "Cramér's V", Format.SHARE);
    private static final Statistic COUNT = new Statistic("count", "Count", Format.COUNT);
    private static final Statistic PERCENT = new Statistic("percent", "%", Format.TEST);

    private static final Layout COUNTS = new Layout(
            "counts",
            "Counts",
            "Group and category",
            List.of(COUNT, Statistic.N, PERCENT),
            "n is the number in the group whose category is known.");

    private static final Citation AGRESTI =
            new Citation("Agresti, 2013", "Agresti, A. (2013). Categorical data analysis (3rd ed.). Wiley.");

    private String category() {
        return of.replaceFirst("^" + Characteristics.PREFIX + "/", "");
    }

    private boolean exact() {
        return test == Test.FISHER;
    }

    @Override
    public String label() {
        return (exact() ? "Fisher's exact test" : "Pearson's χ² test");
    }

    @Override
    public Optional<Outcome> subject() {
        return Optional.of(new Outcome(of, Words.heading(category()), "", ""));
    }

    @Override
    public List<String> factors() {
        return List.of(factor);
    }

    @Override
    public Question question() {
        return Question.MODEL_TERM;
    }

    @Override
    public Optional<PlannedTerms> terms(PlannedTerms.Levels levels) {
        return Optional.of(PlannedTerms.of(factors()));
    }

    @Override
    public OptionalDouble reportedP(Finding.Row row) {
        return row.value(exact() ? FISHER : Statistic.P);
    }

    @Override
    public Optional<String> reportedTest() {
        return exact() ? Optional.of(label()) : Optional.empty();
    }

    @Override
    public List<Layout> layouts() {
        return List.of(
                new Layout(
                        "",
                        "Tests of independence",
                        "By",
                        List.of(Statistic.N, CHI2, Statistic.DF, Statistic.P, FISHER, V),
                        "p is that of Pearson's χ², without continuity correction. "
                                + (exact() ? "Fisher's p decides." : "It decides, and Fisher's p is for comparison.")),
                COUNTS);
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        List<Participant> people = sample.table().participants().stream()
                .filter(person -> person.groups().matches(OutcomeTable.narrowed(sample.where(), sample.stratum())))
                .toList();
        builder.leftOut(people.stream()
                .filter(person -> !person.categories().containsKey(category()))
                .map(Participant::id)
                .toList());
        List<Cell> groups = sample.cells(factors()).stream()
                .filter(group -> count(people, List.of(group), sample.table().levels(category())) > 0)
                .toList();
        List<String> levels = sample.table().levels(category()).stream()
                .filter(level -> count(people, groups, List.of(level)) > 0)
                .toList();
        if (groups.size() < 2 || levels.size() < 2) {
            throw new Undefined("the participants with a value do not differ in "
                    + Words.spaced(levels.size() < 2 ? category() : factor));
        }
        List<String> empty = new ArrayList<>();
        sample.cells(factors()).stream()
                .filter(group -> !groups.contains(group))
                .forEach(group -> empty.add(group.words()));
        sample.table().levels(category()).stream()
                .filter(level -> !levels.contains(level))
                .forEach(level -> empty.add(Words.spaced(level)));
        if (!empty.isEmpty()) {
            builder.note("Levels with no participant are left out of the test: " + Words.and(empty) + ".");
        }
        long[][] counts = groups.stream()
                .map(group -> levels.stream()
                        .mapToLong(level -> count(people, List.of(group), List.of(level)))
                        .toArray())
                .toArray(long[][]::new);
        report(new ContingencyTable(counts), sample.alpha(), builder);
        describe(counts, groups, levels, builder);
    }

    private long count(List<Participant> people, List<Cell> groups, List<String> levels) {
        return people.stream()
                .filter(person -> groups.contains(person.groups().only(factors())))
                .filter(person -> levels.stream()
                        .anyMatch(level -> level.equals(person.categories().get(category()))))
                .count();
    }

    private void report(ContingencyTable table, double alpha, FindingBuilder builder) {
        Attempt<Double> fisher = table.fisherP();
        Term term = Term.effect(factors());
        FindingBuilder.Entry row = builder.row(layouts().get(0), term)
                .put(Statistic.N, table.n())
                .put(CHI2, table.chiSquared())
                .put(Statistic.DF, table.df())
                .put(Statistic.P, table.p())
                .attempt("Fisher's test", same -> same.put(FISHER, fisher.get()))
                .put(V, table.cramersV());
        if (exact() && fisher.whyNot().isPresent()) {
            row.note("No p value decides. Merge rare levels, or use 'test: pearson'.");
            builder.say("Fisher's test was not computed: " + fisher.whyNot().get() + ".");
            return;
        }
        double p = exact() ? fisher.get() : table.p();
        String size = "Cramér's V = " + Digits.bounded(table.cramersV(), 2);
        builder.say("The association with " + term.words() + " was " + (p < alpha ? "" : "not ") + "significant, "
                + (exact()
                        ? "Fisher's exact "
                        : "χ²(" + table.df() + ") = " + Digits.fixed(table.chiSquared(), 2) + ", ")
                + Digits.pEquals(p) + ", " + size + ", n = " + table.n() + ".");
        if (p < alpha) {
            builder.headline(term, "associated with " + term.words(), size, Digits.pEquals(p));
        }
        if (!exact() && !table.suitsChiSquared()) {
            builder.caution(
                    "More than a fifth of the expected counts are below 5, or one is below 1, so the p value of χ²"
                            + " is only a rough one. "
                            + (fisher.whyNot().isEmpty()
                                    ? "'test: fisher' lets the exact test decide."
                                    : "Merge rare levels."));
        }
    }

    private void describe(long[][] counts, List<Cell> groups, List<String> levels, FindingBuilder builder) {
        double[][] percents = new double[levels.size()][groups.size()];
        for (int i = 0; i < groups.size(); i++) {
            long n = Arrays.stream(counts[i]).sum();
            for (int j = 0; j < levels.size(); j++) {
                percents[j][i] = 100.0 * counts[i][j] / n;
                Cell group = groups.get(i);
                String level = levels.get(j);
                builder.row(COUNTS, new Term(group.term() + ":" + level, group.words() + ": " + Words.spaced(level)))
                        .put(COUNT, (double) counts[i][j])
                        .put(Statistic.N, (double) n)
                        .put(PERCENT, percents[j][i]);
            }
        }
        List<Plot.Series> bars = IntStream.range(0, levels.size())
                .mapToObj(j -> Plot.Series.of(
                        Plot.Mark.BARS,
                        j,
                        Words.heading(levels.get(j)),
                        IntStream.range(0, groups.size()).asDoubleStream().toArray(),
                        percents[j]))
                .toList();
        builder.plot(
                "The share of each category, by " + Words.spaced(factor),
                new Plot(
                        "",
                        new Plot.Axis(
                                Words.heading(factor),
                                groups.stream()
                                        .map(group -> Words.heading(group.level(factor)))
                                        .toList()),
                        Plot.Axis.of("Participants (%)"),
                        bars));
    }

    @Override
    public String methods(Tense tense) {
        String pearson = "Pearson's χ² test without continuity correction";
        String fisher = "Fisher's exact test";
        return "The association of " + Words.spaced(category()) + " with " + Words.spaced(factor) + " " + tense.was()
                + " tested by " + (exact() ? fisher : pearson) + " " + AGRESTI + ", and measured by Cramér's V. "
                + (exact() ? pearson : fisher) + " " + tense.was() + " given for comparison, where feasible.";
    }

    @Override
    public List<Citation> citations() {
        return List.of(AGRESTI);
    }
}
