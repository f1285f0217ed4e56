package org.gaitbook.results;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.gaitbook.protocol.PluginJar;
import org.gaitbook.protocol.Version;
import org.gaitbook.protocol.yaml.Json;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.recording.InputFile;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * What is needed to repeat a run.
 *
 * @param protocol with every default filled in
 * @param decided its steps and metrics as they were run, with automatic parameters chosen
 * @param inputs every file that was read
 * @param plugins the types that came from plug-ins
 */
public record Provenance(
        Node.Mapping protocol,
        Node.Mapping decided,
        int seed,
        List<InputFile> inputs,
        boolean simulated,
        List<PluginJar.Use> plugins) {

    public static final String FILE = "provenance.json";

    /** The version of this file's layout, and of the other result files beside it. */
    public static final int FORMAT = 1;

    /** As JSON, with the name and hash of each file that the run wrote, which a later run may replace. */
    public String json(SortedMap<String, String> written, String dataFolder) {
        return Json.write(json -> {
            json.writeStartObject();
            json.writeNumberProperty("format", FORMAT);
            json.writeStringProperty("gaitbook", Version.number());
            json.writeStringProperty("java", System.getProperty("java.version"));
            json.writeNumberProperty("seed", seed);
            json.writeBooleanProperty("simulated", simulated);
            Json.write(json.writeName("protocol"), protocol);
            Json.write(json.writeName("decided"), decided);
            json.writeArrayPropertyStart("plugins");
            plugins.forEach(use -> json.writeStartObject()
                    .writeStringProperty("type", use.type())
                    .writeStringProperty("file", use.file())
                    .writeStringProperty("sha256", use.sha256())
                    .writeEndObject());
            json.writeEndArray();
            json.writeStringProperty("data_folder", dataFolder);
            json.writeArrayPropertyStart("inputs");
            inputs.forEach(input -> json.writeStartObject()
                    .writeStringProperty("file", input.name())
                    .writeStringProperty("sha256", input.sha256())
                    .writeEndObject());
            json.writeEndArray();
            json.writeArrayPropertyStart("files");
            written.forEach((name, hash) -> json.writeStartObject()
                    .writeStringProperty("file", name)
                    .writeStringProperty("sha256", hash)
                    .writeEndObject());
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    /** The hash of each file that an earlier run wrote into a folder, by name, or nothing if the folder is not a run's. */
    public static Optional<Map<String, String>> filesIn(Path folder) {
        try {
            JsonNode stored = Json.read(folder.resolve(FILE));
            if (!stored.has("gaitbook") || !stored.path("files").isArray()) {
                return Optional.empty();
            }
            Map<String, String> files = new HashMap<>();
            stored.path("files")
                    .forEach(file -> files.put(
                            file.path("file").asString(""), file.path("sha256").asString("")));
            return Optional.of(files);
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }
}
