package org.gaitbook.steps;

import java.util.List;
import java.util.Map;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Inline;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;

/** A step, with the recordings that it applies to. */
public record StepEntry(
        @Key(value = "Applies the step only at these levels.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> when,

        @Inline(noun = "step", nameFirst = true) Step step)
        implements Checked {

    public boolean appliesTo(Cell cell) {
        return cell.matches(when);
    }

    @Override
    public void check(Faults faults) {
        faults.addIf(when.containsValue(List.of()), "when", "'when' lists no level, so it never holds. Name a level");
    }
}
