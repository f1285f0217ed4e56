package org.gaitbook.report.ethics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.document.Block;
import org.gaitbook.document.Bullets;
import org.gaitbook.document.Document;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Section;
import org.gaitbook.document.Table;
import org.gaitbook.document.Words;
import org.gaitbook.preregistration.Deviation;
import org.gaitbook.preregistration.Deviations;
import org.gaitbook.report.FullReport;
import org.gaitbook.results.EnrolmentSection;
import org.gaitbook.results.EthicsSection;
import org.gaitbook.results.Results;
import org.gaitbook.results.StudyDescription;
import org.jspecify.annotations.Nullable;

/**
 * The report for an ethics board. It is built from counts and the authors' own words alone: no exclusion's reason,
 * warning, note or statistic reaches it, since each can name a person, a file or a value.
 */
public final class EthicsReport {
    private static final String NOT_SUPPLIED = "Not supplied";

    /** The sections that select no people. The reason for a change to any other is likely to be about someone. */
    private static final Set<String> IMPERSONAL = Set.of(
            "title",
            "authors",
            "aims",
            "ethics",
            "enrolment",
            "alpha",
            "seed",
            "steps",
            "metrics",
            "analyses",
            "families",
            "hypotheses",
            "sensitivity",
            "published",
            "simulation",
            "report");

    private final Results results;
    private final EthicsSection ethics;
    private final ParticipantFlow flow;
    private final Redaction redaction;

    private EthicsReport(Results results) {
        this.results = results;
        ethics = results.about().ethics();
        flow = ParticipantFlow.of(results);
        redaction = new Redaction(results);
    }

    public static Document of(Results results) {
        return new EthicsReport(results).document();
    }

    private Document document() {
        StudyDescription about = results.about();
        List<Section> sections = new ArrayList<>(List.of(summary(), approval()));
        if (results.subjects().areSample()) {
            sections.addAll(List.of(enrolment(), participantFlow(), demographics()));
        }
        sections.addAll(List.of(adverseEvents(), deviations(), privacy()));
        List<String> byline = new ArrayList<>(List.of("Report to the ethics committee"));
        if (!about.authors().isEmpty()) {
            byline.add(redaction.clean(Words.and(about.authors())));
        }
        return new Document(redaction.clean(about.title()), byline, FullReport.banner(results), sections);
    }

    private Section summary() {
        List<Block> blocks = new ArrayList<>();
        results.about().aims().ifPresent(aims -> blocks.add(new Paragraph("Aims: " + redaction.clean(aims))));
        if (ethics.summary() != null) {
            blocks.add(new Paragraph("In the authors' words: " + redaction.clean(ethics.summary())));
        }
        blocks.add(new Paragraph("From the study's records: " + counted()));
        if (!results.hypotheses().isEmpty()) {
            blocks.add(new Paragraph("What the researchers expected, and whether the results bore it out:"));
            blocks.add(new Bullets(
                    Bullets.Style.PLAIN,
                    results.hypotheses().stream()
                            .map(each -> each.verdictLead()
                                    + redaction.clean(each.hypothesis().statement()))
                            .toList()));
        }
        return new Section("Plain summary", blocks);
    }

    private String counted() {
        if (!results.subjects().areSample()) {
            return "these are the results of a model, and nobody took part.";
        }
        String planned = results.about()
                .enrolment()
                .total()
                .map(n -> ", against " + n + " planned")
                .orElse("");
        return flow.enrolled().words() + (results.provenance().simulated() ? " simulated" : "")
                + " people were enrolled" + planned + "."
                + (flow.analysed().equals(Headcount.HIDDEN)
                        ? ""
                        : " The data of " + flow.analysed().words() + " were analysed.")
                + " " + eventsInBrief();
    }

    private Section approval() {
        return new Section(
                "Approval and consent",
                List.of(new Bullets(
                        Bullets.Style.PLAIN,
                        List.of(
                                "Committee: " + supplied(ethics.committee()),
                                        "Reference: " + supplied(ethics.reference()),
                                "Date of approval: " + supplied(ethics.date()),
                                        "Consent: " + supplied(ethics.consent())))));
    }

    private String supplied(@Nullable String text) {
        return text == null ? Words.lowercase(NOT_SUPPLIED) : redaction.clean(text);
    }

    private Section enrolment() {
        EnrolmentSection plan = results.about().enrolment();
        List<List<Table.Entry>> rows = new ArrayList<>();
        for (ParticipantFlow.Group group : flow.groups()) {
            if (!group.cell().levels().isEmpty()) {
                String planned = plan.factor(results.design())
                        .map(factor -> "" + plan.perGroup().get(group.cell().level(factor.name())))
                        .orElse("–");
                rows.add(Table.Entry.row(
                        redaction.clean(Words.capital(group.cell().words())),
                        planned,
                        group.count().words()));
            }
        }
        if (!rows.isEmpty() && !flow.outside().isEmpty()) {
            rows.add(Table.Entry.row(
                    "No usable data, or in none of these groups",
                    "–",
                    flow.unplaced().words()));
        }
        rows.add(Table.Entry.row(
                "All",
                plan.total().map(String::valueOf).orElse(NOT_SUPPLIED),
                flow.enrolled().words()));
        List<Block> blocks = new ArrayList<>(List.of(new Table(
                "enrolment",
                "Planned and enrolled",
                List.of(Table.Column.stub("Group"), Table.Column.number("Planned"), Table.Column.number("Enrolled")),
                rows,
                List.of("Enrolled means named in the study's data or its participant table." + rangeNote()))));
        if (plan.total().filter(planned -> flow.enrolled().least() > planned).isPresent()) {
            blocks.add(new Bullets(Bullets.Style.ATTENTION, List.of("More people were enrolled than planned.")));
        }
        criteria("Inclusion criteria: ", plan.inclusion()).ifPresent(blocks::add);
        criteria("Exclusion criteria: ", plan.exclusion()).ifPresent(blocks::add);
        return new Section("Enrolment", blocks);
    }

    private String rangeNote() {
        return " Counts below " + ethics.smallestCell()
                + ", and those that would reveal them, are given as ranges or hidden.";
    }

    private Optional<Block> criteria(String lead, List<String> criteria) {
        return criteria.isEmpty()
                ? Optional.empty()
                : Optional.of(new Paragraph(lead + redaction.clean(String.join("; ", criteria))));
    }

    private Section participantFlow() {
        List<List<Table.Entry>> rows = new ArrayList<>(
                List.of(Table.Entry.row("Enrolled", flow.enrolled().words())));
        flow.outside()
                .forEach(line ->
                        rows.add(Table.Entry.row(line.words(), line.count().words())));
        rows.add(Table.Entry.row(
                "Gave data within the study's design", flow.inDesign().words()));
        flow.fates()
                .forEach(line -> rows.add(Table.Entry.row(
                        "Of these, " + Words.lowercase(line.words()),
                        line.count().words())));
        if (flow.fates().isEmpty()) {
            rows.add(Table.Entry.row("Of these, analysed or excluded", Headcount.HIDDEN.words()));
        }
        return new Section(
                "Participant flow",
                List.of(
                        new Table(
                                "flow",
                                "From enrolment to analysis",
                                List.of(Table.Column.stub("Stage"), Table.Column.number("People")),
                                rows,
                                List.of(
                                        "An excluded person counts once, under the first rule that applied. A single analysis may use fewer people, where a value is missing."))));
    }

    private Section demographics() {
        return new Section(
                "Demographics",
                List.of(MaskedDemographics.of(results, flow)
                        .<Block>map(this::cleaned)
                        .orElse(new Paragraph("No characteristics of the participants were supplied."))));
    }

    /** A group or category may be named after a person. */
    private Table cleaned(Table table) {
        return new Table(
                table.id(),
                table.caption(),
                table.columns().stream()
                        .map(column -> new Table.Column(
                                column.kind(),
                                column.headings().stream().map(redaction::clean).toList()))
                        .toList(),
                table.rows().stream()
                        .map(row -> Stream.concat(
                                        Stream.of(Table.Entry.of(
                                                redaction.clean(row.get(0).text()))),
                                        row.stream().skip(1))
                                .toList())
                        .toList(),
                table.notes());
    }

    private String eventsInBrief() {
        Map<String, Integer> events = ethics.adverseEvents();
        if (events == null) {
            return "Information on adverse events was not supplied, which does not mean that there were none.";
        }
        return events.values().stream().allMatch(count -> count == 0)
                ? "No adverse events were reported."
                : "Adverse events were reported, and are listed in this report.";
    }

    private Section adverseEvents() {
        Map<String, Integer> events = ethics.adverseEvents();
        if (events == null || events.values().stream().allMatch(count -> count == 0)) {
            return new Section("Adverse events", List.of(new Paragraph(eventsInBrief())));
        }
        return new Section(
                "Adverse events",
                List.of(new Table(
                        "adverse-events",
                        "Adverse events, as the authors report them",
                        List.of(Table.Column.stub("Kind"), Table.Column.number("Count")),
                        events.entrySet().stream()
                                .map(e -> Table.Entry.row(
                                        Words.heading(redaction.clean(e.getKey())),
                                        Headcount.of(e.getValue(), ethics.smallestCell())
                                                .words()))
                                .toList(),
                        List.of())));
    }

    private Section deviations() {
        Deviations deviations = results.deviations();
        List<Block> blocks = new ArrayList<>(List.of(new Paragraph(deviations
                .lock()
                .map(lock -> "The protocol " + (deviations.all().isEmpty() ? "is the same as" : "differs from")
                        + " its lock, dated " + lock.date() + deviations.gaps().proviso()
                        + ". A lock is a frozen copy of the plan of analysis.")
                .orElse("The protocol was not locked beforehand, so deviations from it cannot be listed."))));
        if (!deviations.all().isEmpty()) {
            blocks.add(
                    new Table(
                            "deviations",
                            "Deviations from the locked protocol",
                            Stream.of("Part of the protocol", "Change", "Reason")
                                    .map(Table.Column::text)
                                    .toList(),
                            deviations.all().stream().map(this::row).distinct().toList(),
                            List.of(
                                    "Details, and reasons that could describe a person, are in the full report. Like changes share a row.")));
        }
        return new Section("Deviations from the protocol", blocks);
    }

    /** Only the section is named: a deeper key may be an identifier, and a row for each would count people. */
    private List<Table.Entry> row(Deviation deviation) {
        String section = deviation.path().get(0);
        boolean told =
                !deviation.explained() || (IMPERSONAL.contains(section) && redaction.harmless(deviation.reason()));
        return Table.Entry.row(
                section.equals("steps") ? "Data preparation" : Words.heading(section),
                Words.capital(deviation.change()),
                told ? Words.capital(deviation.reason()) : "Given in the full report");
    }

    private Section privacy() {
        return new Section(
                "What this report leaves out",
                List.of(
                        new Paragraph(
                                "Participants' identifiers, file names and individual values are left out."
                                        + rangeNote() + " No mean describes fewer than " + ethics.smallestCell()
                                        + " people, and one is hidden where so few differ from a value that the rest share. The authors' own words are printed as written, without the identifiers and file names that the study's data hold.")));
    }
}
