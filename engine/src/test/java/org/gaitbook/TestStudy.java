package org.gaitbook;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.gaitbook.cli.Main;
import org.gaitbook.outcomes.Measurement;
import org.gaitbook.results.Results;
import org.gaitbook.study.Progress;
import org.gaitbook.study.Study;
import org.gaitbook.study.Workers;

/** A small study in a temporary folder, which a test writes and then runs as a user would. */
public record TestStudy(Path folder) {
    /** What a command returned and printed. */
    public record Exit(int status, String out, String err) {}

    /** Writes a file, with any folders above it. */
    public TestStudy file(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a recording under a header such as "V,AP", with each column a function of the time in seconds. */
    public TestStudy signals(String name, String header, double rateHz, int samples, DoubleUnaryOperator... columns) {
        StringBuilder text = new StringBuilder(header).append('\n');
        for (int i = 0; i < samples; i++) {
            for (int c = 0; c < columns.length; c++) {
                text.append(columns[c].applyAsDouble(i / rateHz)).append(c + 1 < columns.length ? ',' : '\n');
            }
        }
        return file(name, text.toString());
    }

    /** Writes study.yaml. Unless the text has its own version line, a version and title follow it, so lines keep their numbers. */
    public TestStudy protocol(String yaml) {
        boolean whole = yaml.lines().anyMatch(line -> line.startsWith("protocol:"));
        return file("study.yaml", whole ? yaml : yaml + "\nprotocol: 1\ntitle: A test study\n");
    }

    public Path protocolFile() {
        return folder.resolve("study.yaml");
    }

    public Study open() {
        return Study.open(protocolFile(), Optional.empty());
    }

    /** Writes the protocol's simulated cohort into its data folder. */
    public TestStudy simulate() {
        open().simulate(new Workers(1, Progress.SILENT));
        return this;
    }

    /** Computes everything, and renders nothing. Faults are thrown as a refusal. */
    public Results run() {
        return open().run(new Workers(1, Progress.SILENT));
    }

    /** Runs a command on study.yaml. The results of "run" go to the subfolder "out" unless --out is given. */
    public Exit command(String command, String... options) {
        List<String> arguments = new ArrayList<>(List.of(command, protocolFile().toString()));
        arguments.addAll(List.of(options));
        if (command.equals("run") && !arguments.contains("--out")) {
            arguments.addAll(List.of("--out", folder.resolve("out").toString()));
        }
        return main(arguments.toArray(String[]::new));
    }

    /** Runs any command line, with no cache unless --cache names one. */
    public static Exit main(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        List<String> all = new ArrayList<>(List.of(arguments));
        if (!all.isEmpty()
                && List.of("run", "demo").contains(all.get(0))
                && !all.contains("--cache")
                && !all.contains("--no-cache")) {
            all.add(1, "--no-cache");
        }
        int status = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), all.toArray(String[]::new));
        return new Exit(status, out.toString(), err.toString());
    }

    public String read(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The one measurement of an outcome in a participant's recording at the given levels. */
    public static Measurement measurement(Results results, String participant, String outcome, String... levels) {
        return only(
                results.recordings().stream()
                        .filter(r -> r.trial().participant().equals(participant))
                        .filter(r -> r.trial().cell().levels().values().containsAll(List.of(levels)))
                        .flatMap(r -> r.measurements().stream())
                        .filter(m -> m.outcome().equals(outcome))
                        .toList(),
                outcome + " of " + participant);
    }

    /** The value of that measurement, which must be defined. */
    public static double metric(Results results, String participant, String outcome, String... levels) {
        Measurement found = measurement(results, participant, outcome, levels);
        return found.value().orElseThrow(() -> new AssertionError(outcome + " is undefined: " + found.note()));
    }

    /** One value of statistics.csv, by its columns; an empty stratum or term is "". */
    public static double statistic(
            Results results, String analysis, String outcome, String stratum, String term, String statistic) {
        return only(
                results.analyses().stream()
                        .filter(a -> a.name().equals(analysis))
                        .flatMap(a -> a.findings().stream())
                        .filter(f -> f.outcome().name().equals(outcome))
                        .flatMap(f -> f.rows().stream()
                                .filter(row -> f.stratum(row).stratum().equals(stratum)))
                        .filter(row -> row.term().name().equals(term))
                        .flatMap(row -> row.values().entrySet().stream())
                        .filter(value -> value.getKey().name().equals(statistic))
                        .map(Map.Entry::getValue)
                        .toList(),
                String.join(", ", analysis, outcome, stratum, term, statistic));
    }

    private static <T> T only(List<T> found, String sought) {
        if (found.size() != 1) {
            throw new AssertionError(found.size() + " values for " + sought);
        }
        return found.get(0);
    }
}
