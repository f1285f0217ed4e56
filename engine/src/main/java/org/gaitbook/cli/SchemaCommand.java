package org.gaitbook.cli;

import java.util.concurrent.Callable;
import org.gaitbook.manual.JsonSchema;
import org.gaitbook.manual.Reference;
import org.gaitbook.study.Protocol;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gaitbook schema}. */
@Command(
        name = "schema",
        description = "Prints the JSON Schema of protocols, with which an editor completes and explains keys.",
        footer = {
            "%nExample:",
            "  gaitbook schema > gaitbook.schema.json",
            "and as the protocol's first line:",
            "  # yaml-language-server: $schema=gaitbook.schema.json"
        })
final class SchemaCommand implements Callable<Integer> {

    @Mixin
    private Terminal terminal = new Terminal();

    @Option(names = "--markdown", description = "Prints a page of every key instead.")
    private boolean markdown;

    @Override
    public Integer call() {
        (markdown ? Reference.of(Protocol.class) : JsonSchema.of(Protocol.class))
                .lines()
                .forEach(terminal::say);
        return 0;
    }
}
