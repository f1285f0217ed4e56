package org.gaitbook.metrics;

import java.util.List;
import org.gaitbook.document.Words;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Key;
import org.gaitbook.protocol.Refers;
import org.gaitbook.protocol.Type;
import org.gaitbook.signal.Moments;
import org.gaitbook.steps.Scope;
import org.gaitbook.steps.Walk;

/** How far a channel swings within a stride. */
@Type(name = "stride_sd", meaning = "SD of the samples within each stride, averaged over strides.")
public record StrideSd(
        @Key(value = Channels.MEANING, refers = Refers.CHANNEL)
        List<String> channels) implements Metric {

    @Override
    public String label() {
        return "SD within strides";
    }

    @Override
    public List<Part> parts(Scope scope) {
        return Channels.parts(channels, scope::unit);
    }

    @Override
    public void check(Scope scope, Faults faults) {
        Channels.check(channels, faults);
        scope.requireStrides(this, faults);
    }

    @Override
    public void measure(Walk walk, Readings readings) {
        channels.forEach(
                channel -> readings.put("", channel, () -> Channels.meanOverStrides(walk, channel, Moments::sd)));
    }

    @Override
    public String methods() {
        return "The standard deviation of " + Words.spaced(Words.and(channels))
                + " was computed within each stride and averaged over" + " strides.";
    }
}
