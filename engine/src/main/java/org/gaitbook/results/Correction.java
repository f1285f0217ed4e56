package org.gaitbook.results;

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

/** A wrong result of an earlier version that has been corrected. Each is listed in {@code docs/upgrading.md}. */
public enum Correction {
    LOST_MARKERS(
            "0.2.0",
            Stage.READING,
            run -> reads(run, ".c3d"),
            "a marker stored as 0, 0, 0 in a C3D file is missing, and no longer a position");

    /** The first stage whose results change. All that is computed from those changes too. */
    private enum Stage {
        /** Files that were misread are refused now. */
        REFUSAL(EnumSet.noneOf(TidyFile.class)),
        READING(EnumSet.complementOf(EnumSet.of(TidyFile.DEVIATIONS))),
        CONCLUSIONS(EnumSet.of(TidyFile.HYPOTHESES, TidyFile.SENSITIVITY, TidyFile.PUBLISHED));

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

    Correction(String version, Stage stage, Predicate<StoredRun> concerns, String change) {
        this.version = version;
        this.stage = stage;
        this.concerns = concerns;
        this.change = change;
    }

    /** The corrections that can make a repeat differ in these files. A change in reading shows in what was read. */
    public static List<Correction> explaining(StoredRun run, Set<TidyFile> differing) {
        boolean readAlike = Collections.disjoint(
                differing, Set.of(TidyFile.METRICS, TidyFile.EVENTS, TidyFile.EXCLUSIONS, TidyFile.QUALITY));
        return since(run)
                .filter(each -> !Collections.disjoint(each.stage.files, differing))
                .filter(each -> each.stage != Stage.READING || !readAlike)
                .toList();
    }

    /** The corrections that can make today's version refuse what a run read. */
    public static List<Correction> refusing(StoredRun run) {
        return since(run).filter(each -> each.stage == Stage.REFUSAL).toList();
    }

    private static Stream<Correction> since(StoredRun run) {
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

    /** "lost_markers (0.2.0): a marker …". */
    public String words() {
        return Scalars.word(this) + " (" + version + "): " + change;
    }
}
