package org.gaitbook.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gaitbook.draft.ChannelSummary;
import org.gaitbook.draft.Inspection;
import org.gaitbook.protocol.yaml.Json;
import org.gaitbook.recording.Remark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.JsonGenerator;

/** {@code gaitbook inspect}. */
@Command(
        name = "inspect",
        description = "Shows what a recording holds, with a 'data' block for a protocol.",
        footer = {
            "%nExamples:",
            "  gaitbook inspect recordings/P01_fast.csv",
            "  gaitbook inspect --json recordings/P01.c3d"
        })
final class InspectCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "The recording.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Lists the channels as JSON.")
    private boolean json;

    @Mixin
    private Terminal terminal = new Terminal();

    @Override
    public Integer call() {
        Inspection inspection = Inspection.of(file);
        if (json) {
            Json.write(out -> write(out, inspection)).lines().forEach(terminal::say);
        } else {
            new InspectionText(inspection).lines().forEach(terminal::say);
        }
        terminal.warn(inspection.remarks().stream()
                .filter(remark -> remark.weight() == Remark.Weight.WARNING)
                .map(Remark::text)
                .toList());
        return 0;
    }

    private static void write(JsonGenerator out, Inspection inspection) {
        out.writeStartObject();
        out.writeArrayPropertyStart("channels");
        for (ChannelSummary channel : inspection.channels()) {
            out.writeStartObject();
            out.writeStringProperty("name", channel.name());
            out.writeName("unit");
            channel.unit().ifPresentOrElse(out::writeString, out::writeNull);
            out.writeName("rate");
            channel.rateHz().ifPresentOrElse(out::writeNumber, out::writeNull);
            out.writeNumberProperty("samples", channel.samples());
            out.writeNumberProperty("missing", channel.missing());
            out.writeName("mean");
            channel.mean().ifPresentOrElse(out::writeNumber, out::writeNull);
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeEndObject();
    }
}
