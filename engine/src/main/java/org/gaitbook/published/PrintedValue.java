package org.gaitbook.published;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaitbook.protocol.BadValue;
import org.gaitbook.protocol.Spelled;

/**
 * A value as a paper prints it. It is kept as text, because 0.030 says more than 0.03.
 *
 * @param numbers the value, then its spread or the two ends of its interval; for a bound or range, its ends
 * @param marks the signs of significance after it
 */
@Spelled("a printed value, such as 1.07 (0.08)*, 0.9 (0.8 to 0.95), < .001 or not significant")
public record PrintedValue(String text, Form form, List<BigDecimal> numbers, String marks) {
    private static final String NUMBER = "([-+]?(?:\\d{1,20}(?:\\.\\d{1,20})?|\\.\\d{1,20})(?:[eE][-+]?\\d{1,2})?)";
    private static final String MARKS = " *([*$#†‡§¶^+&@a-d]*)";

    /** The ways of printing a value. */
    public enum Form {
        NUMBER_ALONE(NUMBER + MARKS),
        WITH_SPREAD(NUMBER + " *(?:\\( *" + NUMBER + " *\\)|± *" + NUMBER + ")" + MARKS),
        WITH_INTERVAL(NUMBER + " *\\( *" + NUMBER + " to " + NUMBER + " *\\)" + MARKS),
        BELOW("< *" + NUMBER + MARKS),
        AT_MOST("≤ *" + NUMBER + MARKS),
        ABOVE("> *" + NUMBER + MARKS),
        AT_LEAST("≥ *" + NUMBER + MARKS),
        RANGE(NUMBER + " to " + NUMBER + MARKS),
        SIGNIFICANT("significant()"),
        NOT_SIGNIFICANT("not significant()"),
        /** An empty cell of a table. */
        NONE("none()");

        private final Pattern pattern;

        Form(String pattern) {
            this.pattern = Pattern.compile(pattern);
        }
    }

    public static PrintedValue parse(String text) {
        String plain = text.strip()
                .replace('−', '-')
                .replace("+/-", "±")
                .replace("<=", "≤")
                .replace(">=", "≥");
        for (Form form : Form.values()) {
            Matcher match = form.pattern.matcher(plain);
            if (match.matches()) {
                List<BigDecimal> numbers = IntStream.range(1, match.groupCount())
                        .mapToObj(match::group)
                        .filter(Objects::nonNull)
                        .map(BigDecimal::new)
                        .toList();
                return new PrintedValue(text.strip(), form, numbers, match.group(match.groupCount())).sound();
            }
        }
        throw new BadValue("'" + text + "' is not a printed value. Write it with no unit, as 1.07, 1.07 (0.08)*,"
                + " 900 ± 14, 0.9 (0.8 to 0.95), < .001, .008 to .028, significant, not significant or none");
    }

    private PrintedValue sound() {
        if (form == Form.WITH_SPREAD && numbers.get(1).signum() < 0) {
            throw new BadValue("'" + text + "' has a negative SD or SE. Remove its sign");
        }
        int last = numbers.size() - 1;
        if ((form == Form.WITH_INTERVAL || form == Form.RANGE)
                && numbers.get(last - 1).compareTo(numbers.get(last)) > 0) {
            throw new BadValue("'" + text + "' has its higher end first. Swap them");
        }
        return this;
    }

    /** The text without its marks. */
    public String unmarked() {
        return text.substring(0, text.length() - marks.length()).strip();
    }

    /** Whether a value rounds to a printed one. A value exactly halfway may have been rounded either way. */
    static boolean roundsTo(double value, BigDecimal printed) {
        return Double.isFinite(value)
                && BigDecimal.valueOf(value)
                                .subtract(printed)
                                .abs()
                                .compareTo(BigDecimal.valueOf(5, printed.scale() + 1))
                        <= 0;
    }

    /** Whether a value rounds to this number, or meets this bound; {@code alpha} decides what is significant. */
    boolean isMetBy(double value, double alpha) {
        double first = numbers.isEmpty() ? alpha : numbers.get(0).doubleValue();
        return switch (form) {
            case NUMBER_ALONE, WITH_SPREAD, WITH_INTERVAL -> roundsTo(value, numbers.get(0));
            case BELOW, SIGNIFICANT -> value < first;
            case AT_MOST -> value <= first;
            case ABOVE -> value > first;
            case AT_LEAST, NOT_SIGNIFICANT -> value >= first;
            case RANGE ->
                (value >= first && value <= numbers.get(1).doubleValue())
                        || numbers.stream().anyMatch(end -> roundsTo(value, end));
            case NONE -> false;
        };
    }

    @Override
    public String toString() {
        return text;
    }
}
