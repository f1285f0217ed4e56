package org.gaitbook.protocol;

import java.util.List;

/** A step, metric or analysis: something that a paper's Methods section must describe. */
public interface Method {

    /**
     * What was done, with every parameter that decides a number. Actions are told in the passive with "was" or "were",
     * and definitions in the present, so that the text can also be put in the future tense.
     */
    String methods();

    /** The works that {@link #methods()} cites. */
    default List<Citation> citations() {
        return List.of();
    }

    /** The word for this type in a protocol. */
    default String typeName() {
        return getClass().getAnnotation(Type.class).name();
    }
}
