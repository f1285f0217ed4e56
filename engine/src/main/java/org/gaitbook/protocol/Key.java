package org.gaitbook.protocol;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a record component as a protocol key, named like the component in snake case. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {

    /** What the key means, as a sentence for the manual. */
    String value();

    /** The default, in YAML. A key with no default is required, unless its type is nullable. */
    String otherwise() default "";

    /** The kinds of unit that a {@link Quantity} may have. */
    Quantity.Kind[] units() default {};

    /** The least value allowed, for a number or each number of a list. */
    double min() default Double.NEGATIVE_INFINITY;

    double max() default Double.POSITIVE_INFINITY;

    /** A bound that the value must exceed. */
    double above() default Double.NEGATIVE_INFINITY;

    double below() default Double.POSITIVE_INFINITY;

    /** What the value names, so that a name which is not declared can be refused. */
    Refers refers() default Refers.NOTHING;

    /** Whether a plain value in place of the whole record stands for this key. */
    boolean shorthand() default false;

    /** Whether a list of one is filled in as its item alone, so that paths to the item's keys have no number. */
    boolean bare() default false;
}
