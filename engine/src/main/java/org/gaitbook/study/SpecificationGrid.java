package org.gaitbook.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Verbatim;
import org.gaitbook.protocol.binding.Unbinder;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.sensitivity.ParameterPath;
import org.gaitbook.sensitivity.Sensitivity;
import org.gaitbook.sensitivity.SensitivitySection;

/** Every combination of the alternatives under {@code sensitivity}, each as a protocol of its own. */
public final class SpecificationGrid {
    /** One value of a parameter; no value stands for the protocol's own. */
    private record Option(String words, Optional<Verbatim> value) {}

    private record Axis(ParameterPath path, List<Option> options) {}

    private final CheckedProtocol checked;
    private final Node.Mapping base;
    private final Node full;
    private final List<Axis> axes = new ArrayList<>();

    /**
     * Checks each alternative, with all else as the protocol has it.
     *
     * @throws Refusal with the faults of all alternatives, or if there are too many combinations
     */
    public static SpecificationGrid of(CheckedProtocol checked, SensitivitySection section) {
        return new SpecificationGrid(checked, section);
    }

    private SpecificationGrid(CheckedProtocol checked, SensitivitySection section) {
        this.checked = checked;
        base = computing((Node.Mapping) checked.written());
        Location line = checked.origins().faults(section, new ArrayList<>()).location("vary");
        if (section.vary().isEmpty()
                || (section.results().isEmpty() && checked.protocol().published() == null)) {
            throw Refusal.protocol(
                    line,
                    "'sensitivity' needs parameters under 'vary', and 'results' or published values to follow. Add them");
        }
        requireSize(section.vary().values().stream().map(List::size), line);
        full = Unbinder.write(bind(base).protocol());
        Node.Mapping written = (Node.Mapping) ((Node.Mapping)
                        ((Node.Mapping) checked.written()).get("sensitivity").orElseThrow())
                .get("vary")
                .orElseThrow();
        List<Fault> faults = new ArrayList<>();
        section.vary().forEach((text, values) -> {
            try {
                Location own = written.entry(text).orElseThrow().key().location();
                axes.add(axis(ParameterPath.of(text, own, checked.protocol().steps()), values));
            } catch (Refusal e) {
                faults.addAll(e.faults());
            }
        });
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Cause.PROTOCOL, faults);
        }
        requireSize(axes.stream().map(axis -> axis.options().size()), line);
    }

    /** The parts of a protocol that a specification needs: no report, and no alternatives of its own. */
    private static Node.Mapping computing(Node.Mapping written) {
        List<Node.Entry> entries = new ArrayList<>();
        for (Node.Entry entry : written.entries()) {
            String key = entry.key().text();
            if (key.equals("sensitivity") && entry.value() instanceof Node.Mapping section) {
                entries.add(new Node.Entry(
                        entry.key(),
                        new Node.Mapping(section.entry("results").stream().toList(), section.location())));
            } else if (ParameterPath.SECTIONS.contains(key)
                    || List.of("protocol", "title", "published").contains(key)) {
                entries.add(entry);
            }
        }
        return new Node.Mapping(List.copyOf(entries), written.location());
    }

    private static void requireSize(Stream<Integer> counts, Location line) {
        List<Integer> each = counts.toList();
        if (each.stream().mapToDouble(n -> n).reduce(1, (a, b) -> a * b) > SensitivitySection.MOST_SPECIFICATIONS) {
            throw Refusal.protocol(
                    line,
                    "'vary' gives " + each.stream().map(String::valueOf).collect(Collectors.joining(" × "))
                            + " specifications, and the limit is " + SensitivitySection.MOST_SPECIFICATIONS
                            + ", the protocol's own values included. List fewer values or parameters");
        }
    }

    private Axis axis(ParameterPath path, List<Verbatim> values) {
        for (Axis earlier : axes) {
            if (earlier.path().overlaps(path)) {
                throw path.refusal("overlaps '" + earlier.path().text() + "'. Keep one of them");
            }
        }
        List<Fault> faults = new ArrayList<>();
        List<Option> options = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        for (Verbatim value : values) {
            Node changed = path.with(base, full, value);
            Location line = value.node().location();
            try {
                Node meaning = Unbinder.write(bind(changed).protocol());
                if (!seen.add(meaning)) {
                    faults.add(new Fault(
                            line, "'" + value + "' repeats an earlier value of '" + path.text() + "'. Remove it"));
                }
                options.add(new Option(value.toString(), meaning.equals(full) ? Optional.empty() : Optional.of(value)));
            } catch (Refusal e) {
                e.faults()
                        .forEach(fault -> faults.add(
                                new Fault(line, "with " + path.text() + " = " + value + ", " + fault.message())));
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Cause.PROTOCOL, faults);
        }
        if (!seen.contains(full)) {
            String own =
                    path.in(full).map(node -> new Verbatim(node).toString()).orElse("not set");
            options.add(0, new Option(own, Optional.empty()));
        }
        if (options.size() < 2) {
            throw path.refusal("has no value other than the protocol's own. List one, or remove it");
        }
        return new Axis(path, List.copyOf(options));
    }

    public List<Sensitivity.Parameter> parameters() {
        return axes.stream()
                .map(axis -> new Sensitivity.Parameter(
                        axis.path().text(),
                        axis.options().stream().map(Option::words).toList()))
                .toList();
    }

    /** For each specification, the position of its value of each parameter. The last parameter changes fastest. */
    public List<List<Integer>> combinations() {
        List<List<Integer>> all = List.of(List.of());
        for (Axis axis : axes) {
            all = all.stream()
                    .flatMap(start -> IntStream.range(0, axis.options().size())
                            .mapToObj(i ->
                                    Stream.concat(start.stream(), Stream.of(i)).toList()))
                    .toList();
        }
        return all;
    }

    boolean isOwn(List<Integer> choices) {
        return IntStream.range(0, axes.size()).allMatch(i -> value(choices, i).isEmpty());
    }

    /** The protocol of one specification; refused if values that are sound alone do not go together. */
    CheckedProtocol protocol(List<Integer> choices) {
        Node written = base;
        for (int i = 0; i < axes.size(); i++) {
            Optional<Verbatim> value = value(choices, i);
            if (value.isPresent()) {
                written = axes.get(i).path().with(written, full, value.get());
            }
        }
        return bind(written);
    }

    private Optional<Verbatim> value(List<Integer> choices, int axis) {
        return axes.get(axis).options().get(choices.get(axis)).value();
    }

    private CheckedProtocol bind(Node written) {
        return CheckedProtocol.bindAlone(checked.file(), written, new ArrayList<>());
    }
}
