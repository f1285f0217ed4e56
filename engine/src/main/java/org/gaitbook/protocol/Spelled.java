package org.gaitbook.protocol;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a value that is written as one piece of text. The class has a {@code public static parse(String)} that throws
 * {@link BadValue}, and its {@code toString} gives that text back.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Spelled {

    /** How it is written, such as "a whole number or auto". */
    String value();
}
