package org.gaitbook.data.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The sampling rates that the lines above a table state.
 *
 * @param hertz each different rate, in the order of the file
 * @param labelled whether they are called sampling rates; a bare "100 Hz" could be the frequency of something else
 */
public record HeaderRates(List<Double> hertz, boolean labelled) {

    /** No recording of gait is sampled more slowly. */
    public static final double SLOWEST_HZ = 5;

    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final int LONGEST_LINE = 2000;

    /** A bare frequency below this is rather that of steps, a metronome or a filter. */
    private static final double SLOWEST_BARE_HZ = 20;

    private static final String NUMBER = "(?<number>\\d{1,7}(?:[.,]\\d+)?(?:e[-+]?\\d{1,3})?)";
    private static final String PER_SECOND = "fps|sps|(?:samples|frames) ?(?:/|per) ?s(?:ec(?:ond)?)?";
    private static final String HERTZ = "k?hz|hertz|" + PER_SECOND;
    private static final String SECONDS = "[mµu]?s(?:ecs?|econds?)?|milliseconds?";

    /** "Rate" and "frequency" alone count only where no word comes before them, as one does in "heart rate". */
    private static final String RATE = "(?:(?:sampl(?:e|es|ing)|update|output|data|frame|measurement|acquisition"
            + "|recording|capture|logging|scan)[ _.-]?(?:rate|freq(?:uency|\\.)?)|samples[ _]per[ _]sec(?:ond)?"
            + "|(?:abtast|sample|mess)(?:rate|frequenz|frequentie)|fr[ée]quence d.[ée]chantillonnage"
            + "|frecuencia de muestreo|frequenza di campionamento|(?<!\\p{L})(?:f_?s|odr|s_?rate)"
            + "|(?<![\\p{L}_-]|\\p{L} )(?:rate|freq(?:uency|uenz)?|sampling|fps))";

    private static final String INTERVAL =
            "(?:(?:sampl(?:e|ing))[ _-]?(?:interval|period|time)|time[ _]?step|(?<!\\p{L})(?:dt|delta[ _]?t))";

    private static final List<Pattern> LABELLED = List.of(
            labelled(RATE, HERTZ),
            Pattern.compile(
                    "(?:sampled|recorded|acquired|collected|captured|logged|ActiGraph.{0,150}?) (?:at|to|with|@) ?"
                            + NUMBER + " ?(?<unit>" + HERTZ + ")",
                    FLAGS),
            Pattern.compile(
                    "(?<![\\d.])" + NUMBER + " ?(?<unit>" + PER_SECOND + "|k?hz(?= sampl(?:e|ing)(?! ?\\w+ ?[:=])))\\b",
                    FLAGS));
    private static final Pattern PERIOD = labelled(INTERVAL, SECONDS);
    private static final Pattern LABEL_ALONE = Pattern.compile(RATE + "[ _]?[(\\[]?(?:hz)?[)\\]]?", FLAGS);
    private static final Pattern BARE = Pattern.compile(
            "(?<![\\d.])" + NUMBER + " ?(?<unit>k?hz)\\b(?![ -]*(?:low|high|band|cut|notch|butter|filter|[lh]pf))",
            FLAGS);
    private static final Pattern OTHER_FREQUENCY = Pattern.compile(
            "filter|pass|cut|notch|band|butter|[lh]pf|mains|\\bline|stimul|vibrat|metronome|clock|cpu", FLAGS);

    private static final Pattern OTHER_UNIT =
            Pattern.compile(" ?(?:[%/:]|(?:[bsr]pm|steps|beats|strides|baud|[km]?bps|k?bits?|m?s|mhz|per)\\b)", FLAGS);

    private static Pattern labelled(String label, String units) {
        return Pattern.compile(
                label + "(?:[ _]?(?:in )?[(\\[]?(?<before>" + units
                        + ")[)\\]]?)?(?<gap>(?:[\\s:=,;|\"']|is|of|was){0,12})" + NUMBER
                        + "[\\s,;\"]{0,3}[(\\[]?(?:(?<unit>" + units + ")\\b)?",
                FLAGS);
    }

    public static HeaderRates in(String head) {
        List<String> lines = head.lines()
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                .toList();
        List<Double> called = new ArrayList<>();
        List<Double> bare = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            for (Pattern pattern : LABELLED) {
                for (Matcher found = pattern.matcher(line); found.find(); ) {
                    boolean afterLabel = pattern.equals(LABELLED.get(0));
                    if (!afterLabel || !ofSomethingElse(found, line)) {
                        called.add(hertz(found, afterLabel));
                    }
                }
            }
            for (Matcher found = PERIOD.matcher(line); found.find(); ) {
                called.add(1 / seconds(found));
            }
            if (i + 1 < lines.size()) {
                called.addAll(belowLabels(line, lines.get(i + 1)));
            }
            int from = 0;
            for (Matcher found = BARE.matcher(line); found.find(); from = found.end()) {
                if (hertz(found, false) >= SLOWEST_BARE_HZ
                        && !OTHER_FREQUENCY
                                .matcher(line)
                                .region(from, found.start())
                                .find()) {
                    bare.add(hertz(found, false));
                }
            }
        }
        List<Double> rates = valid(called);
        return rates.isEmpty() ? new HeaderRates(valid(bare), false) : new HeaderRates(rates, true);
    }

    /** As in "Rate: 72 bpm", "Low-pass: frequency 20 Hz", or a column named FS10. */
    private static boolean ofSomethingElse(Matcher found, String line) {
        boolean unitless = unit(found).isEmpty();
        return (unitless
                        && (found.group("gap").isEmpty()
                                || OTHER_UNIT
                                        .matcher(line)
                                        .region(found.end("number"), line.length())
                                        .lookingAt()))
                || (found.group().matches("(?i)freq.*")
                        && OTHER_FREQUENCY
                                .matcher(line)
                                .region(0, found.start())
                                .find());
    }

    /** The rate to go by, if the header leaves no doubt. */
    public OptionalDouble certain() {
        return labelled && !hertz.isEmpty() && hertz.stream().allMatch(rate -> Math.abs(rate / hertz.get(0) - 1) < 1e-3)
                ? OptionalDouble.of(hertz.get(0))
                : OptionalDouble.empty();
    }

    /** Whether rates are stated, and none is within this part of the given one. */
    public boolean contradict(double rateHz, double tolerance) {
        return !hertz.isEmpty() && hertz.stream().allMatch(rate -> Math.abs(rateHz / rate - 1) > tolerance);
    }

    private static List<Double> valid(List<Double> rates) {
        return rates.stream()
                .filter(rate -> rate >= SLOWEST_HZ && Double.isFinite(rate))
                .distinct()
                .toList();
    }

    /** Some headers are a row of keys above a row of values. */
    private static List<Double> belowLabels(String upper, String lower) {
        String separator = upper.contains("\t") ? "\t" : upper.contains(";") ? ";" : ",";
        String[] keys = upper.replace("\"", "").split(separator, -1);
        String[] values = lower.replace("\"", "").split(separator, -1);
        List<Double> rates = new ArrayList<>();
        for (int i = 0; keys.length == values.length && i < keys.length; i++) {
            if (LABEL_ALONE.matcher(keys[i].strip()).matches()) {
                rates.add(Numbers.written(values[i]).value());
            }
        }
        return rates;
    }

    private static double hertz(Matcher found, boolean afterLabel) {
        String unit = afterLabel ? unit(found) : found.group("unit");
        return number(found, afterLabel) * (unit.equalsIgnoreCase("khz") ? 1000 : 1);
    }

    /** NaN without a unit, since 10 could be seconds or milliseconds. */
    private static double seconds(Matcher found) {
        String unit = unit(found);
        double tick = unit.isEmpty() ? Double.NaN : unit.matches("(?i)m.*") ? 1e-3 : unit.matches("(?i)s.*") ? 1 : 1e-6;
        return number(found, true) * tick;
    }

    private static String unit(Matcher found) {
        String after = found.group("unit");
        String before = found.group("before");
        return after != null ? after : before != null ? before : "";
    }

    /** In "Rate,100,100" the comma separates cells, and in "1,000 Hz" thousands. */
    private static double number(Matcher found, boolean afterLabel) {
        String number = found.group("number");
        if (afterLabel && found.group("gap").strip().endsWith(",") && found.group("unit") == null) {
            return Numbers.parse(number.replaceFirst(",.*", ""));
        }
        boolean thousands = number.matches("[1-9],\\d{3}") && !"khz".equalsIgnoreCase(found.group("unit"));
        return Numbers.parse(number.replace(",", thousands ? "" : "."));
    }
}
