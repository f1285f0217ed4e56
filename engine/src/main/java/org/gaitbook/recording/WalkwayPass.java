package org.gaitbook.recording;

import java.util.Comparator;
import java.util.Optional;

/** One length of a walkway, from one turn to the next. */
public record WalkwayPass(Span turnBefore, Span turnAfter) {

    /** The pass that holds a stride, if it has a turn on either side. */
    public static Optional<WalkwayPass> around(Span stride, Walk walk) {
        Optional<Span> before = walk.turns().stream()
                .filter(turn -> turn.end() <= stride.start())
                .max(Comparator.comparingInt(Span::end));
        Optional<Span> after = walk.turns().stream()
                .filter(turn -> turn.start() >= stride.end())
                .min(Comparator.comparingInt(Span::start));
        return before.flatMap(first -> after.map(second -> new WalkwayPass(first, second)));
    }

    /** From the end of one turn to the start of the next. */
    public Span straight() {
        return new Span(/* start= */ turnBefore.end(), /* end= */ turnAfter.start());
    }
}
