package org.gaitbook.protocol;

import java.util.List;

/** A step, metric or analysis: something that a paper's Methods section must describe. */
public interface Method {

    /**
     * What was or will be done, with every parameter that decides a number. Actions are told in the passive, with
     * {@link Tense#was} or {@link Tense#were}, and definitions in the present.
     */
    String methods(Tense tense);

    /** The works that {@link #methods} cites. */
    default List<Citation> citations() {
        return List.of();
    }

    /** The word for this type in a protocol. */
    default String typeName() {
        return getClass().getAnnotation(Type.class).name();
    }
}
