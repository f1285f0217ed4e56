package org.gaitbook.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gaitbook.analyses.lookup.ResultLookup;
import org.gaitbook.analyses.lookup.ResultPointer;
import org.gaitbook.document.Digits;

/**
 * One result in one specification.
 *
 * @param p the p value by which the report judges its term
 * @param conclusion what its threshold or test says of it; empty if there is neither, or no value
 * @param note why it has no value
 */
public record Estimate(
        OptionalDouble value, Optional<Limits> interval, OptionalDouble p, String conclusion, String note) {
    /** The statistics whose sign is the direction of a test, the most direct first. */
    private static final List<String> SIGNED = List.of("t", "rank_biserial", "r", "rho", "estimate", "z");

    /** The ends of a confidence interval. */
    public record Limits(double low, double high) {}

    static Estimate none(String note) {
        return new Estimate(OptionalDouble.empty(), Optional.empty(), OptionalDouble.empty(), "", note);
    }

    static Estimate of(SensitivitySection.Chosen chosen, ResultLookup lookup) {
        ResultPointer pointer = chosen.result();
        ResultLookup.Answer answer = lookup.find(pointer);
        if (answer.value().isEmpty()) {
            return none(answer.reason());
        }
        double value = answer.value().getAsDouble();
        OptionalDouble low = lookup.find(lookup.companion(pointer, "ci_low")).value();
        OptionalDouble high = lookup.find(lookup.companion(pointer, "ci_high")).value();
        Optional<Limits> interval = low.isPresent() && high.isPresent()
                ? Optional.of(new Limits(low.getAsDouble(), high.getAsDouble()))
                : Optional.empty();
        OptionalDouble p = lookup.decidingP(pointer);
        String conclusion = "";
        if (chosen.threshold() != null) {
            conclusion = side(interval.orElse(new Limits(value, value)), chosen.threshold());
        } else if (p.isPresent()) {
            conclusion = p.getAsDouble() < lookup.alpha(pointer)
                    ? "significant" + direction(pointer, lookup)
                    : "not significant";
        }
        return new Estimate(answer.value(), interval, p, conclusion, "");
    }

    private static String side(Limits limits, double threshold) {
        String side =
                limits.low() > threshold ? "above " : limits.high() < threshold ? "below " : "neither above nor below ";
        return side + Digits.plain(threshold);
    }

    private static String direction(ResultPointer pointer, ResultLookup lookup) {
        return SIGNED.stream()
                .flatMapToDouble(name -> lookup.find(pointer.withStatistic(name)).value().stream())
                .filter(value -> value != 0)
                .mapToObj(value -> value > 0 ? " and positive" : " and negative")
                .findFirst()
                .orElse("");
    }
}
