package org.gaitbook.data.text;

import java.util.ServiceLoader;

/** A binary format that is read elsewhere, but cannot serve as a table. Formats are found by {@link ServiceLoader}. */
public interface BinaryFormat {

    boolean recognises(DataFolder.Content content);

    /** What to tell someone who gave such a file where a table is needed. */
    String notATable();

    /** Why a binary file cannot serve as a table, with the remedy. */
    static String whyNotATable(DataFolder.Content content) {
        return ServiceLoader.load(BinaryFormat.class, BinaryFormat.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .filter(format -> format.recognises(content))
                .map(BinaryFormat::notATable)
                .findFirst()
                .orElse(
                        "this is not a text table, nor any format that gaitbook knows. Export it as CSV from the program that made it");
    }
}
