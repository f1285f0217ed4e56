package org.gaitbook.derived;

import java.util.List;
import java.util.Map;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Spelling;
import org.jspecify.annotations.Nullable;

/** One entry of the protocol's {@code derived}. */
public record Derivation(
        @Key("Arithmetic over the names in 'let'.") Formula formula,
        @Key("What each name in the formula stands for.") Map<String, Input> let,

        @Key("The unit of the result. It is printed, and nothing is converted.") @Nullable
        String unit,

        @Key("What the report calls it.") @Nullable String label)
        implements Checked {

    /** A participant's value of an outcome, in the same conditions as the result except where others are chosen. */
    public record Input(
            @Key(
                    value = "An outcome, a numeric characteristic or another derived outcome.",
                    shorthand = true,
                    refers = Refers.OUTCOME)
            String outcome,

            @Key(
                    value = "The one level at which it is taken, for any of the conditions.",
                    otherwise = "{}",
                    refers = Refers.LEVELS)
            Map<String, String> where) {}

    @Override
    public void check(Faults faults) {
        List<String> used = formula.names();
        faults.addIf(let.isEmpty(), "let", "'let' names no outcome. Say what each name in the formula stands for");
        used.stream()
                .filter(name -> !let.containsKey(name))
                .forEach(name -> faults.add(
                        "formula", "'" + name + "' is not a name under 'let'. " + Spelling.remedy(name, let.keySet())));
        if (let.keySet().containsAll(used)) {
            let.keySet().stream()
                    .filter(name -> !used.contains(name))
                    .forEach(
                            name -> faults.add("let", "the formula does not use '" + name + "'. Use it, or remove it"));
        }
    }
}
