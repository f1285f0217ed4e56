package org.gaitbook.analyses;

import static org.assertj.core.api.Assertions.assertThat;

import org.gaitbook.protocol.Cell;
import org.junit.jupiter.api.Test;

class TermTest {

    @Test
    void aContrastNamesSharedLevelsOnce() {
        Cell earlier = Cell.ALL.with("age", "younger").with("surface", "treadmill");
        Term simple = Term.contrast(earlier, earlier.with("surface", "overground"));
        Term crossed = Term.contrast(earlier, Cell.ALL.with("age", "older").with("surface", "overground"));
        assertThat(simple.name()).isEqualTo("younger:overground - younger:treadmill");
        assertThat(simple.words())
                .isEqualTo("overground − treadmill, in younger")
                .isEqualTo(Term.words(simple.name()));
        assertThat(crossed.words())
                .isEqualTo("(older, overground) − (younger, treadmill)")
                .isEqualTo(Term.words(crossed.name()));
        assertThat(Term.words("age_group:surface")).isEqualTo("age group × surface");
    }
}
