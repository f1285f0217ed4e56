package org.gaitbook.analyses.regression;

import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.analyses.Statistic;
import org.gaitbook.analyses.Statistic.Format;
import org.gaitbook.analyses.Term;
import org.gaitbook.document.Digits;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Embedded;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.regression.OrdinaryLeastSquares;

/** Regression and analysis of covariance on one value per participant, as R's lm with car's type III tests. */
@Type(name = "linear_model", meaning = "Analysis of covariance or regression, on one value per participant.")
public record LinearModel(@Embedded ModelKeys keys) implements FactorialModel {

    private static final Statistic R2 = new Statistic("r2", "R²", Format.BOUNDED);
    private static final Statistic R2_ADJUSTED = new Statistic("r2_adjusted", "Adjusted R²", Format.BOUNDED);
    private static final Statistic RESIDUAL_SD = new Statistic("sd_residual", "Residual SD", Format.MEASURE);
    private static final Layout FIT =
            new Layout("fit", "Fit of the linear model", "", List.of(R2, R2_ADJUSTED, RESIDUAL_SD), "");
    private static final Citation FOX = new Citation(
            "Fox & Weisberg, 2019",
            "Fox, J., & Weisberg, S. (2019). An R companion to applied regression (3rd ed.). Sage.");

    private ModelTables tables() {
        return new ModelTables(keys, modelName(), "Type III tests.");
    }

    @Override
    public String modelName() {
        return "Linear model";
    }

    @Override
    public List<String> factors() {
        return keys.fixed();
    }

    @Override
    public List<Layout> layouts() {
        return tables().with(FIT);
    }

    @Override
    public void check(Design design, Faults faults) {
        faults.addIf(
                keys.fixed().isEmpty() && keys.covariates().isEmpty(),
                "fixed",
                "the model has no term. Name a group in 'fixed', or an outcome in 'covariates'");
        keys.fixed()
                .forEach(factor -> faults.addIf(
                        design.conditions().containsKey(factor),
                        "fixed",
                        "'" + factor
                                + "' is a condition, and a linear model takes one value per participant. Use 'type:"
                                + " mixed_model', or move it to 'by'"));
        keys.check(design, faults);
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        ModelMatrix matrix = ModelMatrix.of(keys, factors(), sample, builder);
        OrdinaryLeastSquares fit = OrdinaryLeastSquares.fit(matrix.clusters());
        builder.say("The model had n = " + matrix.data().participants() + " and R² " + Digits.share(fit.r2()) + ".");
        new ModelReport(matrix, fit, tables().tests(), builder).write();
        builder.row(FIT, Term.NONE)
                .put(R2, fit.r2())
                .put(R2_ADJUSTED, fit.r2Adjusted())
                .put(RESIDUAL_SD, Math.sqrt(fit.residualVariance()));
        new ModelPlots(matrix, fit, builder).draw("Residuals");
    }

    @Override
    public String methods(List<Outcome> outcomes, Tense tense) {
        return "A linear model " + tense.was() + " fitted by least squares to one value per participant, with "
                + keys.effects(outcomes) + ". Its terms " + tense.were() + " given type III F tests " + FOX + "."
                + keys.details(outcomes, tense);
    }

    @Override
    public List<Citation> citations() {
        return Stream.concat(Stream.of(FOX), keys.citations().stream()).toList();
    }
}
