package org.gaitbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.document.Block;
import org.gaitbook.document.Bullets;
import org.gaitbook.document.Document;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Section;
import org.gaitbook.document.Words;
import org.gaitbook.hypotheses.HypothesisResult;
import org.gaitbook.preregistration.Exploratory;
import org.gaitbook.protocol.Citation;
import org.gaitbook.protocol.Tense;
import org.gaitbook.protocol.Version;
import org.gaitbook.results.MethodsText;
import org.gaitbook.results.Results;
import org.gaitbook.results.StudyDescription;

/** The report of a study, in the order of a paper, with a summary before it and every statistic behind it. */
public final class FullReport {

    private final Results results;

    private FullReport(Results results) {
        this.results = results;
    }

    public static Document of(Results results) {
        return new FullReport(results).document();
    }

    private Document document() {
        StudyDescription about = results.about();
        List<String> introduction = Stream.concat(about.aims().stream(), results.displays().introduction().stream())
                .toList();
        List<String> references =
                results.methods().citations().stream().map(Citation::reference).toList();
        List<Section> sections = Stream.of(
                        summary(),
                        Section.prose("Introduction", introduction),
                        methods(),
                        DeviationSection.of(results.deviations()),
                        participants(),
                        findings(),
                        HypothesisTables.of(results),
                        new Section(
                                "Comparison with published values",
                                results.reproduction()
                                        .map(reproduction -> PublishedTables.of(
                                                reproduction,
                                                results.subjects(),
                                                results.deviations().exploratory()))
                                        .orElse(List.of())),
                        SensitivityReport.of(results),
                        Section.prose("Discussion", results.displays().discussion()),
                        new Section("References", Bullets.ifAny(Bullets.Style.REFERENCES, references)),
                        new Section(
                                "Statistics in full",
                                results.analyses().stream()
                                        .<Block>flatMap(analysis -> new AnalysisNames(results)
                                                .tables(analysis).stream()
                                                        .map(table ->
                                                                exploratory().marked(table, analysis)))
                                        .toList()),
                        new Section(results.subjects().trialsHeading(), RecordingTables.of(results)))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
        return new Document(
                about.title(),
                about.authors().isEmpty() ? List.of() : List.of(Words.and(about.authors())),
                banner(results),
                sections);
    }

    public static String banner(Results results) {
        return results.subjects().banner(results.provenance().simulated());
    }

    private Section summary() {
        List<Block> blocks = new ArrayList<>(List.of(new Paragraph(Overview.sample(results))));
        HypothesisResult.summary(results.hypotheses()).ifPresent(line -> blocks.add(new Paragraph(line)));
        results.reproduction().ifPresent(each -> blocks.add(new Paragraph(each.summary())));
        blocks.addAll(DeviationSection.brief(results.deviations()));
        Highlights highlights = new Highlights(results);
        List<Paragraph> found = highlights.paragraphs();
        if (!found.isEmpty()) {
            blocks.add(new Paragraph(highlights.introduction()));
            blocks.addAll(found);
        }
        if (!results.warnings().isEmpty()) {
            blocks.add(new Section("Needs attention", Bullets.ifAny(Bullets.Style.ATTENTION, results.warnings())));
        }
        return new Section("Summary", blocks);
    }

    private Section methods() {
        MethodsText methods = results.methods();
        String software = "All of this was carried out by gaitbook " + Version.number() + " from the study's protocol."
                + results.provenance().plugins().stream()
                        .map(use -> " " + use.methods(Tense.PAST))
                        .collect(Collectors.joining());
        return new Section(
                "Methods",
                Stream.of(
                                Section.prose("Design", List.of(methods.design())),
                                Section.prose(results.subjects().preparationHeading(), methods.preparation()),
                                Section.prose("Outcomes", methods.metrics()),
                                Section.prose("Statistics", methods.statistics()),
                                Section.prose("Software", List.of(software)))
                        .filter(section -> !section.blocks().isEmpty())
                        .<Block>map(section -> section)
                        .toList());
    }

    private Section participants() {
        if (!results.subjects().areSample()) {
            return new Section("Participants", List.of());
        }
        List<Block> blocks = new ArrayList<>(List.of(results.displays().participants()));
        RecordingTables.exclusions(results).ifPresent(blocks::add);
        return new Section("Participants", blocks);
    }

    private Section findings() {
        List<Block> blocks = new ArrayList<>(results.displays().tables());
        blocks.addAll(results.displays().figures());
        for (AnalysisResult analysis : results.analyses()) {
            List<Block> own = new ArrayList<>();
            analysis.statements().forEach(statement -> own.add(new Paragraph(statement.lead(), statement.sentences())));
            AnalysisFigures.of(analysis).forEach(figure -> own.add(exploratory().marked(figure, analysis)));
            if (!own.isEmpty()) {
                blocks.add(new Section(new AnalysisNames(results).heading(analysis), own));
            }
        }
        List<Block> families = results.families().stream()
                .filter(family -> !family.tests().isEmpty())
                .<Block>map(family -> exploratory().marked(FamilyTable.of(family), family))
                .toList();
        if (!families.isEmpty()) {
            blocks.add(new Section("Correction across outcomes", families));
        }
        return new Section("Results", blocks);
    }

    private Exploratory exploratory() {
        return results.deviations().exploratory();
    }
}
