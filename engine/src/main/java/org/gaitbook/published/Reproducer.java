package org.gaitbook.published;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.displays.TableMarks;
import org.gaitbook.displays.TableSpec;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Design;
import org.gaitbook.published.PublishedSection.Claim;
import org.gaitbook.published.PublishedTable.Sign;
import org.gaitbook.published.Reproduction.Agreement;
import org.gaitbook.published.Reproduction.Part;

/**
 * Compares a paper's printed values with the computed ones, by {@link Reproduction#RULE}.
 *
 * @param judged whether to give verdicts
 */
public record Reproducer(ResultLookup lookup, boolean judged) {
    private static final String NO_SIGN = "none";

    /** The section has passed {@link PublishedCheck}. */
    public Reproduction compare(PublishedSection section) {
        Design design = lookup.table().design();
        List<Reproduction.Group> groups = new ArrayList<>();
        section.tables()
                .forEach((name, table) -> groups.add(new Reproduction.Group(
                        name,
                        Objects.requireNonNullElse(table.caption(), Words.heading(name)),
                        table.rows().keySet().stream()
                                .flatMap(outcome -> table.places(outcome, design).stream())
                                .map(place -> line(place.claim(), marks(table, place)))
                                .toList())));
        groups.add(new Reproduction.Group(
                "",
                "Single values",
                section.values().stream()
                        .map(value -> line(value.claim(), List.of()))
                        .toList()));
        groups.removeIf(group -> group.lines().isEmpty());
        return new Reproduction(section.source(), judged, List.copyOf(groups));
    }

    private Reproduction.Line line(Claim claim, List<Part> marks) {
        PrintedValue printed = claim.printed();
        ResultPointer pointer = claim.pointer();
        double alpha = lookup.alpha(pointer);
        List<String> companions = claim.companions();
        List<Part> parts = new ArrayList<>();
        parts.add(part(
                claim,
                pointer,
                companions.isEmpty()
                        ? printed.unmarked()
                        : printed.numbers().get(0).toPlainString(),
                value -> printed.isMetBy(value, alpha) ? Agreement.MATCHES : byUncertainty(claim, value)));
        for (int i = 0; i < companions.size(); i++) {
            BigDecimal number = printed.numbers().get(i + 1);
            parts.add(part(
                    claim,
                    lookup.companion(pointer, companions.get(i)),
                    number.toPlainString(),
                    value -> PrintedValue.roundsTo(value, number) ? Agreement.MATCHES : Agreement.DIFFERS));
        }
        Statistic statistic = lookup.find(pointer).statistic();
        String computed = text(printed, parts, statistic);
        parts.addAll(marks);
        Outcome outcome = lookup.outcome(pointer);
        // Only a statistic that was computed tells whether it has the unit of its outcome.
        boolean known = pointer.analysis() == null || parts.get(0).value().isPresent();
        String unit = known && statistic.format() == Statistic.Format.MEASURE ? unit(claim, outcome) : "";
        return new Reproduction.Line(
                outcome.words(), lookup.place(pointer), unit, printed, computed, List.copyOf(parts));
    }

    private static String unit(Claim claim, Outcome outcome) {
        if (claim.unit() != null) {
            return claim.unit();
        }
        return claim.scale() == 1 ? outcome.unit() : (outcome.unit() + " × " + Digits.plain(claim.scale())).strip();
    }

    private Part part(Claim claim, ResultPointer pointer, String published, DoubleFunction<Agreement> rule) {
        ResultLookup.Answer answer = lookup.find(pointer);
        Statistic.Format format = answer.statistic().format();
        double scale = format == Statistic.Format.MEASURE || format == Statistic.Format.COEFFICIENT ? claim.scale() : 1;
        OptionalDouble value = answer.value().stream().map(each -> each * scale).findFirst();
        return new Part(
                pointer,
                answer.statistic().heading(),
                published,
                value,
                Optional.empty(),
                verdict(value, rule),
                answer.reason(),
                answer.unknown());
    }

    private Optional<Agreement> verdict(OptionalDouble value, DoubleFunction<Agreement> rule) {
        if (!judged) {
            return Optional.empty();
        }
        return Optional.of(value.isPresent() ? rule.apply(value.getAsDouble()) : Agreement.NOT_COMPUTED);
    }

    private Agreement byUncertainty(Claim claim, double value) {
        double[] printed = claim.printed().numbers().stream()
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
        boolean within =
                claim.printed().form() == PrintedValue.Form.WITH_INTERVAL && value >= printed[1] && value <= printed[2];
        if (claim.printed().form() == PrintedValue.Form.WITH_SPREAD) {
            OptionalDouble n = claim.spread() == PublishedSection.Spread.SE
                    ? OptionalDouble.of(1)
                    : lookup.find(claim.pointer().withStatistic("n")).value();
            within = n.isPresent() && Math.abs(value - printed[0]) <= printed[1] / Math.sqrt(n.getAsDouble());
        }
        return within ? Agreement.WITHIN_UNCERTAINTY : Agreement.DIFFERS;
    }

    private static String text(PrintedValue printed, List<Part> parts, Statistic statistic) {
        List<String> texts = new ArrayList<>();
        for (Part part : parts) {
            int decimals = printed.numbers().isEmpty()
                    ? 3
                    : Math.max(0, printed.numbers().get(texts.size()).scale()) + 1;
            texts.add(part.value().isEmpty() ? "–" : text(part.value().getAsDouble(), decimals, statistic));
        }
        String rest = String.join(" to ", texts.subList(1, texts.size()));
        if (rest.isEmpty() || parts.get(0).value().isEmpty()) {
            return texts.get(0);
        }
        return texts.get(0) + (printed.text().contains("(") ? " (" + rest + ")" : " ± " + rest);
    }

    private static String text(double value, int decimals, Statistic statistic) {
        if (statistic.format() == Statistic.Format.PROBABILITY) {
            int shown = Math.max(3, decimals);
            double least = Math.pow(10, -shown);
            return value < least ? "< " + Digits.bounded(least, shown) : Digits.bounded(value, shown);
        }
        return statistic.format() == Statistic.Format.COUNT ? Digits.brief(value) : Digits.fixed(value, decimals);
    }

    /** One part for each test that could mark this entry. Signs such as * and ** grade one test. */
    private List<Part> marks(PublishedTable table, PublishedTable.Place place) {
        List<Sign> possible = table.signsAt(place, lookup.table().design());
        List<Sign> printed =
                PublishedTable.read(place.claim().printed().marks(), possible).orElseThrow();
        TableMarks comparisons = table.comparisons(lookup.table().design());
        return possible.stream()
                .collect(Collectors.groupingBy(
                        sign -> Arrays.asList(
                                sign.analysis(), sign.factor(), sign.between().map(comparisons::reference)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(grades -> mark(table, place, grades, printed))
                .toList();
    }

    private Part mark(PublishedTable table, PublishedTable.Place place, List<Sign> grades, List<Sign> printed) {
        ResultPointer at = place.claim().pointer();
        Optional<TableSpec.MarkSpec> between = grades.get(0).between();
        AnalysisResult analysis = lookup.analysis(
                        between.isPresent() ? between.get().analysis() : at.analysis())
                .orElseThrow();
        TableMarks comparisons = table.comparisons(lookup.table().design());
        OptionalDouble p = between.map(mark -> comparisons.p(mark, analysis, lookup.outcome(at), place.cell()))
                .orElseGet(() -> lookup.decidingP(at));
        ToDoubleFunction<Sign> limit = sign -> Objects.requireNonNullElse(sign.below(), analysis.alpha());
        String computed = grades.stream()
                .filter(sign -> p.orElse(1) < limit.applyAsDouble(sign))
                .min(Comparator.comparingDouble(limit))
                .map(Sign::symbol)
                .orElse(NO_SIGN);
        String symbols =
                grades.stream().filter(printed::contains).map(Sign::symbol).collect(Collectors.joining());
        String published = symbols.isEmpty() ? NO_SIGN : symbols;
        String term = between.map(mark -> "against " + mark.factor() + "=" + comparisons.reference(mark))
                .orElse(at.termName());
        return new Part(
                new ResultPointer(analysis.name(), at.outcome(), at.where(), term, "mark"),
                "mark " + (symbols.isEmpty() ? grades.get(0).symbol() : symbols),
                published,
                p,
                Optional.of(computed),
                verdict(p, any -> computed.equals(published) ? Agreement.MATCHES : Agreement.DIFFERS),
                p.isPresent() ? "" : "The analysis '" + analysis.name() + "' gave no test for the mark.",
                false);
    }
}
