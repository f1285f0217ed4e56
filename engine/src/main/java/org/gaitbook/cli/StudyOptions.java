package org.gaitbook.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.gaitbook.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a study. */
final class StudyOptions {

    @Parameters(index = "0", paramLabel = "PROTOCOL", description = "The protocol file.")
    private Path protocol = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = "The folder with the data, in place of data.root.")
    private @Nullable Path data;

    Study open() {
        return Study.open(protocol, Optional.ofNullable(data));
    }

    /** A folder in the current one that is named after the protocol. */
    Path folderNamed(String suffix) {
        return folderNamed(protocol, suffix);
    }

    static Path folderNamed(Path protocol, String suffix) {
        return Path.of(protocol.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "-" + suffix);
    }
}
