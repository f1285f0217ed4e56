package org.gaitbook.preregistration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.displays.Displays;
import org.gaitbook.document.Figure;
import org.gaitbook.document.Table;
import org.junit.jupiter.api.Test;

class ExploratoryTest {

    private static List<String> captions(Map<String, String> standardFigureMetrics) {
        List<Figure> figures = Stream.of("sway", "sway-2")
                .map(id -> new Figure(id, "Sway", List.of()))
                .toList();
        Table people = new Table("participants", "", List.of(), List.of(), List.of());
        Exploratory touched = new Exploratory(false, Set.of(), Set.of(), Set.of(), Set.of(), Set.of("sway"));
        return touched
                .marked(new Displays(people, List.of(), figures, standardFigureMetrics, List.of(), List.of()))
                .figures()
                .stream()
                .map(Figure::caption)
                .toList();
    }

    @Test
    void everyStandardFigureOfAChangedMetricIsMarked() {
        assertThat(captions(Map.of("sway", "sway", "sway-2", "sway")))
                .containsOnly("Includes exploratory results: Sway");
    }

    @Test
    void aDeclaredFigureIsNotMarkedForTheSpellingOfItsName() {
        assertThat(captions(Map.of())).containsExactly("Includes exploratory results: Sway", "Sway");
    }
}
