package org.gaitbook.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.cli.Main;
import org.gaitbook.signal.Butterworth;

/** One filtered channel of a walk that {@code gaitbook simulate} makes up from {@code study.yaml}. */
final class SimulatedWalk {

    private static final Path STUDY = Path.of("benchmarks", "study.yaml");
    private static final double RATE_HZ = 296.3;

    private SimulatedWalk() {}

    static double[] channel(String name) throws IOException {
        Path folder = Files.createTempDirectory("gaitbook-benchmark");
        try {
            List<String> lines = simulate(folder);
            int column = List.of(lines.get(1).split(",", -1)).indexOf(name);
            double[] x = lines.stream()
                    .skip(2)
                    .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                    .toArray();
            return Butterworth.lowpass(2, 50, RATE_HZ).zeroPhase(x);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** The lines of a recording: the mark of simulated data, the header, then the samples. */
    private static List<String> simulate(Path folder) throws IOException {
        Path protocol = folder.resolve("study.yaml");
        Files.writeString(protocol, Files.readString(STUDY).replaceFirst("participants: \\d+", "participants: 1"));
        Path data = folder.resolve("data");
        StringWriter messages = new StringWriter();
        PrintWriter writer = new PrintWriter(messages);
        if (Main.run(writer, writer, "simulate", protocol.toString(), "--out", data.toString()) != 0) {
            throw new IOException("the walk could not be simulated: " + messages);
        }
        return Files.readAllLines(data.resolve("sim01_treadmill.csv"));
    }
}
