package org.gaitbook.analyses.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gaitbook.outcomes.Characteristics;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.outcomes.OutcomeTable;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.recording.Participant;
import org.gaitbook.recording.Trial;

/** Random outcomes for every cell of a design, on which an analysis can be tried before there are data. */
record MadeUpOutcomes(Design design, List<Outcome> outcomes, Map<String, List<String>> categories) {
    private static final int PER_GROUP = 16;

    OutcomeTable table() {
        Random random = new Random(1);
        List<Participant> people = new ArrayList<>();
        List<OutcomeTable.Value> values = new ArrayList<>();
        for (Cell group : design.cells(design.groups().keySet())) {
            for (int i = 0; i < PER_GROUP; i++) {
                Participant person = person("" + people.size(), group, i, random);
                people.add(person);
                values.addAll(values(person, random));
            }
        }
        return new OutcomeTable(design, outcomes, people, values, categories);
    }

    private Participant person(String id, Cell group, int position, Random random) {
        Map<String, Double> numbers = new HashMap<>();
        outcomes.stream()
                .filter(Characteristics::includes)
                .forEach(each -> numbers.put(
                        each.name().substring(Characteristics.PREFIX.length() + 1), 10 + random.nextGaussian()));
        Map<String, String> kinds = new HashMap<>();
        categories.forEach((name, levels) ->
                kinds.put(name, levels.get(position < levels.size() ? position : random.nextInt(levels.size()))));
        return new Participant(id, group, numbers, kinds);
    }

    private List<OutcomeTable.Value> values(Participant person, Random random) {
        List<OutcomeTable.Value> values =
                new ArrayList<>(Characteristics.values(person, design).toList());
        for (Outcome outcome : outcomes.stream()
                .filter(each -> !Characteristics.includes(each))
                .toList()) {
            double own = 10 + random.nextGaussian();
            for (Cell cell : design.cells(design.conditions().keySet())) {
                Trial trial = new Trial(person.id(), person.groups().with(cell));
                for (int episode = 1; episode <= 2; episode++) {
                    values.add(new OutcomeTable.Value(trial, episode, outcome.name(), own + random.nextGaussian()));
                }
            }
        }
        return values;
    }
}
