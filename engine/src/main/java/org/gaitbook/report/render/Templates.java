package org.gaitbook.report.render;

import freemarker.cache.StringTemplateLoader;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/**
 * The bundled templates, with a lab's files in place of those of the same name. All are read beforehand and FreeMarker
 * gets no access to the disk, so a template can include nothing else.
 */
final class Templates {

    private static final List<String> BUNDLED = List.of(
            "report.ftlh",
            "title.ftlh",
            "blocks.ftlh",
            "table.ftlh",
            "common.css",
            "screen.css",
            "print.css",
            "lab.css");

    private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    private final Optional<Path> labFolder;

    Templates(Optional<Path> labFolder) {
        this.labFolder = labFolder;
        StringTemplateLoader sources = new StringTemplateLoader();
        BUNDLED.forEach(name -> sources.putTemplate(name, source(name)));
        configuration.setTemplateLoader(sources);
        configuration.setObjectWrapper(new RecordWrapper());
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setAPIBuiltinEnabled(false);
        configuration.setLocalizedLookup(false);
        configuration.setLocale(Locale.ROOT);
        configuration.setNumberFormat("c");
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
    }

    String fill(String name, View.Page page) {
        StringWriter out = new StringWriter();
        try {
            configuration.getTemplate(name).process(page, out);
        } catch (TemplateException e) {
            if (e.getCause() instanceof ParseException cause) {
                throw fault(cause.getTemplateName(), cause.getLineNumber(), cause.getEditorMessage(), e);
            }
            throw fault(
                    Objects.requireNonNullElse(e.getTemplateSourceName(), name),
                    Objects.requireNonNullElse(e.getLineNumber(), 0),
                    e.getMessageWithoutStackTop(),
                    e);
        } catch (ParseException e) {
            throw fault(name, e.getLineNumber(), e.getEditorMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** A template that fails is the lab's to mend if it has any of its own, and otherwise a bug. */
    RuntimeException fault(String name, int line, String problem, Exception cause) {
        if (labFolder.isEmpty()) {
            return new IllegalStateException(problem, cause);
        }
        String summary = problem.split("\\R----", 2)[0].replaceAll("\\s+", " ").strip();
        return Refusal.protocol(
                Location.at(labFolder.get().resolve(name), line),
                "the template cannot be used: " + summary + " Mend it, or remove it to use the bundled one.");
    }

    private String source(String name) {
        Optional<Path> own = labFolder
                .map(folder -> folder.resolve(name))
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS));
        if (own.isPresent()) {
            return labSource(own.get());
        }
        try (InputStream in =
                Objects.requireNonNull(Templates.class.getResourceAsStream("/org/gaitbook/templates/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String labSource(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            throw Refusal.protocol(
                    Location.of(file), "a template must be an ordinary file, not a link or a folder. Put a copy here.");
        }
        try {
            return Files.readString(file).replaceFirst("^\uFEFF", "");
        } catch (IOException e) {
            throw Refusal.protocol(
                    Location.of(file),
                    "the template cannot be read. Save it as UTF-8 text in a file that you may read.");
        }
    }
}
