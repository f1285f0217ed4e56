package org.gaitbook.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Times a kernel on the signals of {@code compare.py}. The arguments are the kernel's name and files of one value a
 * line. For each file it prints two lines: the thread's CPU seconds in each call, and the kernel's values.
 */
public final class KernelTimes {

    private static final int CALLS = 20;

    private KernelTimes() {}

    public static void main(String[] arguments) throws IOException {
        Kernel kernel = Kernel.valueOf(arguments[0]);
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        for (String file : Arrays.copyOfRange(arguments, 1, arguments.length)) {
            double[] x = Files.readAllLines(Path.of(file)).stream()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double[] seconds = new double[CALLS];
            double[] values = {};
            for (int call = 0; call < CALLS; call++) {
                long start = clock.getCurrentThreadCpuTime();
                values = kernel.of(x);
                seconds[call] = (clock.getCurrentThreadCpuTime() - start) / 1e9;
            }
            System.out.println(Arrays.toString(seconds));
            System.out.println(Arrays.toString(values));
        }
    }
}
