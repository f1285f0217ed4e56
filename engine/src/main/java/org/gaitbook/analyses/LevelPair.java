package org.gaitbook.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.protocol.Cell;

/** The values of two levels of a factor: one participant at each index for a condition, or two separate groups. */
public record LevelPair(Term term, boolean paired, double[] earlier, double[] later) {

    /** Every pair of levels, among the participants who have all their values. The finding names the others. */
    public static List<LevelPair> all(AnalysisData sample, String factor, FindingBuilder builder) {
        boolean paired = !sample.design().factor(factor).between();
        AnalysisData.Complete data = sample.complete(paired ? List.of(factor) : List.of());
        builder.leftOut(data.leftOut());
        List<Cell> levels = sample.cells(List.of(factor));
        List<double[]> values = IntStream.range(0, levels.size())
                .mapToObj(i -> paired ? data.column(i) : group(data, levels.get(i)))
                .toList();
        List<LevelPair> pairs = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            for (int j = i + 1; j < levels.size(); j++) {
                pairs.add(new LevelPair(
                        Term.contrast(levels.get(i), levels.get(j)), paired, values.get(i), values.get(j)));
            }
        }
        return pairs;
    }

    private static double[] group(AnalysisData.Complete data, Cell group) {
        return data.cases().stream()
                .filter(each -> each.participant().groups().within(group))
                .mapToDouble(each -> each.values()[0])
                .toArray();
    }

    /** "n = 12", or "n = 12 and 9" with the later group first. */
    public String count() {
        return "n = " + later.length + (paired ? "" : " and " + earlier.length);
    }
}
