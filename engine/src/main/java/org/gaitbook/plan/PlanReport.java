package org.gaitbook.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.RequiredSize;
import org.gaitbook.document.Block;
import org.gaitbook.document.Bullets;
import org.gaitbook.document.Document;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Section;
import org.gaitbook.document.Words;
import org.gaitbook.hypotheses.Require;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.PluginJar;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Version;
import org.gaitbook.report.AnalysisFigures;
import org.gaitbook.report.SensitivityReport;
import org.gaitbook.results.EnrolmentSection;
import org.gaitbook.results.MethodsText;
import org.gaitbook.results.StudyDescription;

/** The analysis plan of a study, in the order of a preregistration. What the protocol leaves out is said to be missing. */
public record PlanReport(Plan plan, List<PluginJar.Use> plugins) {

    public Document document() {
        StudyDescription about = plan.about();
        MethodsText methods = plan.methods();
        List<String> references = Stream.concat(
                        methods.citations().stream(),
                        plan.sampleSizes().stream().flatMap(size -> size.entry().analysis().citations().stream()))
                .map(Citation::reference)
                .distinct()
                .sorted()
                .toList();
        List<Section> sections = Stream.of(
                        Section.prose("Aims", List.of(about.aims().orElse("The protocol states no aims."))),
                        hypotheses(),
                        Section.prose("Design", List.of(methods.design())),
                        new Section("Eligibility", plan.subjects().areSample() ? eligibility() : List.of()),
                        new Section(
                                "Sample size",
                                plan.subjects().areSample()
                                                || !plan.sampleSizes().isEmpty()
                                        ? sampleSize()
                                        : List.of()),
                        new Section("Exclusion of data", Bullets.ifAny(Bullets.Style.PLAIN, plan.exclusionRules())),
                        methods(),
                        new Section(
                                "Sensitivity analysis",
                                plan.sensitivity().map(PlanReport::sensitivity).orElse(List.of())),
                        new Section("References", Bullets.ifAny(Bullets.Style.REFERENCES, references)),
                        new Section("Planned tables", List.copyOf(plan.tables())),
                        new Section("Planned tables of statistics", List.copyOf(plan.analysisTables())))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
        List<String> byline = new ArrayList<>(List.of("Analysis plan, written from the protocol alone"));
        if (!about.authors().isEmpty()) {
            byline.add(Words.and(about.authors()));
        }
        return new Document(about.title(), byline, "", sections);
    }

    /** What a registry will ask for and the protocol does not give, and each sample that is planned too small. */
    public List<String> gaps() {
        EnrolmentSection enrolment = plan.about().enrolment();
        List<String> keys = new ArrayList<>();
        if (plan.about().aims().isEmpty()) {
            keys.add("'aims'");
        }
        if (plan.hypotheses().isEmpty()) {
            keys.add("'hypotheses'");
        }
        if (plan.subjects().areSample() && enrolment.total().isEmpty()) {
            keys.add("'enrolment.planned'");
        }
        if (plan.subjects().areSample() && enrolment.inclusion().isEmpty()) {
            keys.add("'enrolment.inclusion'");
        }
        if (plan.subjects().areSample() && plan.sampleSizes().isEmpty()) {
            keys.add("'sample_size' analysis with a stated 'effect'");
        }
        List<String> gaps = new ArrayList<>();
        if (!keys.isEmpty()) {
            gaps.add("The protocol has no " + Words.or(keys) + ", and the plan says so.");
        }
        plan.sampleSizes()
                .forEach(analysis ->
                        adequacy(analysis).filter(Adequacy::tooFew).forEach(each -> gaps.add(each.words())));
        return gaps;
    }

    /** The planned number beside the one that a power calculation requires. */
    private record Adequacy(int planned, RequiredSize size, String scope) {
        boolean tooFew() {
            return planned < size.participants();
        }

        String words() {
            int spare = planned - size.participants();
            String required = "the " + size.participants() + " that the " + (size.forPower() ? "power" : "precision")
                    + " calculation requires" + (size.withDropout() ? " with its allowance for dropout" : "");
            String left = size.withDropout() ? "" : ", and leaves " + (spare == 0 ? "none" : spare) + " for dropout";
            return "The planned number, " + planned + scope + ", "
                    + (tooFew() ? "is below " + required : "reaches " + required + left) + ".";
        }
    }

    private Stream<Adequacy> adequacy(AnalysisResult analysis) {
        EnrolmentSection enrolment = plan.about().enrolment();
        if (enrolment.total().isEmpty()) {
            return Stream.empty();
        }
        int total = enrolment.total().orElseThrow();
        int declared = plan.design().groups().values().stream()
                .mapToInt(levels -> levels.names().size())
                .reduce(2, Math::max);
        return analysis.findings().stream()
                .flatMap(finding -> finding.rows().stream())
                .flatMap(row -> analysis.entry().analysis().requiredSize(row).stream())
                .distinct()
                .map(size -> {
                    if (size.groups() == 1) {
                        return new Adequacy(total, size, " in all");
                    }
                    int groups = Math.max(declared, size.groups());
                    // Those planned for two groups must be shared out anew if the calculation is for three.
                    return enrolment.perGroup().isEmpty()
                                    || size.groups()
                                            > Math.max(2, enrolment.perGroup().size())
                            ? new Adequacy(total / groups, size, " in each of " + groups + " equal groups")
                            : new Adequacy(
                                    Collections.min(enrolment.perGroup().values()), size, " in the smallest group");
                });
    }

    private static List<Block> sensitivity(Plan.Alternatives alternatives) {
        return List.of(
                new Paragraph(
                        "The analysis will be repeated in " + alternatives.specifications()
                                + " specifications, one for each choice of the values below. The hypotheses will be decided by the Methods above alone."),
                new Bullets(
                        Bullets.Style.PLAIN,
                        alternatives.parameters().stream()
                                .map(each ->
                                        Words.capital(SensitivityReport.words(each)) + ": " + Words.or(each.values()))
                                .toList()),
                new Paragraph("The report will show whether the conclusion holds in each, for:"),
                new Bullets(Bullets.Style.PLAIN, alternatives.results()));
    }

    private Section hypotheses() {
        if (plan.hypotheses().isEmpty()) {
            return Section.prose("Hypotheses", List.of("The protocol states no hypotheses."));
        }
        List<Block> blocks = new ArrayList<>(List.of(new Paragraph(
                "Each hypothesis will be reported as supported, not supported, or not testable if a result is missing that could"
                        + " change the verdict. A contrast “a − b” is positive if a is the higher. Each p value is that after the"
                        + " corrections that the Methods declare."
                        + (offersChoice()
                                ? " Where one of several results is enough, the rule itself does not correct for their number."
                                : ""))));
        for (Plan.Prediction each : plan.hypotheses()) {
            blocks.add(new Section(
                    "H" + blocks.size() + " (" + Words.spaced(each.name()) + ")",
                    List.of(
                            new Paragraph(each.hypothesis().statement().strip()),
                            new Paragraph(each.hypothesis().condition()),
                            new Bullets(Bullets.Style.PLAIN, each.rules()))));
        }
        return new Section("Hypotheses", blocks);
    }

    private boolean offersChoice() {
        return plan.hypotheses().stream()
                .map(Plan.Prediction::hypothesis)
                .anyMatch(each -> each.require() == Require.ANY
                        || each.rules().stream().anyMatch(rule -> rule.require() == Require.ANY));
    }

    private List<Block> eligibility() {
        EnrolmentSection enrolment = plan.about().enrolment();
        return Stream.concat(criteria("inclusion", enrolment.inclusion()), criteria("exclusion", enrolment.exclusion()))
                .toList();
    }

    private static Stream<Block> criteria(String kind, List<String> items) {
        return items.isEmpty()
                ? Stream.of(new Paragraph("The protocol states no " + kind + " criteria."))
                : Stream.of(new Paragraph(Words.capital(kind) + " criteria:"), new Bullets(Bullets.Style.PLAIN, items));
    }

    private List<Block> sampleSize() {
        EnrolmentSection enrolment = plan.about().enrolment();
        List<String> groups = enrolment.perGroup().entrySet().stream()
                .map(e -> Words.spaced(e.getKey()) + ": " + e.getValue())
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(new Paragraph(enrolment
                .total()
                .map(n -> "The study will enrol " + Words.count(n, "participant")
                        + (groups.isEmpty() ? "." : " (" + String.join("; ", groups) + ")."))
                .orElse("The protocol states no planned number of participants."))));
        if (plan.sampleSizes().isEmpty()) {
            blocks.add(new Paragraph("The protocol has no power calculation for a stated effect."));
        }
        for (AnalysisResult analysis : plan.sampleSizes()) {
            List<Block> own = new ArrayList<>(
                    List.of(new Paragraph(analysis.entry().analysis().methods(Tense.PAST))));
            analysis.statements().forEach(statement -> own.add(new Paragraph(statement.text())));
            analysis.findings().stream()
                    .flatMap(finding -> finding.rows().stream())
                    .forEach(row -> own.add(
                            new Paragraph(row.note().isEmpty() ? row.layout().note() : row.note())));
            adequacy(analysis)
                    .forEach(each -> own.add(
                            each.tooFew()
                                    ? new Bullets(Bullets.Style.ATTENTION, List.of(each.words()))
                                    : new Paragraph(each.words())));
            own.addAll(AnalysisFigures.of(analysis));
            blocks.add(new Section(analysis.entry().words(), own));
        }
        return blocks;
    }

    private Section methods() {
        MethodsText methods = plan.methods();
        String software =
                "All of this will be carried out by gaitbook from the study's protocol. This plan was written by version "
                        + Version.number() + "."
                        + plugins.stream()
                                .map(use -> " " + use.methods(Tense.FUTURE))
                                .collect(Collectors.joining());
        return new Section(
                "Methods",
                Stream.of(
                                Section.prose(plan.subjects().preparationHeading(), methods.preparation()),
                                Section.prose("Outcomes", methods.metrics()),
                                Section.prose("Statistics", methods.statistics()),
                                Section.prose("Software", List.of(software)))
                        .filter(section -> !section.blocks().isEmpty())
                        .<Block>map(section -> section)
                        .toList());
    }
}
