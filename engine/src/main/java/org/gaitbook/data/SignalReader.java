package org.gaitbook.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gaitbook.data.formats.Clock;
import org.gaitbook.data.formats.RecordingFormats;
import org.gaitbook.data.formats.StoredRecording;
import org.gaitbook.data.formats.TimeColumn;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.data.text.MissingCodes;
import org.gaitbook.data.text.TextTable;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.recording.Channel;
import org.gaitbook.recording.GivenEvent;
import org.gaitbook.recording.Recording;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Signals;

/** Reads one recording of sampled channels, with its events. */
public final class SignalReader {

    private SignalReader() {}

    public static Recording read(DataFolder.Content content, Optional<DataFolder.Content> events, SignalSource source) {
        return read(content, events, source, new ArrayList<>());
    }

    /** The same, adding what seems not to have been measured to {@code dropouts}. */
    public static Recording read(
            DataFolder.Content content,
            Optional<DataFolder.Content> events,
            SignalSource source,
            List<Dropout> dropouts) {
        List<Remark> remarks = new ArrayList<>();
        Optional<StoredRecording> stored = RecordingFormats.read(content);
        Signals signals = stored.map(
                        recording -> new StoredSignals(recording, content.file(), remarks).read(source, dropouts))
                .orElseGet(() -> fromTable(content, source, remarks, dropouts));
        List<GivenEvent> given =
                events.map(EventReader::read).or(() -> stored.map(StoredRecording::events)).orElse(List.of()).stream()
                        .sorted(Comparator.comparingDouble(GivenEvent::time))
                        .toList();
        long outside = given.stream()
                .filter(event -> event.time() < 0
                        || signals.nearestSample(event.time()) >= signals.span().end())
                .count();
        if (outside > 0) {
            remarks.add(Remark.warning(Words.count(outside, "event") + " outside the recording's "
                    + Digits.fixed(signals.seconds(signals.span().end()), 1) + " s not used; check the rate and that"
                    + " event times are in seconds"));
        }
        return new Recording(signals, given, List.copyOf(remarks));
    }

    static Refusal unknownRate(Location file) {
        return Refusal.protocol(
                file,
                "the sampling rate is not known, as the file does not state it. Add 'rate', such as 100 Hz, or a 'time' column under 'data.signals'");
    }

    private static void compareUnits(TextTable table, SignalSource source, Location file, List<Remark> remarks) {
        source.channels()
                .forEach((name, channel) -> channel.column().stream()
                        .flatMap(column -> StatedUnit.of(table, column).stream())
                        .distinct()
                        .forEach(unit -> StatedUnit.compare(name, channel, unit, file, remarks)));
        TimeColumn time = source.time();
        if (time != null && !table.holdsDateTimes(table.find(time.column()).orElseThrow())) {
            StatedUnit.of(table, time.column()).ifPresent(unit -> StatedUnit.compare(time, unit, remarks));
        }
    }

    /** Of a plain table, only the columns that the protocol names are parsed. */
    private static Signals fromTable(
            DataFolder.Content content, SignalSource source, List<Remark> remarks, List<Dropout> dropouts) {
        List<String> references = new ArrayList<>();
        List<MissingCodes> codes = new ArrayList<>();
        Map<String, Integer> firsts = new LinkedHashMap<>();
        source.channels().forEach((name, channel) -> {
            firsts.put(name, references.size());
            references.addAll(channel.column());
            channel.column().forEach(column -> codes.add(channel.codes()));
        });
        if (source.time() != null) {
            references.add(source.time().column());
            codes.add(MissingCodes.NONE);
        }
        TextTable table = new TextTable(content, references);
        int[] found = table.require(references);
        long[] coded = new long[found.length];
        TextTable.Columns columns = table.numbers(found, source.time() != null, (row, i) -> {
            if (!codes.get(i).isEmpty() && codes.get(i).matches(row.text(found[i]))) {
                coded[i]++;
                return Double.NaN;
            }
            return row.number(found[i]);
        });
        Location file = Location.of(content.file());
        if (columns.lines().length < 2) {
            throw Refusal.data(file, "the file has fewer than 2 rows of samples. Export the recording again");
        }
        compareUnits(table, source, file, remarks);
        Clock clock = PlainClock.of(table, columns, source, content.file(), remarks);
        Map<String, Channel> raw = new LinkedHashMap<>();
        source.channels().forEach((name, channel) -> {
            int first = Objects.requireNonNull(firsts.get(name));
            StoredColumns stored = new StoredColumns(
                    name,
                    channel,
                    column -> columns.values()[first + channel.column().indexOf(column)]);
            channel.codeNote(
                            name,
                            Arrays.stream(coded, first, first + channel.column().size())
                                    .sum())
                    .ifPresent(remarks::add);
            dropouts.addAll(stored.dropouts(clock));
            raw.put(name, stored.channel());
        });
        return EvenGrid.resample(raw, clock, source.longestGap().value(), file, remarks);
    }
}
