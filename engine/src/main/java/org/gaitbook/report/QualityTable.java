package org.gaitbook.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitbook.document.Gallery;
import org.gaitbook.document.Table;
import org.gaitbook.document.Words;
import org.gaitbook.quality.GaitEvent;
import org.gaitbook.quality.RecordingResult;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.Remark;

/** Every recording with its flags and its picture, the most doubtful first. */
final class QualityTable {
    private static final int MOST_ON_SCREEN = 600;
    private static final int MOST_IN_PRINT = 12;

    /** The excluded, then by the gravest flag, then by the number of flags. */
    private static final Comparator<RecordingResult> BY_DOUBT = Comparator.comparing(
                    (RecordingResult r) -> r.exclusion().isEmpty())
            .thenComparing(r -> r.flags().isEmpty())
            .thenComparing(r -> r.flags().stream().findFirst().orElse(Flag.OTHER))
            .thenComparingInt(r -> -r.flags().size());

    private QualityTable() {}

    static Gallery of(List<RecordingResult> recordings) {
        List<RecordingResult> sorted = recordings.stream().sorted(BY_DOUBT).toList();
        boolean strides = sorted.stream().anyMatch(r -> r.count(GaitEvent.Kind.STRIDE) > 0);
        boolean turns = sorted.stream().anyMatch(r -> r.count(GaitEvent.Kind.TURN) > 0);
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.stub("Recording")));
        if (strides) {
            columns.addAll(List.of(Table.Column.number("Strides", "Found"), Table.Column.number("Strides", "Used")));
        }
        if (turns) {
            columns.add(Table.Column.number("Turns"));
        }
        columns.add(Table.Column.text("Flags and remarks"));
        List<List<Table.Entry>> rows = new ArrayList<>();
        List<Gallery.Picture> pictures = new ArrayList<>();
        for (RecordingResult r : sorted) {
            List<Table.Entry> row = new ArrayList<>(
                    Table.Entry.row(r.trial().words() + (r.trial().isRepeat() ? ", " + r.file() : "")));
            if (strides) {
                row.addAll(Table.Entry.row("" + r.count(GaitEvent.Kind.STRIDE), "" + r.keptStrides()));
            }
            if (turns) {
                row.add(Table.Entry.of("" + r.count(GaitEvent.Kind.TURN)));
            }
            row.add(Table.Entry.of(remarks(r)));
            rows.add(row);
            if (pictures.size() < MOST_ON_SCREEN) {
                boolean doubtful = r.exclusion().isPresent() || !r.flags().isEmpty();
                pictures.add(new Gallery.Picture(
                        (r.trial().words() + ", " + r.file() + ". " + remarks(r)).strip(),
                        RecordingPicture.of(r),
                        doubtful && pictures.size() < MOST_IN_PRINT));
            }
        }
        return new Gallery(
                new Table("recordings", "Recordings, the most doubtful first", columns, rows, notes(sorted)), pictures);
    }

    private static String remarks(RecordingResult recording) {
        Stream<String> remarks = recording.remarks().stream()
                .sorted(Comparator.comparing((Remark remark) -> remark.flag().isEmpty())
                        .thenComparing(remark -> remark.flag().orElse(Flag.OTHER)))
                .map(remark -> remark.flag()
                        .map(flag -> flag.words() + ": " + remark.text())
                        .orElse(Words.capital(remark.text())));
        return Stream.concat(recording.exclusion().stream().map(e -> "Excluded: " + e.reason()), remarks)
                .map(sentence -> sentence + ".")
                .collect(Collectors.joining(" "));
    }

    private static List<String> notes(List<RecordingResult> recordings) {
        List<String> notes = new ArrayList<>();
        notes.add("A flag changes no number. In the HTML report "
                + (recordings.size() > MOST_ON_SCREEN ? "each of the first " + MOST_ON_SCREEN + " rows" : "each row")
                + " opens a picture: the recording as it was read, its first kept strides after the steps, and up to "
                + RecordingPicture.MOST_SKETCHES + " plots of its metrics. The PDF shows those of up to "
                + MOST_IN_PRINT
                + " excluded or flagged recordings.");
        recordings.stream()
                .flatMap(r -> r.flags().stream())
                .distinct()
                .sorted()
                .forEach(flag -> notes.add(flag.words() + ": " + flag.rule() + "."));
        return notes;
    }
}
