import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.gaitbook.api.Gaitbook;
import org.gaitbook.api.GaitbookException;
import org.gaitbook.api.StudyResults;

/** A program written against release 0.1.0, which uses all of its API. With 0.1.0 it printed program-output.txt. */
public final class Program {

    public static void main(String[] arguments) throws IOException {
        lines(Path.of(arguments[0]), Path.of(arguments[1])).forEach(System.out::println);
    }

    public static List<String> lines(Path study, Path out) throws IOException {
        List<String> lines = new ArrayList<>();
        Gaitbook gaitbook = Gaitbook.protocol(study.resolve("study.yaml")).data(study.resolve("data"));
        StudyResults results = gaitbook.run();
        for (StudyResults.MetricValue m : results.metrics()) {
            OptionalInt episode = m.episode();
            lines.add(join(m.participant(), m.levels(), episode, m.outcome(), digits(m.value()), m.unit(), m.note()));
        }
        for (StudyResults.StatisticValue s : results.statistics()) {
            Map<String, String> stratum = s.stratum();
            if (s.note().isEmpty()) {
                lines.add(join(s.analysis(), s.outcome(), stratum, s.term(), s.statistic(), digits(s.value())));
            }
        }
        for (StudyResults.Excluded e : results.exclusions()) {
            lines.add(join(e.participant(), e.levels(), e.file(), e.rule(), e.reason()));
        }
        List<String> warnings = gaitbook.run(out).warnings();
        lines.add(join("simulated", results.simulated(), "warnings", warnings.size() >= 0));
        lines.add(join(
                new StudyResults.MetricValue("P", Map.of(), OptionalInt.empty(), "o", OptionalDouble.of(1), "s", ""),
                new StudyResults.StatisticValue("a", "o", Map.of(), "t", "p", OptionalDouble.of(1), ""),
                new StudyResults.Excluded("P", Map.of(), "f", "r", "why")));
        try {
            Gaitbook.protocol(study.resolve("absent.yaml")).run();
        } catch (GaitbookException e) {
            List<String> faults = e.faults();
            lines.add(join("refused", e.inProtocol(), faults.size()));
        }
        return lines;
    }

    private static String digits(OptionalDouble value) {
        return value.isPresent() ? String.format(Locale.ROOT, "%.7g", value.getAsDouble()) : "";
    }

    private static String join(Object... cells) {
        return List.of(cells).toString();
    }
}
