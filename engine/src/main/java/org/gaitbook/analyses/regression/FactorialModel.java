package org.gaitbook.analyses.regression;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.analyses.Finding;
import org.gaitbook.analyses.PlannedTerms;
import org.gaitbook.analyses.Question;
import org.gaitbook.analyses.Term;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Tense;
import org.gaitbook.stats.Correction;

/** A model of crossed factors and covariates, with type III tests: what linear and mixed models share. */
public interface FactorialModel extends Analysis {

    ModelKeys keys();

    /** As it opens a heading, such as "Linear model". */
    String modelName();

    @Override
    default String label() {
        return modelName() + ": " + keys().words(List.of());
    }

    @Override
    default String label(OutcomeTable table) {
        return modelName() + ": " + keys().words(table.outcomes());
    }

    @Override
    default String methods(Tense tense) {
        return methods(List.of(), tense);
    }

    @Override
    default Question question() {
        return Question.MODEL_TERM;
    }

    @Override
    default List<String> compared() {
        return keys().compared();
    }

    @Override
    default List<String> otherOutcomes() {
        return keys().predictors().stream().map(Predictor::name).toList();
    }

    @Override
    default Optional<PlannedTerms> terms(PlannedTerms.Levels levels) {
        List<String> main = keys().mainTerms();
        Stream<String> adjusted = keys().covariateTerms().stream().filter(term -> !main.contains(term));
        return Optional.of(new PlannedTerms(
                main,
                Stream.concat(adjusted, levels.contrasts(compared()).stream()).toList()));
    }

    @Override
    default boolean isMain(Finding.Row row) {
        return Analysis.super.isMain(row)
                && (row.term().equals(Term.NONE)
                        || keys().mainTerms().contains(row.term().name()));
    }

    @Override
    default boolean asksForCorrection() {
        ModelPosthoc posthoc = keys().posthoc();
        return posthoc != null && posthoc.correction() != Correction.HOLM;
    }
}
