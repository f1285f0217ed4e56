package org.gaitbook.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaitbook.TestStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial's commands and its edit, and looks for the output and the files that it promises. */
class TutorialTest {

    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");

    @Test
    void theTutorialWorksAsWritten(@TempDir Path folder) throws IOException {
        String page = Files.readString(Path.of("../docs/tutorial.md"));
        TestStudy study = new TestStudy(folder);
        String printed = "";
        for (var block : BLOCK.matcher(page).results().toList()) {
            switch (block.group(1)) {
                case "sh" -> {
                    for (String line : block.group(2).lines().toList()) {
                        printed = follow(line, folder);
                    }
                }
                case "yaml" -> study.file("study.yaml", study.read("study.yaml") + block.group(2));
                default -> assertThat(printed).startsWith(block.group(2).strip());
            }
        }
        assertThat(printed.lines()).hasSizeLessThan(10);
        assertThat(study.read("results/statistics.csv")).contains("retest,stride_time/mean,group=Stroke");
        assertThat(Pattern.compile("`(results/[^`]+)`")
                        .matcher(page)
                        .results()
                        .map(name -> folder.resolve(name.group(1))))
                .isNotEmpty()
                .allMatch(Files::exists);
    }

    private static String follow(String line, Path folder) {
        String[] words = line.split(" ");
        assertThat(words[0]).isEqualTo("./gaitbook");
        TestStudy.Exit exit = TestStudy.main(IntStream.range(1, words.length)
                .mapToObj(i -> i == 1 || words[i].startsWith("--") || words[i - 1].equals("--from")
                        ? words[i]
                        : folder.resolve(words[i]).toString())
                .toArray(String[]::new));
        assertThat(exit.status()).as(line + ": " + exit.err()).isZero();
        return exit.out();
    }
}
