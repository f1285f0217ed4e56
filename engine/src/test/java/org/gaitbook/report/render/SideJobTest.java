package org.gaitbook.report.render;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gaitbook.settings.Settings;
import org.junit.jupiter.api.Test;

class SideJobTest {

    @Test
    void finishingThrowsWhatTheJobThrew() {
        RuntimeException failure = new IllegalArgumentException();
        try (SideJob job = SideJob.start(Settings.defaults(), () -> {
            throw failure;
        })) {
            assertThatThrownBy(job::finish).isSameAs(failure);
        }
    }
}
