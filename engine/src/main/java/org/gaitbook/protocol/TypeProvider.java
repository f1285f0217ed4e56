package org.gaitbook.protocol;

import java.util.List;

/** Offers {@link Type}s to the protocol language. Providers are found by {@link java.util.ServiceLoader}. */
public interface TypeProvider {

    /** Records that are annotated with {@link Type}. The interface that each implements says what kind it is. */
    List<Class<? extends Record>> types();
}
