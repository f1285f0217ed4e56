package org.gaitbook.simulation;

import java.util.function.Function;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Quantity;
import org.jspecify.annotations.Nullable;

/** One simulated participant in one cell of the design. Variation is larger between participants than within them. */
record Walker(SimulationSection simulation, Cell cell, RandomDraws person) {

    /** Random numbers for this recording alone. */
    RandomDraws walk() {
        return person.in(cell);
    }

    /** A factor around 1: the person's own, with this SD of its logarithm, and a third of that for the recording. */
    double varied(String trait, double spread) {
        return person.of(trait).factor(spread) * walk().of(trait).factor(spread / 3);
    }

    double quantity(Function<Effect, @Nullable Quantity> trait, double standard) {
        return simulation
                .value(cell, trait, new Quantity(standard, Quantity.Kind.TIME))
                .value();
    }

    double strideSeconds() {
        return quantity(Effect::strideTime, 1.05) * varied("stride time", 0.05);
    }

    double strideTimeCvPercent() {
        return quantity(Effect::strideTimeCv, 2) * varied("cv", 0.25);
    }

    double amplitude() {
        return simulation.value(cell, Effect::amplitude, 1.0) * varied("amplitude", 0.1);
    }

    double asymmetry() {
        return simulation.value(cell, Effect::asymmetry, 0.1) * varied("asymmetry", 0.3);
    }

    double irregularity() {
        return simulation.value(cell, Effect::irregularity, 0.12) * varied("irregularity", 0.2);
    }
}
