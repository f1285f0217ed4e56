package org.gaitbook.outcomes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gaitbook.data.cohort.ParticipantSource;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Design;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Trial;
import org.jspecify.annotations.Nullable;

/** Makes the participants' numeric characteristics into outcomes, named {@code participant/NAME}. */
public final class Characteristics {

    public static final String PREFIX = "participant";

    private Characteristics() {}

    public static boolean includes(Outcome outcome) {
        return outcome.metric().equals(PREFIX);
    }

    public static List<Outcome> outcomes(@Nullable ParticipantSource source) {
        List<Outcome> outcomes = new ArrayList<>();
        if (source != null) {
            source.characteristics().forEach((name, characteristic) -> {
                if (characteristic.levels() == null) {
                    String unit = Objects.requireNonNullElse(characteristic.unit(), "");
                    outcomes.add(new Outcome(Outcome.path(PREFIX, name), Words.heading(name), "", unit));
                }
            });
        }
        return outcomes;
    }

    /** The declared levels of each characteristic that is a category. */
    public static Map<String, List<String>> categories(@Nullable ParticipantSource source) {
        Map<String, List<String>> categories = new LinkedHashMap<>();
        if (source != null) {
            source.characteristics().forEach((name, characteristic) -> {
                if (characteristic.levels() != null) {
                    categories.put(name, characteristic.levels().names());
                }
            });
        }
        return categories;
    }

    /** A participant's characteristics, which hold in every condition. */
    public static Stream<OutcomeTable.Value> values(Participant participant, Design design) {
        return design.cells(design.conditions().keySet()).stream()
                .map(cell -> new Trial(participant.id(), participant.groups().with(cell)))
                .flatMap(trial -> participant.numbers().entrySet().stream()
                        .map(number -> new OutcomeTable.Value(
                                trial, 0, Outcome.path(PREFIX, number.getKey()), number.getValue())));
    }
}
