package org.gaitbook.protocol.yaml;

import java.io.StringReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** Reads YAML text as {@link Node}s, so that {@code 007} and {@code no} stay text and every value keeps its line. */
public final class YamlReader {

    private static final int MAX_DEPTH = 40;
    private static final int MAX_NODES = 200_000;
    private static final int MAX_ALIASES = 1000;

    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*+ *$");

    private final String file;
    private final List<Fault> faults;
    private int nodes;

    private YamlReader(String file, List<Fault> faults) {
        this.file = file;
        this.faults = faults;
    }

    /**
     * Reads one document, adding repeated keys to {@code faults}.
     *
     * @throws Refusal if the text is not YAML
     */
    public static Node read(String text, String file, List<Fault> faults) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        try {
            org.yaml.snakeyaml.nodes.Node root = new Yaml(options).compose(new StringReader(tidied(text)));
            return root == null
                    ? new Node.Mapping(List.of(), new Location(file, 1))
                    : new YamlReader(file, faults).convert(root, 0);
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark() != null ? e.getProblemMark() : e.getContextMark();
            String begun = e.getContextMark() == null
                    ? ""
                    : " (" + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1) + ")";
            throw Refusal.protocol(
                    new Location(file, mark == null ? 0 : mark.getLine() + 1),
                    "this is not valid YAML: " + e.getProblem() + begun + ". Indent with spaces, close every bracket,"
                            + " and put quotes around text that holds a colon or begins with { or *");
        } catch (ReaderException e) {
            throw Refusal.protocol(
                    new Location(file, 0),
                    "the file holds a control character (code " + e.getCodePoint()
                            + "). Save it as plain text in UTF-8");
        } catch (YAMLException | NumberFormatException e) {
            String problem = String.valueOf(e.getMessage());
            if (problem.contains("Nesting Depth") || problem.contains("Number of aliases")) {
                throw Refusal.protocol(
                        new Location(file, 0),
                        "the file is deeper than " + MAX_DEPTH + " levels or has more than " + MAX_ALIASES
                                + " aliases. Simplify it");
            }
            throw Refusal.protocol(
                    new Location(file, 0),
                    "this cannot be read as YAML: " + e.getMessage() + ". Save it as plain text, and simplify it");
        }
    }

    /** Text copied from a web page comes with no-break spaces and code fences. */
    private static String tidied(String text) {
        String spaced = text.replace('\u00A0', ' ');
        return Normalizer.normalize(CODE_FENCE.matcher(spaced).replaceAll(""), Normalizer.Form.NFC);
    }

    /** To YAML, [0,5, 1,5] is four numbers. The uneven spaces show that two were meant. */
    private void refuseDecimalCommas(SequenceNode sequence, Location location) {
        List<org.yaml.snakeyaml.nodes.Node> items = sequence.getValue();
        boolean spaced = false;
        boolean joined = false;
        for (int i = 1; i < items.size(); i++) {
            boolean tight = items.get(i).getStartMark().getIndex()
                    == items.get(i - 1).getEndMark().getIndex() + 1;
            spaced |= !tight;
            joined |= tight
                    && items.get(i - 1) instanceof ScalarNode whole
                    && whole.getValue().matches("[-+]?\\d+")
                    && items.get(i) instanceof ScalarNode decimals
                    && decimals.getValue().matches("\\d.*");
        }
        if (spaced && joined) {
            faults.add(new Fault(
                    location,
                    "this list seems to have a decimal comma. Write decimal points, and a space after each comma"));
        }
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
        Location location = new Location(file, node.getStartMark().getLine() + 1);
        if (depth > MAX_DEPTH || ++nodes > MAX_NODES) {
            throw Refusal.protocol(
                    location,
                    "with its aliases written out, the file is deeper than " + MAX_DEPTH + " levels or has more than "
                            + MAX_NODES + " values. Remove the aliases that repeat each other");
        }
        if (node instanceof SequenceNode sequence) {
            refuseDecimalCommas(sequence, location);
            return new Node.Sequence(
                    sequence.getValue().stream()
                            .map(item -> convert(item, depth + 1))
                            .toList(),
                    location);
        }
        if (node instanceof MappingNode mapping) {
            return new Node.Mapping(entries(mapping, depth), location);
        }
        return new Node.Scalar(((ScalarNode) node).getValue().strip(), location);
    }

    private List<Node.Entry> entries(MappingNode mapping, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node.Entry> merged = new ArrayList<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Node key = convert(tuple.getKeyNode(), depth + 1);
            Node value = convert(tuple.getValueNode(), depth + 1);
            if (Tag.MERGE.equals(tuple.getKeyNode().getTag()) && value instanceof Node.Mapping shared) {
                merged.addAll(shared.entries());
            } else if (key instanceof Node.Scalar name) {
                Node.Entry earlier = entries.putIfAbsent(name.text(), new Node.Entry(name, value));
                if (earlier != null) {
                    faults.add(new Fault(
                            key.location(),
                            "'" + name.text() + "' was already given on line "
                                    + earlier.key().location().line() + ". Remove or rename one of them"));
                }
            } else {
                faults.add(new Fault(key.location(), "a key must be plain text. Put quotes around it"));
            }
        }
        merged.forEach(entry -> entries.putIfAbsent(entry.key().text(), entry));
        return List.copyOf(entries.values());
    }
}
