package org.gaitbook.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaitbook.data.SavedFiles.content;
import static org.gaitbook.data.SavedFiles.number;
import static org.gaitbook.data.SavedFiles.row;
import static org.gaitbook.data.SavedFiles.utf8;
import static org.gaitbook.data.SavedFiles.word;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.yaml.YamlReader;
import org.junit.jupiter.api.Test;

/** Seeded properties of the readers. The system property {@code fuzz.rounds} makes them run for longer. */
class SavedFilesPropertiesTest {

    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);

    private static final List<String> TABLES = List.of(
            "time,type,side,V\n0.5,heel_strike,left,1\n1.5,toe_off,right,-2e3\n",
            "sep=;\nWalk é\n\ntime;V;\ns;[g];\n0,5;1.234,5;\n1,5;NA;\n",
            "# time V\n0,5 1\n1,5 2\n",
            "time\tV\n01/02/2024 23:59:59.5+01:00\t\"1\"\n02/02/2024 00:00:00.5+01:00\t2\n");

    private static final String YAML =
            "a: &x {b: [1, 2.5], c: \"t\\u00e9\"}\nd:\n  <<: *x\n  e: |\n    text\n  f:\n  - !!str 1\n";

    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "'",
            ".",
            "-",
            ":",
            "0",
            "9",
            "e999",
            "\0",
            "\u00A0",
            "é",
            "#",
            "[",
            "]",
            "{",
            "*",
            "&",
            "!",
            "%",
            "\\U",
            "<",
            "99999999999",
            "|",
            "/");

    @Test
    void aMutatedTableGivesAResultOrALocatedRefusal() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            String text = mutated(TABLES.get(round % TABLES.size()), random);
            readEveryWay(utf8(text), text);
            readEveryWay(damaged(round % 2 == 0 ? utf8(text) : SavedFiles.gzip(utf8(text)), random), "round " + round);
        }
    }

    @Test
    void aMutatedWorkbookGivesAResultOrALocatedRefusal() throws IOException {
        Random random = new Random(2);
        String sheet =
                row(1, word("A1", "time"), word("B1", "V")) + row(2, number("A2", "1.5", 2), number("B2", "7", 1));
        for (int round = 0; round < ROUNDS / 10; round++) {
            String changed = mutated(sheet, random);
            readEveryWay(SavedFiles.workbook(0, changed), changed);
            readEveryWay(damaged(SavedFiles.workbook(0, sheet), random), "round " + round);
        }
    }

    @Test
    void mutatedYamlGivesAResultOrALocatedRefusal() {
        Random random = new Random(3);
        for (int round = 0; round < ROUNDS; round++) {
            String text = mutated(YAML, random);
            survives(() -> YamlReader.read(text, "a.yaml", new ArrayList<>()), text);
        }
    }

    /** Whatever the separator and decimal mark, even a comma for both. */
    @Test
    void numbersAreReadAsWrittenOrRefused() {
        Random random = new Random(4);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String separator = List.of(",", ";", "\t", " ").get(random.nextInt(4));
            char mark = random.nextBoolean() ? '.' : ',';
            boolean headed = random.nextBoolean();
            int decimals = 1 + random.nextInt(4);
            int columns = 1 + random.nextInt(3);
            int chosen = random.nextInt(columns);
            List<String> names = List.of("x", "y", "z").subList(0, columns);
            StringBuilder text = new StringBuilder(headed ? String.join(separator, names) + "\n" : "");
            double[] expected = new double[2 + random.nextInt(20)];
            for (int row = 0; row < expected.length; row++) {
                for (int column = 0; column < columns; column++) {
                    BigDecimal value = BigDecimal.valueOf(random.nextInt(40_000) - 20_000, decimals);
                    expected[row] = column == chosen ? value.doubleValue() : expected[row];
                    text.append(value.toPlainString().replace('.', mark))
                            .append(column + 1 < columns ? separator : "\n");
                }
            }
            List<String> wanted = List.of(headed && random.nextBoolean() ? names.get(chosen) : "" + (chosen + 1));
            try {
                TextTable table = new TextTable(content(utf8(text.toString())), wanted);
                assertThat(table.numbers(table.require(wanted), false).values()[0])
                        .as("%s of %s", wanted, text)
                        .containsExactly(expected);
                read++;
            } catch (Refusal e) {
                boolean ambiguous = mark == ',' && (separator.equals(",") || decimals == 3 || columns == 1);
                assertThat(ambiguous).as("%s for %s", e.getMessage(), text).isTrue();
            }
        }
        assertThat(read).isGreaterThan(ROUNDS / 2);
    }

    private static void readEveryWay(byte[] bytes, String shown) {
        survives(() -> EventReader.read(content(bytes)), shown);
        for (List<String> wanted : List.of(List.of("V", "time"), List.of("2", "1"))) {
            survives(
                    () -> {
                        TextTable table = new TextTable(content(bytes), wanted);
                        table.unit(1);
                        for (double[] column :
                                table.numbers(table.require(wanted), true).values()) {
                            assertThat(column).doesNotContain(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
                        }
                    },
                    shown);
        }
    }

    private static void survives(Runnable reading, String shown) {
        try {
            reading.run();
        } catch (Refusal e) {
            assertThat(e.faults())
                    .isNotEmpty()
                    .allMatch(fault -> fault.location().file().matches(".*a\\.(csv|yaml)"));
        } catch (RuntimeException e) {
            throw new AssertionError(e + " for " + shown, e);
        }
    }

    private static String mutated(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(changed.length() + 1);
            int removed = random.nextInt(random.nextInt(10) == 0 ? 60 : 3);
            changed.replace(at, at + removed, random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
        }
        return changed.toString();
    }

    private static byte[] damaged(byte[] bytes, Random random) {
        byte[] changed = Arrays.copyOf(bytes, random.nextInt(4) == 0 ? random.nextInt(bytes.length + 1) : bytes.length);
        if (changed.length > 0) {
            changed[random.nextInt(changed.length)] = (byte) random.nextInt(256);
        }
        return changed;
    }
}
