package org.gaitbook.cli;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import tech.tablesaw.api.Table;

/** The class path that Java was started with. */
final class ClassPath {

    private static final String PROPERTY = "java.class.path";
    private static final String AT_START = System.getProperty(PROPERTY);

    private ClassPath() {}

    static String atStart() {
        return AT_START;
    }

    /**
     * On first use Tablesaw searches every jar in the property {@code java.class.path} for file readers, which costs
     * about half a second. This leaves it only its own jar; Java has read the property already. For the command alone:
     * the API must not change its host's properties.
     */
    static void hideFromTablesaw() {
        CodeSource source = Table.class.getProtectionDomain().getCodeSource();
        try {
            if (source != null) {
                System.setProperty(
                        PROPERTY, Path.of(source.getLocation().toURI()).toString());
            }
        } catch (URISyntaxException | IllegalArgumentException e) {
            // The search then takes longer, and finds the same.
        }
    }
}
