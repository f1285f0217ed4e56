package org.gaitbook.recording;

import org.gaitbook.protocol.Cell;

/** One participant in one combination of conditions. The cell has a level for every factor. */
public record Trial(String participant, Cell cell) {

    /** A run of a model, which has no participant. The result files leave that column empty. */
    public static Trial run(Cell cell) {
        return new Trial("", cell);
    }

    /** For a reader: "H5 (older, retest)". */
    public String words() {
        return cell.levels().isEmpty() ? participant : participant + " (" + cell.words() + ")";
    }
}
