package org.gaitbook.recording;

import org.gaitbook.protocol.Cell;

/**
 * One participant in one combination of conditions. The cell has a level for every factor.
 *
 * @param repeat counted from 1 in a study with {@code data.repeats}; otherwise, and once repeats are combined, 0
 */
public record Trial(String participant, Cell cell, int repeat) {

    public Trial(String participant, Cell cell) {
        this(participant, cell, 0);
    }

    /** A run of a model, which has no participant. The result files leave that column empty. */
    public static Trial run(Cell cell) {
        return new Trial("", cell);
    }

    public boolean isRepeat() {
        return repeat > 0;
    }

    public Trial withRepeat(int number) {
        return new Trial(participant, cell, number);
    }

    /** The participant and cell that this trial shares with its other repeats. */
    public Trial withoutRepeat() {
        return withRepeat(0);
    }

    /** For a reader: "older, retest", or "older, retest, repeat 2". It is empty if there is neither to tell. */
    public String cellWords() {
        String levels = cell.levels().isEmpty() ? "" : cell.words();
        return isRepeat() ? levels + (levels.isEmpty() ? "" : ", ") + "repeat " + repeat : levels;
    }

    /** For a reader: "H5 (older, retest)". */
    public String words() {
        return cellWords().isEmpty() ? participant : participant + " (" + cellWords() + ")";
    }
}
