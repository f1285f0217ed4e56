package org.gaitbook.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gaitbook.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command-line arguments that select a study. */
final class StudyOptions {

    @Parameters(index = "0", paramLabel = "PROTOCOL", description = "The protocol file.")
    private Path protocol = Path.of("");

    @Option(names = "--data", paramLabel = "DIR", description = "The folder with the data, in place of data.root.")
    private @Nullable Path data;

    Study open() {
        return Study.open(protocol, Optional.ofNullable(data));
    }

    /** The same arguments, for any current folder. */
    List<String> arguments() {
        String file = protocol.toAbsolutePath().toString();
        return data == null ? List.of(file) : List.of(file, "--data=" + data.toAbsolutePath());
    }

    /** A folder in the current one that is named after the protocol. */
    Path folderNamed(String suffix) {
        return folderNamed(protocol, suffix);
    }

    static Path folderNamed(Path protocol, String suffix) {
        return Path.of(protocol.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "-" + suffix);
    }
}
