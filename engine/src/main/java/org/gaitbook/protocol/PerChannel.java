package org.gaitbook.protocol;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One value for all channels, or a mapping with a value for each. */
public record PerChannel<T>(Optional<T> all, Map<String, T> each) {

    public boolean covers(String channel) {
        return all.isPresent() || each.containsKey(channel);
    }

    public T of(String channel) {
        return all.orElseGet(() -> Objects.requireNonNull(each.get(channel)));
    }
}
