package org.gaitbook.report.ethics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A reader who knows the total and the rule must be left with every small count that the range allows. */
class HeadcountTest {
    private static List<String> told(Long... counts) {
        return Headcount.parts(List.of(counts), 5).stream()
                .map(Headcount::words)
                .toList();
    }

    @Test
    void aSmallPartTakesALargeOneWithIt() {
        assertThat(told(12L, 0L, 5L)).containsExactly("12", "0", "5");
        assertThat(told(12L, 2L, 20L)).containsExactly("10 to 13", "1 to 4", "20");
        assertThat(told(5L, 1L)).containsExactly("hidden", "hidden");
    }

    @Test
    void noSmallPartFollowsFromWhatIsTold() {
        Map<List<Object>, List<List<Long>>> alike = new HashMap<>();
        for (long a = 0; a <= 30; a++) {
            for (long b = 0; a + b <= 30; b++) {
                for (long c = 0; a + b + c <= 30; c++) {
                    alike.computeIfAbsent(List.of(Headcount.of(a + b + c, 5), told(a, b, c)), key -> new ArrayList<>())
                            .add(List.of(a, b, c));
                }
            }
        }
        alike.forEach((told, tables) -> IntStream.range(0, 3).forEach(part -> {
            List<Long> possible = tables.stream().map(table -> table.get(part)).toList();
            if (possible.stream().anyMatch(count -> count > 0 && count < 5)) {
                if (told.toString().contains("hidden")) {
                    assertThat(Set.copyOf(possible)).as("%s", told).hasSizeGreaterThanOrEqualTo(4);
                } else {
                    assertThat(possible).as("%s", told).contains(1L, 2L, 3L, 4L);
                }
            }
        }));
    }
}
