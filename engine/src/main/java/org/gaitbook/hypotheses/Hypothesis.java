package org.gaitbook.hypotheses;

import java.util.List;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;

/** A prediction in words, with the rules that decide it. */
public record Hypothesis(
        @Key("The hypothesis in words.") String statement,
        @Key("The decision rules.") List<DecisionRule> rules,

        @Key(value = "Whether all of the rules must be met, or any one.", otherwise = "all")
        Require require)
        implements Checked {

    @Override
    public void check(Faults faults) {
        faults.addIf(rules.isEmpty(), "rules", "the hypothesis has no rule, so nothing could decide it. Add one");
    }

    /** What stands before the list of its rules. */
    public String condition() {
        if (rules.size() == 1) {
            return "It counts as supported if this rule is met:";
        }
        return "It counts as supported if " + (require == Require.ALL ? "each" : "at least one")
                + " of these rules is met:";
    }
}
