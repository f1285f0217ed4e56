package org.gaitbook.displays;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gaitbook.protocol.Key;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code report}: the tables, figures and prose that the authors want. */
public record ReportSection(
        @Key(value = "What the table of participants shows beside their characteristics.", otherwise = "{}")
        ParticipantTests participants,

        @Key("Tables, by name. Left out, one table holds every outcome.") @Nullable
        Map<String, TableEntry> tables,

        @Key("Figures, by name. Left out, each metric gets one.") @Nullable
        Map<String, FigureEntry> figures,

        @Key(value = "Paragraphs that stand before the Methods.", otherwise = "[]")
        List<String> introduction,

        @Key(value = "Paragraphs that stand after the Results.", otherwise = "[]")
        List<String> discussion,

        @Key(
                value = "Abbreviations with their meanings. Each is explained beneath the tables that use it.",
                otherwise = "{}")
        Map<String, String> abbreviations,

        @Key(value = "What the grant report shows.", otherwise = "{}")
        GrantSection grant) {

    /** The table of participants, the declared figures, then the declared tables. */
    public List<Display> displays() {
        List<Display> all = new ArrayList<>(List.of(participants));
        if (figures != null) {
            figures.values().forEach(entry -> all.add(entry.figure()));
        }
        if (tables != null) {
            tables.values().forEach(entry -> all.add(entry.table()));
        }
        return all;
    }
}
