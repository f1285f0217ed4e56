package org.gaitbook.cache;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Stores computed results under a hash of all their inputs, so that they can be reused. Called from several threads.
 */
public interface Memo {

    /**
     * The answer that is remembered under this key, or else that of the work.
     *
     * @param key a SHA-256 of the content that the answer depends on, which leaves out which gaitbook this is
     */
    <T extends Record> T recall(String key, Class<T> kind, Supplier<T> work);

    /** Remembers for as long as memory allows. */
    static Memo inMemory() {
        Map<String, SoftReference<Record>> answers = new ConcurrentHashMap<>();
        return new Memo() {
            @Override
            public <T extends Record> T recall(String key, Class<T> kind, Supplier<T> work) {
                SoftReference<Record> kept = answers.get(key);
                Record known = kept == null ? null : kept.get();
                if (known != null) {
                    return kind.cast(known);
                }
                T answer = work.get();
                answers.put(key, new SoftReference<>(answer));
                return answer;
            }
        };
    }
}
