package org.gaitbook.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaitbook.data.DataSection;
import org.gaitbook.protocol.binding.Shapes;
import org.gaitbook.study.CheckedProtocol;
import org.gaitbook.study.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The schema is judged by an independent validator (networknt), and the manual by the schema and by gaitbook itself. */
class ManualTest {

    private static final Path ROOT = Path.of("..");
    private static final String SCHEMA = JsonSchema.of(Protocol.class);
    private static final SchemaRegistry VALIDATOR = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Schema WHOLE = VALIDATOR.getSchema(SCHEMA);
    private static final Pattern YAML_BLOCK = Pattern.compile("(?ms)^```yaml\\n(.*?)^```");

    private static JsonNode json(String yaml) {
        return JsonMapper.shared().valueToTree(new Yaml().load(yaml));
    }

    private static List<Path> files(String ending, String... folders) throws IOException {
        List<Path> found = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
                all.filter(file -> file.toString().endsWith(ending)
                                && !file.toString().contains("-results"))
                        .sorted()
                        .forEach(found::add);
            }
        }
        return found;
    }

    /** The plug-in's example is left out: its metric is in the schema only once the plug-in is loaded. */
    static List<Path> protocols() throws IOException {
        return files(".yaml", "protocols", "examples").stream()
                .filter(file -> !file.startsWith(ROOT.resolve("examples/plugin")))
                .toList();
    }

    static List<Path> pages() throws IOException {
        return files(".md", "README.md", "CONTRIBUTING.md", "docs");
    }

    @ParameterizedTest
    @MethodSource("protocols")
    void everyShippedProtocolValidates(Path protocol) throws IOException {
        assertThat(WHOLE.validate(json(Files.readString(protocol)))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "steps: [lowpass: {cutof: 5 Hz}]",
                "steps: [lowpass: {cutoff: 5 Hz, order: 0}]",
                "steps: [smooth]",
                "metrics: {a: {type: lyapunof, channels: V}}",
                "metrics: {a: {type: rms}}",
                "analyses: {a: {type: normality, test: eyeball}}",
                "alpha: 5"
            })
    void theSchemaRefusesMistakes(String line) {
        String sound = "protocol: 1\ntitle: T\ndata: {outcomes: {file: y.csv}}\n";
        assertThat(WHOLE.validate(json(sound))).isEmpty();
        assertThat(WHOLE.validate(json(sound + line))).isNotEmpty();
    }

    @Test
    void theReferenceIsCurrent() throws IOException {
        assertThat(Files.readString(ROOT.resolve("docs/reference.md")).equals(Reference.of(Protocol.class)))
                .as("docs/reference.md is stale: run ./gaitbook schema --markdown > docs/reference.md")
                .isTrue();
    }

    /** A whole protocol must have no fault. A part of one must be sound as far as it goes. */
    @ParameterizedTest
    @MethodSource("pages")
    void protocolsInTheManualAreSound(Path page, @TempDir Path folder) throws IOException {
        List<String> faults = new ArrayList<>();
        for (String yaml : YAML_BLOCK
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList()) {
            JsonNode block = json(yaml);
            if (block.has("protocol") && !block.has("sha256")) {
                CheckedProtocol.read(Files.writeString(folder.resolve("shown.yaml"), yaml));
            } else if (Shapes.of(Protocol.class).fields().stream().anyMatch(field -> block.has(field.name()))) {
                WHOLE.validate(block).stream()
                        .filter(error -> !(error.getKeyword().equals("required")
                                && error.getInstanceLocation().getNameCount() <= 2))
                        .forEach(error -> faults.add(error + " in\n" + yaml));
            }
        }
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFiles(Path page) throws IOException {
        assertThat(Pattern.compile("]\\((?!http|#)([^)#]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void anchorsLeadToHeadings(Path page) throws IOException {
        var link = Pattern.compile("]\\((?!http)([^)#]*)#([^)]+)\\)").matcher(Files.readString(page));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(anchors(target)).as(link.group()).contains(link.group(2));
        }
    }

    /** The anchors that GitHub gives a page's headings: lower case, without punctuation, and hyphens for spaces. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void theTablesOfKeysAreComplete() throws IOException {
        String[] sections = Files.readString(ROOT.resolve("docs/protocol.md")).split("(?m)^## ");
        assertThat(keysInFirstColumn(sections[1])).containsExactlyInAnyOrderElementsOf(keysOf(Protocol.class));
        assertThat(keysInFirstColumn(sections[2])).containsExactlyInAnyOrderElementsOf(keysOf(DataSection.class));
    }

    private static List<String> keysOf(Class<?> section) {
        return Shapes.of(section).fields().stream().map(field -> field.name()).toList();
    }

    private static List<String> keysInFirstColumn(String table) {
        return table.lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(line -> Stream.of(line.split("\\|")[1].split(",")))
                .map(key -> key.replace("`", "").strip())
                .toList();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(ROOT.resolve("README.md"));
        assertThat(files(".md", "docs")).allMatch(page -> readme.contains("](docs/" + page.getFileName() + ") |"));
    }
}
