package org.gaitbook.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gaitbook.document.Words;
import org.gaitbook.report.Audience;
import org.gaitbook.settings.Settings;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that request output in addition to the full report. */
final class ReportOptions {
    @Option(
            names = "--report",
            paramLabel = "AUDIENCE",
            converter = ByWord.class,
            description = "Also writes the report for ethics or grant. May be repeated.")
    private List<Audience> audiences = new ArrayList<>();

    @Option(names = "--png", description = "Also writes each figure as PNG at 300 dpi.")
    private boolean png;

    Settings applyTo(Settings settings) {
        return png ? settings.withPng() : settings;
    }

    Set<Audience> audiences() {
        return new TreeSet<>(audiences);
    }

    /** The same flags, for another command line. */
    List<String> arguments() {
        List<String> words = new ArrayList<>();
        audiences().forEach(audience -> words.add("--report=" + audience.word()));
        if (png) {
            words.add("--png");
        }
        return words;
    }

    void announce(Terminal terminal, Path out) {
        audiences()
                .forEach(each -> terminal.say(Words.capital(each.word()) + " report: "
                        + out.resolve(each.word() + ".html") + " and " + out.resolve(each.word() + ".pdf")));
    }

    static final class ByWord implements ITypeConverter<Audience> {
        @Override
        public Audience convert(String word) {
            return Arrays.stream(Audience.values())
                    .filter(each -> each.word().equals(word))
                    .findFirst()
                    .orElseThrow(() ->
                            new TypeConversionException("there is no report '" + word + "'. Write ethics or grant"));
        }
    }
}
