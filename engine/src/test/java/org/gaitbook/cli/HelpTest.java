package org.gaitbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.gaitbook.TestStudy;
import org.gaitbook.study.ShippedProtocols;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Command;

class HelpTest {

    @Test
    void everyCommandHasAnExampleOfItsOwn() {
        assertThat(TestStudy.main("--help").out()).contains("Examples:");
        for (Class<?> command : Main.class.getAnnotation(Command.class).subcommands()) {
            String name = command.getAnnotation(Command.class).name();
            assertThat(TestStudy.main(name, "--help").out()).containsPattern("Examples?:\\s+gaitbook " + name);
        }
    }

    @Test
    void demoListsTheShippedProtocols() throws IOException {
        assertThat(TestStudy.main("demo", "--help").out().replaceAll("\\s", "")).contains(ShippedProtocols.names());
    }

    @Test
    void aLongListIsCutAndCounted() {
        assertThat(Terminal.few(Collections.nCopies(500, "x")))
                .containsExactly("x", "x", "x", "... and 497 more in the report.");
        assertThat(Terminal.few(List.of("x".repeat(5000))).get(0))
                .hasSizeLessThan(400)
                .endsWith("(see the report)");
    }
}
