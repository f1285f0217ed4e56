package org.gaitbook.analyses;

import java.util.List;

/**
 * The layout of one results table of an analysis. Statistics that are not shown still go to the result files.
 *
 * @param id tells it from the analysis's other tables; empty for the first
 * @param termHeading above the terms, or empty if its rows have none
 * @param note what its columns mean, or empty
 * @param adjustment what its adjusted p values are corrected for, or empty if it has no correction
 */
public record Layout(
        String id, String caption, String termHeading, List<Statistic> shown, String note, String adjustment) {

    /** For rows that go to the result files and into no table. */
    public static final Layout FILES_ONLY = new Layout("files-only", "", "", List.of(), "");

    public Layout(String id, String caption, String termHeading, List<Statistic> shown, String note) {
        this(id, caption, termHeading, shown, note, "");
    }
}
