package org.gaitbook.displays;

import java.util.List;
import java.util.Map;
import org.gaitbook.document.Figure;
import org.gaitbook.protocol.Checked;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.jspecify.annotations.Nullable;

/** A figure with a panel per outcome: individual values, and means with their confidence intervals. */
@Type(name = "means", meaning = "Individual values, and means with their confidence intervals.")
public record MeansSpec(
        @Key("The caption. Left out, the variables are named.") @Nullable
        String caption,

        @Key(value = "The outcomes, or leading parts of their names.", refers = Refers.OUTCOMES)
        List<String> outcomes,

        @Key(
                value = "The factor along the x axis. Left out, the first condition, or else the first group.",
                refers = Refers.FACTOR)
        @Nullable
        String x,

        @Key(
                value = "The factors told apart by colour. Left out, the groups that are not on the x axis.",
                refers = Refers.FACTOR)
        @Nullable
        List<String> series,

        @Key(value = "Uses only the data at these levels.", otherwise = "{}", refers = Refers.LEVELS)
        Map<String, List<String>> where)
        implements FigureSpec, Checked {

    @Override
    public Figure make(String id, Material material) {
        return new MeansFigure(this, material.table(), material.alpha()).make(id);
    }

    @Override
    public void check(Faults faults) {
        faults.addIf(outcomes.isEmpty(), "outcomes", "the figure has no outcome. Name one");
        faults.addIf(where.containsValue(List.of()), "where", "'where' lists no level. Name one");
        faults.addIf(
                series != null && x != null && series.contains(x),
                "series",
                "'" + x + "' is already on the x axis. Remove it here");
    }
}
