package org.gaitbook.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gaitbook.faults.Refusal;
import org.gaitbook.plugin.Plugins;
import org.gaitbook.results.Results;
import org.gaitbook.settings.Settings;
import org.gaitbook.study.Progress;
import org.gaitbook.study.Publisher;
import org.gaitbook.study.Study;
import org.gaitbook.study.Workers;

/**
 * One study, ready to run. It is immutable, uses no cache and prints nothing.
 *
 * <pre>{@code
 * StudyResults results = Gaitbook.protocol(Path.of("study.yaml")).data(Path.of("recordings")).run();
 * }</pre>
 */
@SuppressWarnings("try") // plug-ins serve by being open
public final class Gaitbook {

    private final Path protocol;
    private final Optional<Path> data;
    private final Optional<Path> plugins;

    private Gaitbook(Path protocol, Optional<Path> data, Optional<Path> plugins) {
        this.protocol = protocol;
        this.data = data;
        this.plugins = plugins;
    }

    /** The study of this protocol file, which is not read yet. */
    public static Gaitbook protocol(Path file) {
        return new Gaitbook(file, Optional.empty(), Optional.empty());
    }

    /** The same study with its data in this folder, in place of {@code data.root}. */
    public Gaitbook data(Path folder) {
        return new Gaitbook(protocol, Optional.of(folder), plugins);
    }

    /** The same study with the plug-ins of this folder, in place of any that the user's settings name. */
    public Gaitbook plugins(Path folder) {
        return new Gaitbook(protocol, data, Optional.of(folder));
    }

    /**
     * Computes the results, and writes nothing.
     *
     * @throws GaitbookException with every fault of the protocol or the data
     */
    public StudyResults run() {
        try (Plugins open = loadPlugins()) {
            Study study = Study.open(protocol, data);
            Results results = study.run(new Workers(settings(study).threads(), Progress.SILENT));
            return new StudyResults(results, results.warnings());
        } catch (Refusal e) {
            throw new GaitbookException(e);
        }
    }

    /**
     * Computes the results, and writes the result files and the report into a folder, as the command {@code run} does.
     *
     * @throws GaitbookException with every fault of the protocol or the data
     * @throws IOException if the folder cannot be written
     */
    public StudyResults run(Path out) throws IOException {
        try (Plugins open = loadPlugins()) {
            Study study = Study.open(protocol, data);
            Publisher.Published published = new Publisher(settings(study), Progress.SILENT).run(study, out);
            return new StudyResults(published.results(), published.warnings());
        } catch (Refusal e) {
            throw new GaitbookException(e);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Plugins loadPlugins() {
        return Plugins.load(plugins.or(() -> Settings.pluginFolder(List.of())));
    }

    private static Settings settings(Study study) {
        return Settings.load(study.checked().folder(), List.of());
    }
}
