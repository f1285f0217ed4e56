package org.gaitbook.cache;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gaitbook.protocol.Sha256;
import org.gaitbook.protocol.Version;

/** Identifies this build of gaitbook by its version and a hash of its jar, whatever the jar's location. */
final class EngineIdentity {

    private EngineIdentity() {}

    /** The jar's manifest names each library with its version, so those count too. */
    static ContentKey ofThisBuild() throws IOException {
        try {
            return of(Version.number(), Path.of(code()));
        } catch (URISyntaxException e) {
            throw new IOException("gaitbook's own code cannot be found", e);
        }
    }

    /** The jar, or the folder of classes, that is running. */
    static URI code() throws URISyntaxException {
        return EngineIdentity.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI();
    }

    static ContentKey of(String version, Path code) throws IOException {
        ContentKey key = ContentKey.EMPTY.and(version);
        try (Stream<Path> all = Files.walk(code.toRealPath())) {
            for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                key = key.and(code.toRealPath().relativize(file).toString()).and(Sha256.of(Files.readAllBytes(file)));
            }
        }
        return key;
    }
}
