package org.gaitbook.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.Headline;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;
import org.gaitbook.results.Results;

/** The significant effects for the first page: a paragraph for each finding, which lists the outcomes that share it. */
final class Highlights {

    private static final int MOST_FINDINGS = 10;
    private static final int MOST_OUTCOMES = 3;
    private static final int MOST_NAMED = 8;
    private static final Pattern WITH_CHANNEL = Pattern.compile("(.+) \\(([^()]+)\\)");

    /** @param rank 0 for the finding that most outcomes of its analysis share, and so on */
    private record Group(AnalysisResult analysis, String finding, List<Headline> outcomes, int rank) {}

    private final AnalysisNames names;
    private final List<Group> groups;

    Highlights(Results results) {
        names = new AnalysisNames(results);
        groups = results.analyses().stream().flatMap(Highlights::groups).toList();
    }

    private static Stream<Group> groups(AnalysisResult analysis) {
        List<List<Headline>> shared = analysis.statements().stream()
                .flatMap(statement -> statement.headlines().stream())
                .collect(Collectors.groupingBy(Headline::finding, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(outcomes -> -outcomes.size()))
                .toList();
        return IntStream.range(0, shared.size())
                .mapToObj(rank -> new Group(analysis, shared.get(rank).get(0).finding(), shared.get(rank), rank));
    }

    /** Says what the paragraphs cover. */
    String introduction() {
        return groups.size() <= MOST_FINDINGS
                ? "These effects were significant; the Results give every test."
                : "Of " + groups.size() + " significant findings, these " + MOST_FINDINGS
                        + " hold for the most outcomes in their analyses; the Results give every test.";
    }

    /** If there are too many findings, the analyses take turns to give one. */
    List<Paragraph> paragraphs() {
        List<Group> chosen = groups.stream()
                .sorted(Comparator.comparingInt(Group::rank))
                .limit(MOST_FINDINGS)
                .toList();
        Set<String> told = new HashSet<>();
        List<Paragraph> paragraphs = new ArrayList<>();
        for (Group group : groups) {
            if (chosen.contains(group)) {
                Paragraph found = paragraph(group);
                paragraphs.add(new Paragraph(found.lead(), found.text() + cautions(group, told)));
            }
        }
        return paragraphs;
    }

    /** A caution is given in full once; after that, a paragraph points to the warning that repeats it. */
    private static String cautions(Group group, Set<String> told) {
        Set<String> sentences = new LinkedHashSet<>();
        for (String caution : group.outcomes().stream()
                .flatMap(each -> each.cautions().stream())
                .distinct()
                .toList()) {
            List<Headline> touched = group.outcomes().stream()
                    .filter(each -> each.cautions().contains(caution))
                    .toList();
            sentences.add(
                    " Caution" + (touched.size() == group.outcomes().size() ? "" : " for " + named(touched)) + ": "
                            + (told.add(caution)
                                    ? caution
                                    : "See the warnings on the analysis '"
                                            + group.analysis().name() + "'."));
        }
        return String.join("", sentences);
    }

    /** Without numbers, and with the channels of a variable together: "RMS (V, ML)". */
    private static String named(List<Headline> outcomes) {
        Map<String, List<String>> channels = new LinkedHashMap<>();
        for (Headline each : outcomes) {
            Matcher parts = WITH_CHANNEL.matcher(each.subject());
            boolean split = parts.matches();
            List<String> own =
                    channels.computeIfAbsent(split ? parts.group(1) : each.subject(), key -> new ArrayList<>());
            if (split) {
                own.add(parts.group(2));
            }
        }
        return channels.entrySet().stream()
                        .limit(MOST_NAMED)
                        .map(e -> Words.lowercase(e.getKey())
                                + (e.getValue().isEmpty() ? "" : " (" + String.join(", ", e.getValue()) + ")"))
                        .collect(Collectors.joining("; "))
                + (channels.size() > MOST_NAMED ? "; and " + (channels.size() - MOST_NAMED) + " more" : "");
    }

    private Paragraph paragraph(Group group) {
        Map<String, List<String>> where = group.analysis().entry().where();
        int all = group.outcomes().size();
        int shown = all <= MOST_OUTCOMES + 1 ? all : MOST_OUTCOMES;
        boolean ambiguous = groups.stream()
                        .filter(other -> other.finding().equals(group.finding()))
                        .count()
                > 1;
        return new Paragraph(
                Words.capital(group.finding()) + (where.isEmpty() ? "" : ", where " + Cell.words(where)) + ":",
                group.outcomes().stream().limit(shown).map(Headline::evidence).collect(Collectors.joining("; "))
                        + (shown < all ? ". Also: " + named(group.outcomes().subList(shown, all)) + "." : ".")
                        + (ambiguous ? " See “" + names.heading(group.analysis()) + "”." : ""));
    }
}
