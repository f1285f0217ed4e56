package org.gaitbook.recording;

import org.gaitbook.document.Words;
import org.gaitbook.protocol.Cell;

/** One participant in one combination of conditions. The cell has a level for every factor. */
public record Trial(String participant, Cell cell) {

    /** For a reader: "H5 (older, retest)". */
    public String words() {
        if (participant.equals(Participant.MODEL.id())) {
            return cell.levels().isEmpty() ? "The model" : Words.capital(cell.words());
        }
        return cell.levels().isEmpty() ? participant : participant + " (" + cell.words() + ")";
    }
}
