package org.gaitbook.data.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitbook.faults.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Turns one column's date-time stamps, given in order, into seconds from the first. Only differences count, so 01/02/2024
 * needs an order of day and month only where the date changes.
 */
public final class DateTimes {

    private static final Pattern STAMP = Pattern.compile(
            "(?:(?<date>\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4})(?:T|_|,? +))?"
                    + "(?<hour>[01]?\\d|2[0-3]):(?<minute>[0-5]\\d):(?<second>[0-5]\\d)"
                    + "(?:[.,](?<fraction>\\d{1,12})|:(?<milli>\\d{3}))? ?(?<half>[AP]M)?"
                    + " ?(?:Z|UTC|GMT)?(?<offset>[-+]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);

    private static final String MONTH =
            "(?:jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\\p{L}{0,6}";
    private static final Pattern DATE_OR_TIME = Pattern.compile(
            "\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}(?:[T ].*)?|\\d+:\\d\\d(?::\\d\\d)?(?:[.,]\\d+)?(?: ?[AP]M)?"
                    + "|\\d{1,2}[-. ]+" + MONTH + "(?:[-. ]+\\d{2,4})?|" + MONTH + "[-. ]+\\d{1,4}",
            Pattern.CASE_INSENSITIVE);

    private static final int HOUR = 3600;
    private static final int DAY = 24 * HOUR;

    /** The whole seconds are of the day, and less the offset from UTC. */
    private record Stamp(String date, long seconds, double fraction, boolean zoned) {}

    private @Nullable Stamp first;
    private @Nullable Stamp last;
    private long days;

    static boolean isStamp(String cell) {
        return cell.indexOf(':') > 0 && STAMP.matcher(cell).matches();
    }

    /** Also as a spreadsheet shows a number such as 1.2 that it took for a date: 1-Feb. */
    static boolean isDateOrTime(String cell) {
        return isStamp(cell) || DATE_OR_TIME.matcher(cell).matches();
    }

    /** The seconds from the first stamp that was given. */
    double seconds(String cell, Function<String, Refusal> refusal) {
        try {
            Stamp stamp = parse(cell);
            Stamp origin = first == null ? stamp : first;
            Stamp before = last == null ? stamp : last;
            if (stamp.zoned() != origin.zoned()
                    || stamp.date().isEmpty() != origin.date().isEmpty()) {
                throw new DateTimeException(cell);
            }
            days += daysBetween(before, stamp)
                    .orElseThrow(() -> refusal.apply("could have the day or the month first, and the date changes here."
                            + " Write dates as 2024-02-01"));
            first = origin;
            last = stamp;
            return (days * DAY + stamp.seconds() - origin.seconds()) + (stamp.fraction() - origin.fraction());
        } catch (DateTimeException e) {
            throw refusal.apply("is not a date and time like the others. Write all as 2024-02-01 13:05:09.250");
        }
    }

    private static Stamp parse(String cell) {
        Matcher parts = STAMP.matcher(cell);
        if (!parts.matches()) {
            throw new DateTimeException(cell);
        }
        long hour = Long.parseLong(parts.group("hour"));
        if (parts.group("half") != null) {
            hour = hour % 12 + (parts.group("half").equalsIgnoreCase("PM") ? 12 : 0);
        }
        String offset = parts.group("offset");
        String fraction = parts.group(parts.group("milli") == null ? "fraction" : "milli");
        return new Stamp(
                Objects.requireNonNullElse(parts.group("date"), ""),
                hour * HOUR
                        + Long.parseLong(parts.group("minute")) * 60
                        + Long.parseLong(parts.group("second"))
                        - (offset == null ? 0 : ZoneOffset.of(offset).getTotalSeconds()),
                fraction == null ? 0 : Numbers.parse("0." + fraction),
                offset != null);
    }

    private static Optional<Long> daysBetween(Stamp before, Stamp after) {
        boolean pastMidnight = after.seconds() + DAY - before.seconds() < HOUR;
        if (before.date().equals(after.date())) {
            return Optional.of(after.date().isEmpty() && pastMidnight ? 1L : 0L);
        }
        Set<Long> readings = new HashSet<>();
        for (boolean dayFirst : List.of(true, false)) {
            day(before.date(), dayFirst)
                    .ifPresent(from -> day(after.date(), dayFirst).ifPresent(to -> readings.add(to - from)));
        }
        if (readings.isEmpty()) {
            throw new DateTimeException(after.date());
        }
        return readings.stream()
                .filter(days -> readings.size() == 1 || (days == 1 && pastMidnight))
                .findFirst();
    }

    private static Optional<Long> day(String date, boolean dayFirst) {
        int[] parts =
                Arrays.stream(date.split("[-/.]")).mapToInt(Integer::parseInt).toArray();
        try {
            return Optional.of((parts[0] > 31
                            ? LocalDate.of(parts[0], parts[1], parts[2])
                            : LocalDate.of(parts[2], parts[dayFirst ? 1 : 0], parts[dayFirst ? 0 : 1]))
                    .toEpochDay());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
