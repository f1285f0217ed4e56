package org.gaitbook.plan;

import java.util.List;
import java.util.Optional;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.document.Table;
import org.gaitbook.hypotheses.Hypothesis;
import org.gaitbook.outcomes.Subjects;
import org.gaitbook.protocol.Design;
import org.gaitbook.results.MethodsText;
import org.gaitbook.results.StudyDescription;
import org.gaitbook.sensitivity.Sensitivity;

/**
 * The analyses and tables that a protocol specifies before there are data. The plan's document is made from this alone.
 *
 * @param methods in the future tense
 * @param sampleSizes the analyses that need no data
 * @param tables empty versions of the report's declared tables
 * @param analysisTables empty versions of the analyses' own tables
 */
public record Plan(
        StudyDescription about,
        Design design,
        Subjects subjects,
        List<Prediction> hypotheses,
        List<AnalysisResult> sampleSizes,
        List<String> exclusionRules,
        MethodsText methods,
        Optional<Alternatives> sensitivity,
        List<Table> tables,
        List<Table> analysisTables) {

    /** The sensitivity analysis: what is varied, and the results to follow, in words. */
    public record Alternatives(List<Sensitivity.Parameter> parameters, int specifications, List<String> results) {}

    /** A hypothesis with its rules in words. */
    public record Prediction(String name, Hypothesis hypothesis, List<String> rules) {}
}
