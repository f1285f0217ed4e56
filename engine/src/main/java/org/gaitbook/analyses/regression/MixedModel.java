package org.gaitbook.analyses.regression;

import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.analyses.Layout;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Embedded;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Type;
import org.gaitbook.stats.regression.LinearFit;
import org.gaitbook.stats.regression.LinearMixedModel.Estimation;

/** A factorial linear mixed model with covariates, random intercepts and random slopes, as R's lmerTest. */
@Type(
        name = "mixed_model",
        meaning = "Linear mixed model with random intercepts and slopes, which keeps participants with missing cells.")
public record MixedModel(
        @Embedded ModelKeys keys,

        @Key(
                value =
                        "Independent random intercepts: participant, participant:CONDITION, or a factor that is not fixed.",
                otherwise = "[participant]")
        List<String> random,

        @Key(
                value =
                        "Fixed conditions or covariates whose effects vary between participants, correlated with their intercepts.",
                otherwise = "[]")
        List<String> slopes,

        @Key(value = "Restricted or full maximum likelihood.", otherwise = "reml")
        Estimation estimation)
        implements FactorialModel {

    private static final Citation KUZNETSOVA = new Citation(
            "Kuznetsova et al., 2017",
            "Kuznetsova, A., Brockhoff, P. B., & Christensen, R. H. B. (2017). lmerTest package: Tests in linear mixed"
                    + " effects models. Journal of Statistical Software, 82(13), 1–26.");

    private RandomEffects effects() {
        return new RandomEffects(random.stream().map(Grouping::of).toList(), slopes, estimation, keys);
    }

    private ModelTables tables() {
        return new ModelTables(
                keys,
                modelName(),
                "Type III tests with Satterthwaite's df; partial η² is approximated as F·df₁ / (F·df₁ + df₂).");
    }

    @Override
    public String modelName() {
        return "Linear mixed model";
    }

    @Override
    public List<String> factors() {
        return effects().factors();
    }

    @Override
    public List<Layout> layouts() {
        return tables().with(new VarianceComponents(effects()).layout());
    }

    @Override
    public void check(Design design, Faults faults) {
        faults.addIf(
                (keys.fixed().isEmpty() && keys.covariates().isEmpty())
                        || effects().conditions(design).isEmpty(),
                "fixed",
                "a mixed model needs repeated values. Add a condition to 'fixed', or use 'type: "
                        + (keys.onlyCategoricalFactors() ? "anova'" : "linear_model'"));
        keys.check(design, faults);
        effects().check(design, faults);
    }

    @Override
    public void analyse(AnalysisData sample, FindingBuilder builder) {
        ModelMatrix matrix = ModelMatrix.of(keys, factors(), sample, builder);
        LinearFit fit = effects().fit(matrix);
        builder.say(matrix.data().size());
        new ModelReport(matrix, fit, tables().tests(), builder).write();
        new VarianceComponents(effects()).report(fit, matrix, builder);
        MissingRandomTerms.of(effects(), sample).warn(fit, matrix, builder);
        new ModelPlots(matrix, fit, builder).draw("Conditional residuals");
    }

    @Override
    public String methods(List<Outcome> outcomes, Tense tense) {
        return "A linear mixed model with " + effects().words(outcomes) + " " + tense.was()
                + " fitted to all available values by " + (estimation == Estimation.REML ? "restricted " : "")
                + "maximum likelihood, with " + keys.effects(outcomes) + ". Type III F tests " + tense.were()
                + " given Satterthwaite's degrees of freedom " + KUZNETSOVA + "." + keys.details(outcomes, tense);
    }

    @Override
    public List<Citation> citations() {
        return Stream.concat(Stream.of(KUZNETSOVA), keys.citations().stream()).toList();
    }
}
