package org.gaitbook.protocol;

/** A published work, as the text names it ("Costa et al., 2002") and as the reference list prints it. */
public record Citation(String inText, String reference) {

    @Override
    public String toString() {
        return "(" + inText + ")";
    }
}
