package org.gaitbook.output;

import java.lang.module.ModuleDescriptor;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gaitbook.protocol.Scalars;
import org.gaitbook.protocol.yaml.Trees;

/** A wrong result of an earlier version that has been corrected. Each is listed in {@code docs/upgrading.md}. */
public enum ResultCorrection {
    LOST_MARKERS(
            "0.2.0",
            Stage.READING,
            run -> reads(run, ".c3d"),
            "a marker stored as 0, 0, 0 in a C3D file is missing, and no longer a position"),
    C3D_LAYOUT(
            "0.2.0",
            Stage.READING,
            run -> reads(run, ".c3d"),
            "a C3D file whose header contradicts its parameters is read by the one that fits its length"),
    FILE_HEADERS(
            "0.2.0",
            Stage.READING,
            run -> declares(run, "data", "signals") && reads(run, ".csv", ".tsv", ".txt"),
            "the rates, lost frames and lost markers that Qualisys, Trigno Discover and other exports state are followed"),
    COMMENT_ROWS(
            "0.2.0",
            Stage.READING,
            run -> reads(run, ".csv", ".tsv", ".txt", ".dat"),
            "a comment row in a table is passed over, and no longer read as a participant or a sample"),
    MERGED_CELLS(
            "0.2.0",
            Stage.READING,
            run -> reads(run, ".xlsx", ".xlsm"),
            "the value of merged cells in a workbook holds for their whole range"),
    SPELLINGS(
            "0.2.0",
            Stage.READING,
            run -> declares(run, "design"),
            "a level that is a number is found however it is written, as is a factor's column, and their rows are no longer excluded"),
    STATED_UNITS(
            "0.2.0",
            Stage.REFUSAL,
            run -> declares(run, "data", "signals"),
            "a unit that the file contradicts, such as deg for radians, is refused"),
    DATES_AS_NUMBERS(
            "0.2.0",
            Stage.REFUSAL,
            run -> reads(run, ".xlsx", ".xlsm"),
            "a date in a workbook is refused where a number is needed, whatever its format"),
    CONTRASTS_IN_FAMILIES(
            "0.2.0",
            Stage.CONCLUSIONS,
            run -> declares(run, "families"),
            "a contrast cannot be significant where the family's test that it follows is not"),
    SIGNS_IN_FAMILIES(
            "0.2.0",
            Stage.MARKS,
            run -> declares(run, "families"),
            "a pair no longer takes the correction of another that has the same p value"),
    GRADED_MARKS(
            "0.2.0",
            Stage.PUBLISHED,
            run -> declares(run, "published"),
            "published marks of one test are judged together, whether or not each names its reference level"),
    DIRECTION_OF_TESTS(
            "0.2.0",
            Stage.VERDICTS,
            run -> mentions(run, "wilcoxon", "mann_whitney", "one_sample_t"),
            "a rule's direction is that of the test: of the ranks, or of the difference from 'against'"),
    SENSITIVITY_ALPHA(
            "0.2.0",
            Stage.SENSITIVITY,
            run -> declares(run, "sensitivity"),
            "a sensitivity result is judged at its analysis's own alpha, and no longer the study's");

    /** The first stage whose results change. All that is computed from those changes too. */
    private enum Stage {
        /** Files that were misread are refused now. */
        REFUSAL(EnumSet.noneOf(TidyFile.class)),
        READING(EnumSet.complementOf(EnumSet.of(TidyFile.DEVIATIONS))),
        CONCLUSIONS(EnumSet.of(TidyFile.HYPOTHESES, TidyFile.SENSITIVITY, TidyFile.PUBLISHED)),
        MARKS(EnumSet.of(TidyFile.PUBLISHED)),
        PUBLISHED(EnumSet.of(TidyFile.PUBLISHED)),
        VERDICTS(EnumSet.of(TidyFile.HYPOTHESES)),
        SENSITIVITY(EnumSet.of(TidyFile.SENSITIVITY));

        @SuppressWarnings("ImmutableEnumChecker") // never changed
        private final Set<TidyFile> files;

        Stage(Set<TidyFile> files) {
            this.files = files;
        }
    }

    private final String version;
    private final Stage stage;

    @SuppressWarnings("ImmutableEnumChecker") // holds no state
    private final Predicate<StoredRun> concerns;

    private final String change;

    ResultCorrection(String version, Stage stage, Predicate<StoredRun> concerns, String change) {
        this.version = version;
        this.stage = stage;
        this.concerns = concerns;
        this.change = change;
    }

    /** The corrections that can make a repeat differ in these files. A change in reading shows in what was read, and explains all that follows. */
    public static List<ResultCorrection> explaining(StoredRun run, Set<TidyFile> differing) {
        boolean readAlike = Collections.disjoint(
                differing, Set.of(TidyFile.METRICS, TidyFile.EVENTS, TidyFile.EXCLUSIONS, TidyFile.QUALITY));
        return since(run)
                .filter(each -> !Collections.disjoint(each.stage.files, differing))
                .filter(each -> (each.stage == Stage.READING) != readAlike)
                .toList();
    }

    /** The corrections that can make today's version refuse what a run read. */
    public static List<ResultCorrection> refusing(StoredRun run) {
        return since(run)
                .filter(each -> each.stage == Stage.REFUSAL || each == C3D_LAYOUT || each == SPELLINGS)
                .toList();
    }

    /** The corrections that can change a sign of significance in a run's tables, which are not compared. */
    public static List<ResultCorrection> ofSigns(StoredRun run) {
        return declares(run, "report", "tables")
                ? since(run)
                        .filter(each -> each.stage == Stage.CONCLUSIONS || each.stage == Stage.MARKS)
                        .toList()
                : List.of();
    }

    private static Stream<ResultCorrection> since(StoredRun run) {
        return Arrays.stream(values()).filter(each -> each.isAfter(run.gaitbook()) && each.concerns.test(run));
    }

    private boolean isAfter(String other) {
        return other.matches("[0-9]+(\\.[0-9]+)*")
                && ModuleDescriptor.Version.parse(version).compareTo(ModuleDescriptor.Version.parse(other)) > 0;
    }

    private static boolean reads(StoredRun run, String... endings) {
        return run.inputs().keySet().stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", ""))
                .anyMatch(name -> Stream.of(endings).anyMatch(name::endsWith));
    }

    private static boolean declares(StoredRun run, String... path) {
        return Trees.at(run.protocol(), path).stream()
                .flatMap(Trees::texts)
                .findAny()
                .isPresent();
    }

    private static boolean mentions(StoredRun run, String... analysisTypes) {
        return Trees.at(run.protocol(), "analyses").stream()
                .flatMap(Trees::texts)
                .anyMatch(List.of(analysisTypes)::contains);
    }

    /** "lost_markers (0.2.0): a marker …". */
    public String words() {
        return Scalars.word(this) + " (" + version + "): " + change;
    }
}
