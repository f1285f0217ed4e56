package org.gaitbook.simulation;

import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.gaitbook.document.Digits;
import org.gaitbook.models.TrunkWalker;

/** An inertial sensor on the trunk. */
final class TrunkSensor implements Generator {

    @Override
    public Set<Role> roles() {
        return Set.of(Role.VERTICAL, Role.SIDEWAYS, Role.FORWARD, Role.YAW, Role.PITCH, Role.ROLL);
    }

    @Override
    public Made make(Walker walker, double seconds, double rateHz) {
        TrunkWalker.Style style = new TrunkWalker.Style(
                walker.strideSeconds(),
                walker.strideTimeCvPercent(),
                walker.amplitude(),
                walker.asymmetry(),
                walker.irregularity(),
                walker.quantity(Effect::tilt, 10)
                        + 4 * walker.person().of("tilt").normal()
                        + walker.walk().of("tilt").normal(),
                walker.simulation().value(walker.cell(), Effect::stridesBetweenTurns, 0));
        TrunkWalker.Trace trace = new TrunkWalker(walker.person().random())
                .walk(style, seconds, rateHz, walker.walk().random());
        return new Made(
                Map.of(
                        Role.VERTICAL,
                        trace.vertical(),
                        Role.SIDEWAYS,
                        trace.sideways(),
                        Role.FORWARD,
                        trace.forward(),
                        Role.YAW,
                        trace.yaw(),
                        Role.PITCH,
                        trace.pitch(),
                        Role.ROLL,
                        trace.roll()),
                events(trace));
    }

    private static SimulatedTable events(TrunkWalker.Trace trace) {
        int strikes = trace.strikes().length;
        IntFunction<double[]> turn = row -> trace.turns().get(row - strikes);
        return new SimulatedTable(strikes + trace.turns().size())
                .with("time", row -> Digits.fixed(row < strikes ? trace.strikes()[row] : turn.apply(row)[0], 4))
                .with("type", row -> row < strikes ? "heel_strike" : "turn")
                .with("side", row -> row < strikes ? (row % 2 == 0 ? "left" : "right") : "")
                .with("end", row -> row < strikes ? "" : Digits.fixed(turn.apply(row)[1], 4));
    }
}
