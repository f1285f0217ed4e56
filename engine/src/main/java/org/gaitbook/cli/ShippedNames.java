package org.gaitbook.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.gaitbook.study.ShippedProtocols;

/** The names of the shipped protocols, for help texts. */
final class ShippedNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        try {
            return ShippedProtocols.names().iterator();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
