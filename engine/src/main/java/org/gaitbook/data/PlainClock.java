package org.gaitbook.data;

import java.nio.file.Path;
import java.util.List;
import org.gaitbook.data.formats.Clock;
import org.gaitbook.data.formats.TimeColumn;
import org.gaitbook.data.text.HeaderRates;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;

/**
 * Finds the time of each row of a plain table: from the protocol, which is checked against the file's header, or else
 * from the header.
 */
public final class PlainClock {

    /** Lets 148 Hz stand for 148.148 Hz, but not 100 Hz for 102.4 Hz: every duration would be off by as much. */
    private static final double ROUNDED_RATE = 0.005;

    private PlainClock() {}

    /** Times the rows. Of the columns read for the protocol, the last is its column of time, if it names one. */
    public static Clock of(
            TextTable table, TextTable.Columns columns, SignalSource source, Path file, List<Remark> remarks) {
        HeaderRates stated = table.statedRates();
        TimeColumn time = source.time();
        if (time != null) {
            Clock clock = Clock.stamped(
                    columns.values()[columns.values().length - 1],
                    table.holdsDateTimes(table.find(time.column()).orElseThrow())
                            ? 1
                            : time.unit().seconds(),
                    source.statedRate(),
                    row -> Location.at(file, columns.lines()[row]),
                    remarks);
            if (stated.contradict(clock.meanHz(), Clock.RATE_TOLERANCE)) {
                remarks.add(conflict(
                        stated,
                        "the time stamps give " + Digits.significant(clock.meanHz(), 4)
                                + " Hz; the stamps were followed"));
            }
            return clock;
        }
        if (source.rate() == null) {
            double rateHz = stated.certain().orElseThrow(() -> SignalReader.unknownRate(Location.of(file)));
            remarks.add(Remark.note("the rate of " + Digits.plain(rateHz) + " Hz was taken from the file's header"));
            LostPackets.in(table, rateHz).ifPresent(remarks::add);
            return Clock.even(columns.lines().length, rateHz);
        }
        if (stated.contradict(source.rate().value(), ROUNDED_RATE)) {
            remarks.add(conflict(
                    stated,
                    "the protocol states " + source.rate()
                            + "; the protocol was followed, so correct 'rate' if the file is right"));
        }
        LostPackets.in(table, source.rate().value()).ifPresent(remarks::add);
        return Clock.even(columns.lines().length, source.rate().value());
    }

    private static Remark conflict(HeaderRates stated, String other) {
        List<String> rates = stated.hertz().stream()
                .limit(3)
                .map(hertz -> Digits.plain(Math.rint(hertz * 1e4) / 1e4))
                .toList();
        return Remark.flag(Flag.RATE, "the file's header states " + Words.and(rates) + " Hz, but " + other);
    }
}
