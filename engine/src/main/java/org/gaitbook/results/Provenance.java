package org.gaitbook.results;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gaitbook.data.InputFile;
import org.gaitbook.protocol.Node;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What is needed to repeat a run.
 *
 * @param protocol with every default filled in
 * @param decided its steps and metrics as they were run, with automatic parameters chosen
 * @param inputs every file that was read
 */
public record Provenance(
        Node.Mapping protocol, Node.Mapping decided, int seed, List<InputFile> inputs, boolean simulated) {

    public static final String FILE = "provenance.json";

    /** The version of this file's layout, and of the other result files beside it. */
    public static final int FORMAT = 1;

    /** As JSON, with the names of the files that the run wrote, which a later run may replace. */
    public String json(List<String> written) {
        return Json.write(json -> {
            json.writeStartObject();
            json.writeNumberProperty("format", FORMAT);
            json.writeStringProperty("gaitbook", Version.number());
            json.writeStringProperty("java", System.getProperty("java.version"));
            json.writeNumberProperty("seed", seed);
            json.writeBooleanProperty("simulated", simulated);
            Json.write(json.writeName("protocol"), protocol);
            Json.write(json.writeName("decided"), decided);
            json.writeArrayPropertyStart("inputs");
            inputs.forEach(input -> json.writeStartObject()
                    .writeStringProperty("file", input.name())
                    .writeStringProperty("sha256", input.sha256())
                    .writeEndObject());
            json.writeEndArray();
            json.writeArrayPropertyStart("files");
            written.forEach(json::writeString);
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    /** The files that an earlier run wrote into a folder, or nothing if the folder is not a run's. */
    static Optional<Set<String>> filesIn(Path folder) {
        try {
            JsonNode stored = JsonMapper.shared().readTree(folder.resolve(FILE));
            if (!stored.has("gaitbook") || !stored.path("files").isArray()) {
                return Optional.empty();
            }
            Set<String> files = new HashSet<>(Set.of(FILE));
            stored.path("files").forEach(name -> files.add(name.asString("")));
            return Optional.of(files);
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }
}
