package org.gaitbook.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** The version of gaitbook. */
public final class Version {

    private Version() {}

    public static String number() {
        try (InputStream in =
                Objects.requireNonNull(Version.class.getResourceAsStream("/org/gaitbook/build.properties"))) {
            Properties build = new Properties();
            build.load(in);
            return build.getProperty("version", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
