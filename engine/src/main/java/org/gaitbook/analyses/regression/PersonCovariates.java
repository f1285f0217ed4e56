package org.gaitbook.analyses.regression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.analyses.FindingBuilder;
import org.gaitbook.document.Words;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;

/** What an analysis of one value per participant adjusts for: other outcomes, characteristics and groups. */
record PersonCovariates(List<Predictor> predictors) {

    static PersonCovariates of(List<String> written) {
        return new PersonCovariates(written.stream().map(Predictor::of).toList());
    }

    List<String> names() {
        return predictors.stream().map(Predictor::name).distinct().toList();
    }

    String words(List<Outcome> outcomes) {
        return Words.and(
                predictors.stream().map(each -> each.term(outcomes).words()).toList());
    }

    void check(String key, Design design, Faults faults) {
        faults.addIf(Set.copyOf(predictors).size() < predictors.size(), key, "a name stands here twice. Remove one");
        for (Predictor predictor : predictors) {
            String name = predictor.name();
            faults.addIf(
                    design.conditions().containsKey(name),
                    key,
                    "'" + name + "' is a condition, but the analysis takes one value from each participant. Remove it"
                            + " here, and name it in 'by' or choose one level in 'where'");
            faults.addIf(
                    predictor.power() > 1 && design.groups().containsKey(name),
                    key,
                    "'" + name + "' is a group, which has no power. Remove the power");
        }
    }

    /** Their values, with groups as categories. Says whose averages lack a level. */
    Map<String, Variable> variables(List<String> groups, AnalysisData sample, FindingBuilder builder) {
        Map<String, Variable> variables = new LinkedHashMap<>();
        names().forEach(name -> variables.put(name, Variable.named(name, true, groups, sample)));
        sample.table().outcomes().stream()
                .filter(other -> variables.containsKey(other.name()) && !groups.contains(other.name()))
                .forEach(other -> sample.of(other).reportAveraging(groups, builder));
        return variables;
    }

    /** Their columns of the model matrix, without the intercept. */
    List<double[]> columns(RegressionData data) {
        List<double[]> rows = data.observations().stream()
                .map(each -> data.row(predictors, predictor -> data.value(predictor, each)))
                .toList();
        return IntStream.rangeClosed(
                        1, predictors.stream().mapToInt(data::width).sum())
                .mapToObj(
                        column -> rows.stream().mapToDouble(row -> row[column]).toArray())
                .toList();
    }
}
