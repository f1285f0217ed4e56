package org.gaitbook.output;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.PluginJar;
import org.gaitbook.protocol.yaml.Json;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.results.Provenance;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * What a folder's {@code provenance.json} says of the run that wrote it.
 *
 * @param dataFolder where the data were, seen from the results
 * @param facts what a repeat must arrive at too: the seed, the chosen parameters, and whether data were simulated
 * @param inputs the hash of each file that was read, by its name in the data folder
 * @param files the hash of each file that was written, by name
 */
public record StoredRun(
        String gaitbook,
        String dataFolder,
        Node protocol,
        Map<String, Node> facts,
        Map<String, String> inputs,
        Map<String, String> files,
        List<PluginJar.Use> plugins) {

    public static StoredRun read(Path folder) {
        refuseNewer(folder);
        Location place = Location.of(folder.resolve(Provenance.FILE));
        JsonNode json = json(folder)
                .filter(found -> found.path("format").asString("").equals("" + Provenance.FORMAT)
                        && found.path("protocol").isObject()
                        && found.path("inputs").isArray()
                        && !found.path("files").isEmpty())
                .orElseThrow(
                        () -> Refusal.protocol(
                                place,
                                "this file is missing or damaged. Give a folder that 'gaitbook run' wrote, with all of its files"));
        Map<String, Node> facts = new LinkedHashMap<>();
        List.of("seed", "simulated", "decided").forEach(key -> facts.put(key, node(json.path(key), place)));
        return new StoredRun(
                json.path("gaitbook").asString(""),
                json.path("data_folder").asString("."),
                node(json.path("protocol"), place),
                facts,
                hashes(json.path("inputs")),
                hashes(json.path("files")),
                json.path("plugins")
                        .valueStream()
                        .map(use -> new PluginJar.Use(
                                use.path("type").asString(""),
                                use.path("file").asString(""),
                                use.path("sha256").asString("")))
                        .toList());
    }

    /** Refuses a folder whose files have a later format than this gaitbook's. */
    public static void refuseNewer(Path folder) {
        String format = json(folder)
                .filter(found -> found.has("gaitbook"))
                .map(found -> found.path("format").asString(""))
                .orElse("");
        if (format.matches("[0-9]{1,9}") && Integer.parseInt(format) > Provenance.FORMAT) {
            throw Refusal.protocol(
                    Location.of(folder.resolve(Provenance.FILE)),
                    "these results have format " + format + ", and this gaitbook knows format " + Provenance.FORMAT
                            + ", so it neither reads nor replaces them. Use a newer gaitbook, or another folder");
        }
    }

    private static Optional<JsonNode> json(Path folder) {
        try {
            return Optional.of(Json.read(folder.resolve(Provenance.FILE)));
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    private static Map<String, String> hashes(JsonNode list) {
        Map<String, String> hashes = new LinkedHashMap<>();
        list.forEach(file ->
                hashes.put(file.path("file").asString(""), file.path("sha256").asString("")));
        return hashes;
    }

    private static Node node(JsonNode json, Location place) {
        if (json.isObject()) {
            return new Node.Mapping(
                    json.properties().stream()
                            .map(each ->
                                    new Node.Entry(new Node.Scalar(each.getKey(), place), node(each.getValue(), place)))
                            .toList(),
                    place);
        }
        return json.isArray()
                ? new Node.Sequence(
                        json.valueStream().map(item -> node(item, place)).toList(), place)
                : new Node.Scalar(json.asString(""), place);
    }
}
