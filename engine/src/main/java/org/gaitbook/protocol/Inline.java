package org.gaitbook.protocol;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the component that holds a {@link Type}, whose keys stand in one mapping with those of the enclosing record.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Inline {

    /** What one of these is called in messages, such as "metric". */
    String noun();

    /** Whether it is written {@code name: {…}} rather than {@code {type: name, …}}. */
    boolean nameFirst() default false;

    /** The type that is meant where none is written; empty if one must be. */
    String otherwise() default "";
}
