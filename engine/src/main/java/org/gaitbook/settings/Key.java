package org.gaitbook.settings;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The names of the settings. */
enum Key {
    LAB_NAME,
    LOGO,
    PAPER_SIZE,
    TEMPLATE_FOLDER,
    THREADS,
    CACHE_FOLDER,
    CACHE_LIMIT_MB,
    PNG,
    PLUGINS;

    /** As it is written in a file or after {@code --set}. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String environmentVariable() {
        return "GAITBOOK_" + name();
    }

    /** The value in force, as it could be written, or empty. */
    String valueIn(Settings settings) {
        return switch (this) {
            case LAB_NAME -> settings.labName();
            case LOGO -> text(settings.logo());
            case PAPER_SIZE -> settings.paperSize() == PaperSize.A4 ? "A4" : "letter";
            case TEMPLATE_FOLDER -> text(settings.templateFolder());
            case THREADS -> String.valueOf(settings.threads());
            case CACHE_FOLDER -> settings.cache().folder().toString();
            case CACHE_LIMIT_MB -> String.valueOf(settings.cache().limitMb());
            case PNG -> String.valueOf(settings.png());
            case PLUGINS -> text(settings.plugins());
        };
    }

    private static String text(Optional<Path> path) {
        return path.map(Path::toString).orElse("");
    }
}
