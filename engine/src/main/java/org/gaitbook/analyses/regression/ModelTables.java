package org.gaitbook.analyses.regression;

import java.util.ArrayList;
import java.util.List;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Statistic.Format;

/**
 * The tables of a factorial model's fixed effects.
 *
 * @param note what the table of tests says of its degrees of freedom and effect sizes
 */
record ModelTables(ModelKeys keys, String caption, String note) {

    static final Statistic F = new Statistic("F", "F", Format.TEST);
    static final Statistic DF1 = new Statistic("df1", "df₁", Format.COUNT);
    static final Statistic DF2 = new Statistic("df2", "df₂", Format.COUNT);
    static final Statistic PARTIAL = new Statistic("eta2_partial", "Partial η²", Format.BOUNDED);
    static final Statistic B = new Statistic("estimate", "b", Format.COEFFICIENT);
    static final Statistic SE = new Statistic("se", "SE", Format.COEFFICIENT);
    static final Statistic LOW = new Statistic("ci_low", "CI low", Format.COEFFICIENT);
    static final Statistic HIGH = new Statistic("ci_high", "CI high", Format.COEFFICIENT);

    static final Layout COEFFICIENTS = new Layout(
            "coefficients",
            "Further coefficients",
            "Term",
            List.of(B, SE, LOW, HIGH),
            "The intercept is the model's value where every number is 0, with equal weight for the levels of any"
                    + " factor, and any categorical covariate at its first level. Intervals have no correction.");

    Layout tests() {
        List<Statistic> shown = new ArrayList<>(List.of(Statistic.N, F, DF1, DF2, Statistic.P, PARTIAL));
        if (keys.onlyCategoricalFactors()) {
            return new Layout("", caption, "Effect", shown, note);
        }
        shown.addAll(List.of(B, LOW, HIGH));
        return new Layout(
                "", caption, "Effect", shown, note + " A number's b is the change in the outcome for one unit of it.");
    }

    /** All of them, and last the table that describes the fit. */
    List<Layout> with(Layout ofFit) {
        List<Layout> layouts = new ArrayList<>(List.of(tests()));
        ModelPosthoc posthoc = keys.posthoc();
        if (posthoc != null) {
            layouts.addAll(List.of(posthoc.means(keys), posthoc.contrasts()));
        }
        if (!keys.onlyCategoricalFactors()) {
            layouts.add(COEFFICIENTS);
        }
        layouts.add(ofFit);
        return layouts;
    }
}
