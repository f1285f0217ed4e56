package org.gaitbook.data.cohort;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.faults.Location;
import org.gaitbook.protocol.Design;

/**
 * A recording as a pattern or table names it, before its levels are looked up.
 *
 * @param codes what the file name or table gives for each factor that it names
 * @param stars the text of each * in the pattern; from a table, the file's name without folder and ending
 * @param repeat the number that a table gives it
 * @param listedAt where it was named
 */
record ListedRecording(
        Path file,
        String participant,
        Map<String, String> codes,
        List<String> stars,
        OptionalInt repeat,
        Location listedAt) {

    static List<ListedRecording> of(List<FilePattern.Found> files) {
        return files.stream()
                .flatMap(found -> found.fields().stream()
                        .map(fields -> new ListedRecording(
                                found.file(),
                                fields.getOrDefault(FilePattern.PARTICIPANT, ""),
                                fields,
                                found.stars(),
                                OptionalInt.empty(),
                                Location.of(found.file()))))
                .toList();
    }

    /** The rows of a table of recordings, whose files are relative to the table. */
    static List<ListedRecording> read(DataFolder.Content content, Design design, boolean repeats) {
        List<String> needed = List.of("file", FilePattern.PARTICIPANT);
        TextTable table = new TextTable(content, needed);
        int[] columns = table.require(needed);
        table.require(design.conditions().keySet().stream()
                .filter(name -> design.factor(name).levels().names().size() > 1)
                .toList());
        Path folder = content.file().resolveSibling("");
        OptionalInt repeat = repeats ? table.find(Repeats.COLUMN) : OptionalInt.empty();
        List<ListedRecording> listings = new ArrayList<>();
        for (TextTable.Row row : table.rows()) {
            if (row.text(columns[0]).isEmpty() || row.text(columns[1]).isEmpty()) {
                throw row.refusal("the row lacks its file or its participant. Fill it in, or remove the row");
            }
            Map<String, String> codes = new HashMap<>();
            design.names().forEach(name -> table.find(name).ifPresent(column -> codes.put(name, row.text(column))));
            listings.add(new ListedRecording(
                    DataFolder.resolve(folder, row.text(columns[0])),
                    row.text(columns[1]),
                    codes,
                    List.of(Repeats.stem(row.text(columns[0]))),
                    repeat.isPresent() ? OptionalInt.of(number(row, repeat.getAsInt())) : OptionalInt.empty(),
                    row.location()));
        }
        return listings;
    }

    private static int number(TextTable.Row row, int column) {
        double number = row.number(column);
        if (number < 1 || number != (int) number) {
            throw row.refusal("'" + row.text(column)
                    + "' is not the number of a repeat. Count them from 1, or remove the column 'repeat'");
        }
        return (int) number;
    }
}
