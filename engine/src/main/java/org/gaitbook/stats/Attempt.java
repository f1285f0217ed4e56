package org.gaitbook.stats;

import java.util.Optional;
import java.util.function.Supplier;
import org.gaitbook.faults.Undefined;

/** A part of a result that may have no meaning while the rest stands: a value, or the reason why there is none. */
public sealed interface Attempt<T> {

    /** The value; throws {@link Undefined} with the reason where there is none. */
    T get();

    /** The value, where there is one. */
    Optional<T> optional();

    /** Why there is no value; empty where there is one. */
    Optional<String> whyNot();

    /** Runs a computation, keeping its reason if it is {@link Undefined}. */
    static <T> Attempt<T> of(Supplier<T> computation) {
        try {
            return new Computed<>(computation.get());
        } catch (Undefined undefined) {
            return new NotComputed<>(undefined.reason());
        }
    }

    /** The value exists. */
    record Computed<T>(T value) implements Attempt<T> {
        @Override
        public T get() {
            return value;
        }

        @Override
        public Optional<T> optional() {
            return Optional.of(value);
        }

        @Override
        public Optional<String> whyNot() {
            return Optional.empty();
        }
    }

    /** The value has no meaning. */
    record NotComputed<T>(String reason) implements Attempt<T> {
        @Override
        public T get() {
            throw new Undefined(reason);
        }

        @Override
        public Optional<T> optional() {
            return Optional.empty();
        }

        @Override
        public Optional<String> whyNot() {
            return Optional.of(reason);
        }
    }
}
