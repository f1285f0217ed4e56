package org.gaitbook.simulation;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes up the signals of one kind of measurement. To add one, give its channels a {@link Role} and name it here. */
interface Generator {

    /** A protocol is simulated by the first that makes all its channels. */
    static List<Generator> all() {
        return List.of(new TrunkSensor(), new TrunkAndHeelMarkers(), new LegMarkers());
    }

    /** Equally long signals, each in its role's own unit, and the table of true events. */
    record Made(Map<Role, double[]> signals, SimulatedTable events) {}

    Set<Role> roles();

    Made make(Walker walker, double seconds, double rateHz);
}
