package org.gaitbook.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.gaitbook.TestStudy;
import org.gaitbook.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up tables, small enough to work out by hand. */
class MissingValuesAndStampsTest {
    @TempDir
    Path folder;

    @Test
    void anAbsentRowAndABlankCellLeaveOutTheSameParticipant() {
        String rows =
                "participant,session,speed\nA,test,1\nA,retest,2\nB,test,2\nB,retest,4\nC,test,3\nC,retest,6\nD,test,9\n";
        for (String table : List.of(rows, rows + "D,retest,\n")) {
            Results results =
                    new TestStudy(folder).file("o.csv", table).protocol("""
                    design: {conditions: {session: [test, retest]}}
                    data: {outcomes: o.csv}
                    analyses: {change: {type: anova, within: [session]}}
                    """).run();
            // The differences 1, 2 and 3 have mean 2 and SD 1, so F = t² = 12.
            assertThat(TestStudy.statistic(results, "change", "speed", "", "session", "F"))
                    .isCloseTo(12, within(1e-9));
            assertThat(TestStudy.statistic(results, "change", "speed", "", "session", "df2"))
                    .isEqualTo(2);
            assertThat(results.analyses().get(0).findings().get(0).leftOut()).containsExactly("D");
        }
    }

    @Test
    void dateTimeStampsOfStridesCountInSecondsAcrossMidnight() {
        Results results = new TestStudy(folder).file("a.csv", """
                end;duration
                31.01.2024 23:59:58,0;2,0
                31.01.2024 23:59:59,1;1,1
                01.02.2024 00:00:00,3;1,2
                01.02.2024 00:00:01,6;1,3
                01.02.2024 00:00:05,0;1,4
                """).protocol("""
                data:
                  strides:
                    files: '{participant}.csv'
                    time: {column: end, unit: ms}
                    series: {stride_time: {column: duration, unit: s}}
                steps: [{trim: {start: 2.5 s}}]
                metrics: {time: {type: variability, of: stride_time}}
                """).run();
        // The strides end at 2, 3.1, 4.3, 5.6 and 9 s, so the first is trimmed and a hole precedes the last.
        assertThat(TestStudy.metric(results, "a", "time/mean")).isCloseTo(1.25, within(1e-9));
        assertThat(results.recordings().get(0).remarks())
                .anyMatch(remark -> remark.text().matches("1 stride not following.*line 6"));
    }
}
