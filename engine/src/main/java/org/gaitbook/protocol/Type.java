package org.gaitbook.protocol;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a record as one type of step, metric or analysis. A {@link TypeProvider} registers it. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Type {

    /** The word for it in a protocol. */
    String name();

    /** What it does, as a sentence for the manual. */
    String meaning();
}
