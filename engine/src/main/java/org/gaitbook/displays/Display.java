package org.gaitbook.displays;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gaitbook.analyses.AnalysisEntry;
import org.gaitbook.analyses.lookup.PointerCheck;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;

/** The interface through which any type of table or figure is checked against the rest of the protocol. */
public interface Display {

    /**
     * The rest of the protocol.
     *
     * @param levelsExist whether every factor and level that a part of the protocol names is declared
     * @param faultsOf where the faults of a part of the protocol go
     */
    record Context(
            Design design,
            Map<String, AnalysisEntry> analyses,
            Predicate<Object> levelsExist,
            Function<Object, Faults> faultsOf) {}

    /** Reports what does not fit the design or the analyses. */
    default void check(Context context) {}

    /** Reports terms and statistics that its analyses do not give. The protocol has no other fault. */
    default void checkResults(PointerCheck pointers, Faults faults) {}

    /** Whether it shows what analyses found, and not the outcomes' own values. */
    default boolean showsFindings() {
        return false;
    }

    /** Whether it shows single episodes. */
    default boolean needsEpisodes() {
        return false;
    }
}
