package org.gaitbook.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.gaitbook.signal.Pchip;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each kernel on about 140 simulated strides. Run it from the project's root. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 2, jvmArgsAppend = "-XX:+UseParallelGC")
public class KernelBenchmark {

    private static final int SAMPLES = 44_000;
    private static final int POINTS = 14_000;

    @Param({"V", "ML", "AP"})
    public String channel = "V";

    private double[] samples = {};
    private double[] points = {};

    @Setup
    public void simulate() throws IOException {
        samples = Arrays.copyOf(SimulatedWalk.channel(channel), SAMPLES);
        double[] positions = IntStream.range(0, POINTS)
                .mapToDouble(k -> k * (SAMPLES - 1.0) / POINTS)
                .toArray();
        points = Pchip.resample(samples, positions);
    }

    @Benchmark
    public double[] multiscaleEntropy() {
        return Kernel.ENTROPY.of(samples);
    }

    @Benchmark
    public double[] divergenceCurve() {
        return Kernel.DIVERGENCE.of(points);
    }
}
