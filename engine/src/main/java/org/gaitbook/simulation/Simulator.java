package org.gaitbook.simulation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitbook.data.DataSection;
import org.gaitbook.data.SignalSource;
import org.gaitbook.data.StrideSource;
import org.gaitbook.data.cohort.FactorKeys;
import org.gaitbook.data.cohort.FilePattern;
import org.gaitbook.data.cohort.ParticipantSource;
import org.gaitbook.data.cohort.RecordingSource;
import org.gaitbook.data.cohort.Repeats;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.document.Digits;
import org.gaitbook.faults.Location;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Levels;
import org.gaitbook.recording.Trial;
import org.gaitbook.steps.StepEntry;
import org.jspecify.annotations.Nullable;

/** Writes a made-up cohort as the files that a protocol's {@code data} describes. */
public record Simulator(
        SimulationSection simulation, Design design, DataSection data, List<StepEntry> steps, int seed) {

    private static final int REPEATS = 3;

    /**
     * Writes the tables into a new or empty folder, and returns a job that writes each recording, in any order.
     *
     * @param declaredAt where the protocol describes its data
     */
    public List<Runnable> begin(DataFolder folder, Location declaredAt) {
        RecordingSource source = data.strides() != null ? data.strides() : Objects.requireNonNull(data.signals());
        BiConsumer<Trial, String> writer = data.strides() != null
                ? strideWriter(data.strides(), folder, declaredAt)
                : signalWriter(Objects.requireNonNull(data.signals()), folder, declaredAt);
        List<Trial> people = people(source);
        List<Trial> trials = people.stream()
                .flatMap(person -> design.cells(design.conditions().keySet()).stream()
                        .map(cell ->
                                new Trial(person.participant(), person.cell().with(cell))))
                .flatMap(trial -> repeats(trial, source))
                .toList();
        if (data.participants() != null) {
            participantTable(people, data.participants())
                    .write(folder, data.participants().file());
        }
        if (source.table() != null) {
            recordingTable(trials).write(folder, source.table());
        }
        return trials.stream()
                .<Runnable>map(trial -> () -> writer.accept(trial, fileName(trial, trials, source)))
                .toList();
    }

    /** A pattern without * has room for one file only. */
    private Stream<Trial> repeats(Trial trial, RecordingSource source) {
        String files = source.files();
        int count = files == null || new FilePattern(files).stars() > 0 ? REPEATS : 1;
        return data.repeats() == null
                ? Stream.of(trial)
                : IntStream.rangeClosed(1, count).mapToObj(trial::withRepeat);
    }

    /** The text in place of a pattern's *. */
    private static String star(Trial trial) {
        return trial.isRepeat() ? "" + trial.repeat() : "simulated";
    }

    private BiConsumer<Trial, String> signalWriter(SignalSource source, DataFolder folder, Location declaredAt) {
        SimulatedSignals signals = new SimulatedSignals(simulation, source, steps, declaredAt);
        return (trial, name) -> {
            SimulatedSignals.Tables tables = signals.make(trial, chance(trial));
            tables.samples().write(folder, name);
            if (source.events() != null) {
                String star = trial.isRepeat() && source.table() != null ? Repeats.stem(name) : star(trial);
                tables.events().write(folder, new FilePattern(source.events()).fill(trial, design, star));
            }
        };
    }

    private BiConsumer<Trial, String> strideWriter(StrideSource source, DataFolder folder, Location declaredAt) {
        SimulatedStrides strides = new SimulatedStrides(simulation, source, declaredAt);
        design.cells(design.names()).forEach(strides::check);
        return (trial, name) -> strides.make(trial, chance(trial)).write(folder, name);
    }

    private RandomDraws chance(Trial trial) {
        return new RandomDraws(seed, "", trial.repeat()).of(trial.participant());
    }

    /** Each participant with their groups. */
    private List<Trial> people(RecordingSource source) {
        Optional<String> prefixed =
                Optional.ofNullable(source.files()).flatMap(files -> new FilePattern(files).prefixFactor());
        List<Trial> people = new ArrayList<>();
        for (Cell group : design.cells(design.groups().keySet())) {
            String prefix = prefixed.map(
                            factor -> design.factor(factor).levels().code(group.level(factor)) + "-")
                    .orElse("");
            for (int i = 0; i < simulation.participants(); i++) {
                people.add(new Trial(prefix + String.format(Locale.ROOT, "sim%02d", people.size() + 1), group));
            }
        }
        return people;
    }

    private String fileName(Trial trial, List<Trial> trials, RecordingSource source) {
        if (source.files() != null) {
            return new FilePattern(source.files()).fill(trial, design, star(trial));
        }
        return Objects.requireNonNull(source.table()).replaceFirst("[^/\\\\]*$", "")
                + listedName(trials.indexOf(trial));
    }

    private static String listedName(int index) {
        return "recordings/" + (index + 1) + ".csv";
    }

    private SimulatedTable recordingTable(List<Trial> trials) {
        SimulatedTable table = new SimulatedTable(trials.size())
                .with("file", Simulator::listedName)
                .with("participant", row -> trials.get(row).participant());
        design.names().forEach(factor -> table.with(factor, row -> code(trials.get(row), factor)));
        return table;
    }

    private SimulatedTable participantTable(List<Trial> people, ParticipantSource source) {
        SimulatedTable table = new SimulatedTable(people.size())
                .with(source.id(), row -> people.get(row).participant());
        FactorKeys keys = source.factorKeys();
        keys.bands()
                .forEach((factor, bands) -> table.with(bands.column(), row -> {
                    String level = people.get(row).cell().level(factor);
                    return Digits.plain(
                            Objects.requireNonNull(bands.levels().get(level)).example());
                }));
        keys.split()
                .forEach((column, template) -> table.with(column, row -> {
                    String cell = template;
                    for (String factor : design.groups().keySet()) {
                        cell = cell.replace("{" + factor + "}", code(people.get(row), factor));
                    }
                    return cell;
                }));
        for (String factor : design.groups().keySet()) {
            table.with(source.columns().getOrDefault(factor, factor), row -> code(people.get(row), factor));
        }
        source.characteristics()
                .forEach((name, characteristic) -> table.with(
                        characteristic.column(),
                        row -> characteristic(people.get(row), name, characteristic.levels())));
        return table;
    }

    /** A level at random, or a number from the declared distribution; blank if none is declared. */
    private String characteristic(Trial person, String name, @Nullable Levels levels) {
        RandomDraws chance = chance(person).of("characteristic " + name);
        if (levels != null) {
            return levels.code(
                    levels.names().get(chance.random().nextInt(levels.names().size())));
        }
        return simulation.effects().stream()
                .filter(effect -> person.cell().matches(effect.when()))
                .flatMap(effect -> Stream.ofNullable(effect.characteristics().get(name)))
                .reduce((earlier, later) -> later)
                .map(normal ->
                        Digits.plain(new BigDecimal(normal.mean() + normal.sd() * chance.normal(), new MathContext(4))
                                .doubleValue()))
                .orElse("");
    }

    private String code(Trial trial, String factor) {
        return design.factor(factor).levels().code(trial.cell().level(factor));
    }
}
