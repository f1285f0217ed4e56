package org.gaitbook.stats.anova;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaitbook.stats.Fixture.inGroup;
import static org.gaitbook.stats.Fixture.oneGroup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.gaitbook.faults.Undefined;
import org.gaitbook.stats.Fixture;
import org.gaitbook.stats.anova.RepeatedMeasuresAnova.FTest;
import org.gaitbook.stats.anova.RepeatedMeasuresAnova.Participant;
import org.gaitbook.stats.anova.RepeatedMeasuresAnova.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatedMeasuresAnovaTest {

    private static final int[] NONE = {};
    private static final int[] TWO = {2};

    @Test
    void twoBetweenAndTwoWithinFactorsAgreeWithAfex() {
        List<Term> terms = factorial(Fixture.factorial());
        List<Fixture> rows = Fixture.read("anova");
        assertThat(terms).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            Fixture row = rows.get(i);
            Term term = terms.get(i);
            FTest test = term.test().get();
            assertThat(term.factors()).isEqualTo(row.factors("term"));
            row.check("df1", term.df1());
            row.check("df2", term.df2());
            row.check("f", test.f());
            row.check("p", test.p());
            row.check("pes", test.eta2Partial());
            row.check("ges", test.eta2Generalized());
            assertThat(test.sphericity().isEmpty()).isEqualTo(row.text("w").isEmpty());
            test.sphericity().ifPresent(sphericity -> {
                row.check("w", sphericity.mauchly().get().w());
                row.check("pw", sphericity.mauchly().get().p());
                row.check("gg", sphericity.greenhouseGeisser().epsilon());
                row.check("pgg", sphericity.greenhouseGeisser().p());
                row.check("hf", sphericity.huynhFeldt().get().epsilon());
                row.check("phf", sphericity.huynhFeldt().get().p());
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-9, 0", "-1e9, 0", "1, 1e6"})
    void unitsAndRowOrderChangeNoP(double scale, double offset) {
        List<Participant> changed = new ArrayList<>();
        for (Participant each : Fixture.factorial()) {
            changed.add(new Participant(
                    each.groupLevels(),
                    Arrays.stream(each.values()).map(x -> x * scale + offset).toArray()));
        }
        Collections.shuffle(changed, new Random(1));
        assertThat(factorial(changed).stream()
                        .mapToDouble(term -> term.test().get().p())
                        .toArray())
                .containsExactly(
                        Fixture.read("anova").stream()
                                .mapToDouble(row -> row.number("p"))
                                .toArray(),
                        within(1e-8));
    }

    @Test
    void sumsOfSquaresAreTypeThree() {
        // afex 1.2-1 gives 64.10; type II would be 99.28.
        List<Participant> people = List.of(
                inGroup(0, 1, 2),
                inGroup(0, 2, 4),
                inGroup(1, 1, 5),
                inGroup(1, 2, 7),
                inGroup(1, 3, 7),
                inGroup(1, 2, 8));
        assertThat(RepeatedMeasuresAnova.fit(TWO, TWO, people)
                        .terms()
                        .get(1)
                        .test()
                        .get()
                        .f())
                .isCloseTo(64.10, within(0.005));
    }

    @Test
    void huynhFeldtIsCappedAtOne() {
        // afex 1.2-1.
        FTest test = oneWithin(new double[][] {{1, 2, 4}, {2, 4, 5}, {3, 3, 7}, {4, 6, 6}, {2, 5, 7}})
                .test()
                .get();
        Sphericity sphericity = test.sphericity().orElseThrow();
        assertThat(sphericity.greenhouseGeisser().epsilon()).isCloseTo(0.877, within(0.0005));
        assertThat(sphericity.huynhFeldt().get()).isEqualTo(new Sphericity.Corrected(1, 2, 8, test.p()));
    }

    @Test
    void fewerParticipantsThanLevelsLoseOnlyMauchly() {
        FTest test = oneWithin(
                        new double[][] {{1, 2, 4, 3, 6, 5}, {2, 4, 5, 5, 4, 9}, {3, 3, 7, 4, 8, 8}, {4, 6, 6, 9, 7, 7}})
                .test()
                .get();
        // R 4.2.2: aov with Error(id), and epsilon from the traces of the double-centred covariance.
        assertThat(test.f()).isCloseTo(6.192982, within(1e-6));
        Sphericity sphericity = test.sphericity().orElseThrow();
        assertThat(sphericity.greenhouseGeisser().epsilon()).isCloseTo(0.389958, within(1e-6));
        assertThatThrownBy(sphericity.mauchly()::get)
                .hasMessageContaining("too few participants")
                .hasMessageContaining("2 more");
    }

    @Test
    void twoParticipantsHaveNoHuynhFeldt() {
        Sphericity sphericity = oneWithin(new double[][] {{1, 2, 4}, {2, 5, 5}})
                .test()
                .get()
                .sphericity()
                .orElseThrow();
        assertThat(sphericity.greenhouseGeisser().epsilon()).isCloseTo(0.5, within(1e-12));
        assertThat(sphericity.huynhFeldt().whyNot()).isPresent();
    }

    @Test
    void identicalConditionsLoseOnlyMauchly() {
        Sphericity sphericity = oneWithin(new double[][] {{1, 1, 4}, {2, 2, 3}, {3, 3, 7}, {4, 4, 6}})
                .test()
                .get()
                .sphericity()
                .orElseThrow();
        assertThat(sphericity.greenhouseGeisser().epsilon()).isCloseTo(0.5, within(1e-12));
        assertThat(sphericity.mauchly().whyNot()).isPresent();
    }

    @Test
    void groupsAloneAreAOneWayAnova() {
        // Means 2 and 6: SS between is 19.2 on 1 df, SS within is 4 on 3 df.
        List<Participant> people = List.of(inGroup(0, 1), inGroup(0, 2), inGroup(0, 3), inGroup(1, 5), inGroup(1, 7));
        List<Term> terms = RepeatedMeasuresAnova.fit(TWO, NONE, people).terms();
        assertThat(terms).hasSize(1);
        assertThat(terms.get(0).test().get().f()).isCloseTo(14.4, within(1e-10));
    }

    @Test
    void aTermWithoutErrorIsUndefinedByItself() {
        List<Participant> people =
                List.of(inGroup(0, 0.1, 0.2), inGroup(0, 0.2, 0.3), inGroup(1, 0.7, 0.8), inGroup(1, 1.1, 1.2));
        List<Term> terms = RepeatedMeasuresAnova.fit(TWO, TWO, people).terms();
        assertThat(terms).extracting(term -> term.test().optional().isPresent()).containsExactly(true, false, false);
        assertThatThrownBy(terms.get(1).test()::get).hasMessageContaining("no variance within participants");
    }

    @Test
    void degenerateDesignsSayWhy() {
        assertThatThrownBy(() -> oneWithin(new double[][] {{1, 2}})).hasMessageContaining("at least 2 participants");
        assertThatThrownBy(() -> oneWithin(new double[][] {{1, 2}, {1, 2}})).hasMessageContaining("same values");
        assertThatThrownBy(() -> RepeatedMeasuresAnova.fit(TWO, NONE, List.of(inGroup(0, 1), inGroup(1, 2))))
                .hasMessageContaining("only one participant");
        assertThatThrownBy(() -> RepeatedMeasuresAnova.fit(
                        TWO, NONE, List.of(inGroup(0, 1), inGroup(0, 2)), levels -> "group " + levels.get(0)))
                .isInstanceOf(Undefined.class)
                .hasMessage("no participant in group 1 has complete data");
    }

    private static List<Term> factorial(List<Participant> people) {
        return RepeatedMeasuresAnova.fit(new int[] {2, 3}, new int[] {2, 4}, people)
                .terms();
    }

    private static Term oneWithin(double[][] rows) {
        return RepeatedMeasuresAnova.fit(NONE, new int[] {rows[0].length}, oneGroup(rows))
                .terms()
                .get(0);
    }
}
