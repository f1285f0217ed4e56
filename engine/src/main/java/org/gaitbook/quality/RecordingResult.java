package org.gaitbook.quality;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitbook.metrics.MetricPlot;
import org.gaitbook.outcomes.Measurement;
import org.gaitbook.recording.Exclusion;
import org.gaitbook.recording.Flag;
import org.gaitbook.recording.InputFile;
import org.gaitbook.recording.Remark;
import org.gaitbook.recording.Trial;

/**
 * The result of processing one recording.
 *
 * @param file its path from the data folder
 * @param inputs the files that were read for it
 * @param measurements none if it was excluded
 * @param excludedSpans the time spans that the protocol leaves out of it
 */
public record RecordingResult(
        Trial trial,
        String file,
        List<InputFile> inputs,
        Optional<Exclusion> exclusion,
        List<GaitEvent> events,
        List<Measurement> measurements,
        List<MetricPlot> metricPlots,
        List<Remark> remarks,
        List<Exclusion> excludedSpans,
        RecordingPreview preview) {
    /** The kinds of flag raised on it, the most serious first. */
    public List<Flag> flags() {
        return remarks.stream()
                .flatMap(remark -> remark.flag().stream())
                .distinct()
                .sorted()
                .toList();
    }

    RecordingResult with(List<Remark> more) {
        return new RecordingResult(
                trial,
                file,
                inputs,
                exclusion,
                events,
                measurements,
                metricPlots,
                Stream.concat(remarks.stream(), more.stream()).toList(),
                excludedSpans,
                preview);
    }

    public long count(GaitEvent.Kind kind) {
        return events.stream().filter(event -> event.kind() == kind).count();
    }

    public long keptStrides() {
        return events.stream()
                .filter(event -> event.kind() == GaitEvent.Kind.STRIDE && event.kept())
                .count();
    }
}
