package org.gaitbook.recording;

import java.util.List;

/** One trial as it was read. */
public record Recording(Signals signals, List<GivenEvent> events, List<Remark> remarks) {}
