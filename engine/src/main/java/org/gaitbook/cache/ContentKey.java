package org.gaitbook.cache;

import org.gaitbook.metrics.MetricEntry;
import org.gaitbook.outcomes.Outcome;
import org.gaitbook.protocol.PluginJar;
import org.gaitbook.protocol.Sha256;
import org.gaitbook.protocol.binding.Unbinder;
import org.gaitbook.protocol.yaml.Json;
import org.gaitbook.recording.RecordingSchema;

/** A key for a {@link Memo}: a hash of a sequence of texts and parts of a protocol. */
public record ContentKey(String hash) {
    public static final ContentKey EMPTY = new ContentKey("");

    public ContentKey and(String text) {
        return new ContentKey(Sha256.of(hash + "\n" + text));
    }

    /** Adds a declared record, such as a step, with every default filled in, and the hash of its jar if it is a plug-in's. */
    public ContentKey andDeclared(Object declared) {
        return and(declared.getClass().getName())
                .and(PluginJar.of(declared.getClass()).map(PluginJar::sha256).orElse(""))
                .and(Json.write(json -> Json.write(json, Unbinder.write((Record) declared))));
    }

    /** Adds what decides a metric's measurements, which its label and the levels it applies to do not. */
    public ContentKey andMetric(String name, MetricEntry entry, RecordingSchema schema) {
        ContentKey key =
                and(name).andDeclared(entry.metric()).and(entry.overEpisodes().name());
        for (Outcome outcome : entry.outcomes(name, "", schema)) {
            key = key.and(outcome.name());
        }
        return key;
    }
}
