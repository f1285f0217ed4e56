package org.gaitbook.settings;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.configuration2.CompositeConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.commons.configuration2.MapConfiguration;
import org.gaitbook.data.text.FileBytes;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/**
 * Reads the layers of settings and checks the values that win. The layers hold {@link Written} records, never strings,
 * so Commons Configuration has nothing to interpolate.
 */
final class Layers {

    private static final List<String> KEYS =
            Arrays.stream(Key.values()).map(Key::word).toList();
    private static final Location COMMAND_LINE = new Location("command line", 0);
    private static final int MOST_THREADS = 1024;
    private static final int MOST_MEGABYTES = 10_000_000;

    /** A value as it was typed, and the folder from which it counts if it is a path. */
    private record Written(String text, Location location, Path folder) {}

    private final List<Fault> faults = new ArrayList<>();
    private final List<Fault> misplacedPlugins = new ArrayList<>();
    private final CompositeConfiguration layers = new CompositeConfiguration();

    /** Each layer overrides those before it. */
    Layers(Path userFile, Optional<Path> studyFile, Map<String, String> environment, List<String> overrides) {
        Configuration user = file(userFile);
        if (!userFile.isAbsolute()) {
            // Such a file lies under the current folder, which may be a study that someone else wrote.
            forbidPlugins(
                    user,
                    "plugins is not taken from this file, which was found from the current folder because HOME is"
                            + " empty or relative. Set HOME or XDG_CONFIG_HOME to an absolute path.");
        }
        layers.addConfigurationFirst(user);
        studyFile.map(this::file).ifPresent(study -> {
            forbidPlugins(
                    study,
                    "plugins cannot be set in a study's folder, because a plug-in is a program. Remove this line. If"
                            + " you trust the plug-ins, give --set plugins=FOLDER or name them in your own settings.");
            layers.addConfigurationFirst(study);
        });
        layers.addConfigurationFirst(environment(environment));
        layers.addConfigurationFirst(flags(overrides));
    }

    Settings settings() {
        Settings defaults = Settings.defaults();
        Settings settings = new Settings(
                value(Key.LAB_NAME).map(Written::text).orElse(defaults.labName()),
                value(Key.LOGO)
                        .flatMap(written -> path(written, Layers::isPicture, "a PNG or JPEG file that can be read")),
                value(Key.PAPER_SIZE).flatMap(this::paperSize).orElse(defaults.paperSize()),
                value(Key.TEMPLATE_FOLDER).flatMap(written -> path(written, Files::isDirectory, "a folder")),
                value(Key.THREADS)
                        .flatMap(written -> whole(Key.THREADS, written, MOST_THREADS))
                        .orElse(defaults.threads()),
                new CacheSettings(
                        value(Key.CACHE_FOLDER)
                                .flatMap(written -> path(written, any -> true, "a folder"))
                                .orElse(defaults.cache().folder()),
                        value(Key.CACHE_LIMIT_MB)
                                .flatMap(written -> whole(Key.CACHE_LIMIT_MB, written, MOST_MEGABYTES))
                                .orElse(defaults.cache().limitMb())),
                value(Key.PNG).map(written -> yes(Key.PNG, written)).orElse(defaults.png()),
                pluginFolder());
        faults.addAll(misplacedPlugins);
        refuseIfFaulty();
        return settings;
    }

    /** Faults in other settings are left to {@link #settings}, so that they stop no command that needs none. */
    Optional<Path> plugins() {
        faults.clear();
        faults.addAll(misplacedPlugins);
        Optional<Path> folder = pluginFolder();
        refuseIfFaulty();
        return folder;
    }

    List<Setting> explain() {
        Settings settings = settings();
        return Arrays.stream(Key.values())
                .map(key -> new Setting(
                        key.word(), key.valueIn(settings), written(layers, key).map(Written::location)))
                .toList();
    }

    private Optional<Path> pluginFolder() {
        return value(Key.PLUGINS).flatMap(written -> path(written, Files::isDirectory, "a folder"));
    }

    private void forbidPlugins(Configuration layer, String message) {
        written(layer, Key.PLUGINS).ifPresent(written -> misplacedPlugins.add(new Fault(written.location(), message)));
        layer.clearProperty(Key.PLUGINS.word());
    }

    private void refuseIfFaulty() {
        if (!faults.isEmpty()) {
            faults.sort(Comparator.comparing(Fault::location));
            throw new Refusal(Refusal.Cause.PROTOCOL, faults);
        }
    }

    private static Optional<Written> written(Configuration layer, Key key) {
        return Optional.ofNullable((Written) layer.getProperty(key.word()));
    }

    /** Only the variables that name a setting are read: others, such as GAITBOOK_HOME, have other uses. */
    private static Configuration environment(Map<String, String> environment) {
        Map<String, Written> layer = new HashMap<>();
        for (Key key : Key.values()) {
            String text = environment.get(key.environmentVariable());
            if (text != null) {
                Location location = new Location("environment variable " + key.environmentVariable(), 0);
                layer.put(key.word(), new Written(text.strip(), location, Path.of("")));
            }
        }
        return new MapConfiguration(layer);
    }

    /** An empty value stands for the default, whatever the layers beneath it say. */
    private Optional<Written> value(Key key) {
        return written(layers, key).filter(written -> !written.text().isBlank());
    }

    private Configuration flags(List<String> overrides) {
        Map<String, Written> layer = new HashMap<>();
        for (String override : overrides) {
            int equals = override.indexOf('=');
            if (equals < 0) {
                refuse(
                        COMMAND_LINE,
                        "the setting '" + override + "' has no value. Write key=value, such as paper_size=letter.");
            } else {
                put(
                        layer,
                        override.substring(0, equals).strip(),
                        new Written(override.substring(equals + 1).strip(), COMMAND_LINE, Path.of("")));
            }
        }
        return new MapConfiguration(layer);
    }

    private Configuration file(Path file) {
        Map<String, Written> layer = new HashMap<>();
        for (NodeTuple entry : entries(file)) {
            Location location =
                    Location.at(file, entry.getKeyNode().getStartMark().getLine() + 1);
            if (!(entry.getKeyNode() instanceof ScalarNode key && entry.getValueNode() instanceof ScalarNode value)) {
                refuse(
                        location,
                        "a setting takes one value, not a list or a mapping. Write key: value, and put text with brackets in quotes.");
            } else if (layer.containsKey(key.getValue())) {
                refuse(location, "'" + key.getValue() + "' is set twice. Keep one.");
            } else {
                put(
                        layer,
                        key.getValue(),
                        new Written(
                                value.getValue(),
                                location,
                                file.toAbsolutePath().resolveSibling("")));
            }
        }
        return new MapConfiguration(layer);
    }

    private List<NodeTuple> entries(Path file) {
        if (!Files.exists(file)) {
            return List.of();
        }
        try {
            Node root = new Yaml(new LoaderOptions())
                    .compose(new StringReader(FileBytes.yaml(file).replace('\u00A0', ' ')));
            if (root instanceof MappingNode mapping) {
                return mapping.getValue();
            }
            if (root != null
                    && !(root instanceof ScalarNode scalar && scalar.getValue().isEmpty())) {
                refuse(
                        Location.at(file, root.getStartMark().getLine() + 1),
                        "these are not settings. Write one key: value on each line.");
            }
        } catch (MarkedYAMLException e) {
            refuse(
                    Location.at(file, e.getProblemMark().getLine() + 1),
                    "this is not valid YAML (" + e.getProblem()
                            + "). Write one key: value on each line, and put text with a colon in quotes.");
        } catch (Refusal e) {
            faults.addAll(e.faults());
        } catch (YAMLException | NumberFormatException e) {
            refuse(
                    Location.of(file),
                    "the settings cannot be read. Save them as UTF-8 text in a file that you may read.");
        }
        return List.of();
    }

    private void put(Map<String, Written> layer, String key, Written value) {
        if (KEYS.contains(key)) {
            layer.put(key, value);
        } else {
            refuse(value.location(), "'" + key + "' is not a setting. Use one of: " + String.join(", ", KEYS) + ".");
        }
    }

    private Optional<PaperSize> paperSize(Written written) {
        Optional<PaperSize> size = Arrays.stream(PaperSize.values())
                .filter(paper -> paper.name().equalsIgnoreCase(written.text()))
                .findFirst();
        if (size.isEmpty()) {
            refuse(written.location(), "paper_size cannot be '" + written.text() + "'. Write A4 or letter.");
        }
        return size;
    }

    private boolean yes(Key key, Written written) {
        if (!written.text().matches("(?i)true|false")) {
            refuse(written.location(), key.word() + " cannot be '" + written.text() + "'. Write true or false.");
        }
        return Boolean.parseBoolean(written.text());
    }

    private Optional<Integer> whole(Key key, Written written, int most) {
        if (written.text().matches("[1-9]\\d{0,8}") && Integer.parseInt(written.text()) <= most) {
            return Optional.of(Integer.parseInt(written.text()));
        }
        refuse(
                written.location(),
                key.word() + " cannot be '" + written.text() + "'. Write a whole number from 1 to " + most + ".");
        return Optional.empty();
    }

    private Optional<Path> path(Written written, Predicate<Path> suits, String kind) {
        try {
            Path path =
                    written.folder().resolve(written.text()).toAbsolutePath().normalize();
            if (suits.test(path)) {
                return Optional.of(path);
            }
            refuse(written.location(), path + " is not " + kind + ". Correct the path, or remove the setting.");
        } catch (InvalidPathException e) {
            refuse(
                    written.location(),
                    "'" + written.text() + "' is not a path on this system. Correct it, or remove the setting.");
        }
        return Optional.empty();
    }

    private static boolean isPicture(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String signature = HexFormat.of().formatHex(in.readNBytes(4));
            return signature.equals("89504e47") || signature.startsWith("ffd8ff");
        } catch (IOException e) {
            return false;
        }
    }

    private void refuse(Location location, String message) {
        faults.add(new Fault(location, message));
    }
}
