package org.gaitbook.analyses.regression;

import java.util.List;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Faults;

/** The two levels of a group that an analysis tells apart. */
final class TwoLevels {

    private TwoLevels() {}

    static void check(String group, String key, List<String> levels, Faults faults) {
        faults.addIf(levels.size() > 2, key, tooMany(group, levels.size()));
    }

    /** The earlier level, then the later. */
    static List<Cell> of(String group, AnalysisData sample) {
        List<Cell> levels = sample.cells(List.of(group));
        if (levels.size() != 2) {
            throw new Undefined(tooMany(group, levels.size()));
        }
        return levels;
    }

    private static String tooMany(String group, int levels) {
        return "'" + group + "' has " + levels + " levels, and this analysis tells two apart. Choose two in 'where'";
    }
}
