package org.gaitbook.analyses.regression;

import java.util.List;
import org.gaitbook.analyses.AnalysisData;
import org.gaitbook.faults.Undefined;
import org.gaitbook.protocol.Cell;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;

/** The two levels of a group that an analysis tells apart. */
final class TwoLevels {

    private TwoLevels() {}

    static void check(String group, String key, Design design, Faults faults) {
        int levels = design.factor(group).levels().names().size();
        faults.addIf(levels > 2 && !faults.stated("where"), key, tooMany(group, levels));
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
