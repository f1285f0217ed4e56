package org.gaitbook.protocol.yaml;

import java.io.StringWriter;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes {@link Node}s as YAML that {@link YamlReader} reads back unchanged. */
public final class YamlWriter {
    private static final Resolver RESOLVER = new Resolver();

    private YamlWriter() {}

    public static String write(Node node) {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(convert(node), text);
        return text.toString();
    }

    private static org.yaml.snakeyaml.nodes.Node convert(Node node) {
        if (node instanceof Node.Mapping mapping) {
            List<NodeTuple> entries = mapping.entries().stream()
                    .map(entry -> new NodeTuple(convert(entry.key()), convert(entry.value())))
                    .toList();
            return new MappingNode(Tag.MAP, entries, FlowStyle.BLOCK);
        }
        if (node instanceof Node.Sequence sequence) {
            boolean plain = sequence.items().stream().allMatch(Node.Scalar.class::isInstance);
            return new SequenceNode(
                    Tag.SEQ,
                    sequence.items().stream().map(YamlWriter::convert).toList(),
                    plain ? FlowStyle.FLOW : FlowStyle.BLOCK);
        }
        Node.Scalar scalar = (Node.Scalar) node;
        Tag tag = scalar.bare() ? RESOLVER.resolve(NodeId.scalar, scalar.text(), true) : Tag.STR;
        boolean oneLine = scalar.text().chars().noneMatch(c -> Character.isISOControl(c) || c == 0x2028 || c == 0x2029);
        return new ScalarNode(
                tag,
                scalar.text(),
                null,
                null,
                oneLine ? DumperOptions.ScalarStyle.PLAIN : DumperOptions.ScalarStyle.DOUBLE_QUOTED);
    }
}
