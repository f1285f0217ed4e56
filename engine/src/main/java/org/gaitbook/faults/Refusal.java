package org.gaitbook.faults;

import java.util.List;
import java.util.stream.Collectors;

/** The exception that stops a command because of invalid input. It carries every fault found so far. */
public final class Refusal extends RuntimeException {

    /** What is at fault, which decides the exit status. */
    public enum Cause {
        PROTOCOL(2),
        DATA(3);

        private final int exitStatus;

        Cause(int exitStatus) {
            this.exitStatus = exitStatus;
        }

        public int exitStatus() {
            return exitStatus;
        }
    }

    private final Cause blame;
    private final List<Fault> faults;

    public Refusal(Cause blame, List<Fault> faults) {
        super(faults.stream().map(Fault::toString).distinct().collect(Collectors.joining("\n")));
        this.blame = blame;
        this.faults = faults.stream().distinct().toList();
    }

    /** The protocol, the settings or the command line is wrong. */
    public static Refusal protocol(Location location, String message) {
        return new Refusal(Cause.PROTOCOL, List.of(new Fault(location, message)));
    }

    /** The data cannot be used. */
    public static Refusal data(Location location, String message) {
        return new Refusal(Cause.DATA, List.of(new Fault(location, message)));
    }

    public Cause blame() {
        return blame;
    }

    public List<Fault> faults() {
        return faults;
    }
}
