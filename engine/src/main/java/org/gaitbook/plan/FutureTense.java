package org.gaitbook.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.results.MethodsText;
import org.gaitbook.study.CheckedProtocol;

/**
 * Turns "was" and "were" into "will be", in the engine's words alone. The authors' own names and labels are woven into
 * the same sentences, so the text is written from a copy of the protocol in which a rare letter shields their words.
 */
final class FutureTense {
    /** A small Latin letter, so that a shielded name is still a valid name and is capitalised as before. */
    private static final String SHIELD = "ꝿ";

    private static final Pattern OWN = Pattern.compile("(?<!\\p{L})([Ww])(as|ere)(?!\\p{L})");
    private static final Pattern PAST =
            Pattern.compile("(?<!\\p{L})(?:was|were)( (?:not|then|also|first|each|never|therefore))?(?!\\p{L})");

    private FutureTense() {}

    static CheckedProtocol shielded(CheckedProtocol checked) {
        Node copy = shield(checked.written());
        return copy.equals(checked.written()) ? checked : CheckedProtocol.bind(checked.file(), copy, new ArrayList<>());
    }

    private static Node shield(Node node) {
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.items().stream().map(FutureTense::shield).toList(), node.location());
        }
        if (node instanceof Node.Mapping mapping) {
            return new Node.Mapping(
                    mapping.entries().stream()
                            .map(entry -> new Node.Entry((Node.Scalar) shield(entry.key()), shield(entry.value())))
                            .toList(),
                    node.location());
        }
        Node.Scalar scalar = (Node.Scalar) node;
        return new Node.Scalar(
                OWN.matcher(scalar.text()).replaceAll("$1" + SHIELD + "$2"), node.location(), scalar.bare());
    }

    /** The text comes from a {@link #shielded} protocol. */
    static String of(String text) {
        return PAST.matcher(text).replaceAll("will$1 be").replaceAll("([Ww])" + SHIELD + "(as|ere)", "$1$2");
    }

    static List<String> of(List<String> texts) {
        return texts.stream().map(FutureTense::of).toList();
    }

    static MethodsText of(MethodsText past) {
        return new MethodsText(
                of(past.design()), of(past.preparation()), of(past.metrics()), of(past.statistics()), past.citations());
    }
}
