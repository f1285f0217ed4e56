package org.gaitbook.draft;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.document.Digits;
import org.gaitbook.document.Words;

/** Lays out a drafted protocol, with the comments that explain it. */
record ProtocolText(DataFolder folder, Path protocolFolder, Arrangement arrangement, List<Roster> rosters) {

    private static final double CUTOFF_HZ = 20;

    static final String HEAD = """
            # Drafted by 'gaitbook init'. Text after a # is a comment. Keep the spaces at the start of each line.
            # Confirm or correct each guess below; docs/reference.md explains every key.
            protocol: 1
            """;

    private static final String METRICS = """

            metrics:
              stride_time: {type: variability, of: stride_time}   # mean, SD and coefficient of variation
              rms: {type: rms, channels: [V, ML, AP], remove_mean: true}
              hr: {type: harmonic_ratio, channels: [V, ML, AP], odd_over_even: [ML]}
              # For long walks, remove the # from these two and from keep_strides. Entropy needs one rate in all recordings.
              # le: {type: lyapunov, channels: [V, ML, AP]}
              # mse: {type: multiscale_entropy, channels: [V, ML, AP]}
            """;

    /** The table that gives the groups, if the recordings' own names do not. */
    private Optional<Roster> participants() {
        return arrangement.roles().groups().isEmpty()
                ? rosters.stream()
                        .filter(table -> table.withGroups(arrangement.roles()).isPresent())
                        .findFirst()
                : Optional.empty();
    }

    /** The groups that the identifiers begin with, if nothing else gives any. */
    private Optional<PrefixGroups> prefixes() {
        return participants().isEmpty() && arrangement.key().equals("files")
                ? PrefixGroups.find(arrangement.roles())
                : Optional.empty();
    }

    List<String> warnings() {
        Roles roles = arrangement.roles();
        if (arrangement.key().equals("files")
                && roles.groups().isEmpty()
                && roles.conditions().size() == 1
                && roles.participant().allMatch("[0-9]+")
                && roles.conditions().get(0).allMatch("\\p{L}+")) {
            return List.of(Words.some(roles.conditions().get(0).levels())
                    + " are drafted as conditions of the same people, as they have the same numbers. If they are groups"
                    + " of different people, name the files like "
                    + roles.conditions().get(0).values().get(0)
                    + roles.participant().values().get(0)
                    + ", with nothing between letters and number, and repeat the command.");
        }
        return prefixes().filter(one -> one.mayBeConditions(arrangement.roles().participant())).stream()
                .map(one -> Words.some(one.group().levels())
                        + " are drafted as groups of different people, but have the same numbers. If they are conditions"
                        + " of the same people, put a _ before the number in each name, and repeat the command.")
                .toList();
    }

    private Roles roles() {
        return participants()
                .flatMap(table -> table.withGroups(arrangement.roles()))
                .or(() -> prefixes().map(one -> one.addedTo(arrangement.roles())))
                .orElse(arrangement.roles());
    }

    String summary() {
        return "Found " + Words.count(arrangement.files().size(), "recording") + " of "
                + Words.count(roles().people(), "participant")
                + roles().factors().stream()
                        .map(factor -> "; " + factor.name() + ": " + Words.some(factor.levels()))
                        .collect(Collectors.joining())
                + ".";
    }

    String write(Sampling sampling, Directions directions) throws IOException {
        Path data = folder.root().toRealPath();
        return HEAD + "title: " + YamlText.quoted("Gait study of " + Objects.toString(data.getFileName(), "recordings"))
                + "   # the report's heading\n" + design(roles()) + data(data, sampling, directions)
                + steps(sampling, directions) + METRICS + analyses(roles());
    }

    private String design(Roles roles) {
        if (roles.factors().isEmpty()) {
            return "";
        }
        List<String> lines = new ArrayList<>(List.of(
                "# Differences are a later level minus an earlier one. To rename levels, write {code: name, code: name}.",
                arrangement.key().equals("files")
                        ? "# To rename a factor, do so here, in 'files' and in 'analyses'."
                        : "# A factor is named after its column in the table."));
        if (!roles.groups().isEmpty()) {
            lines.add(
                    "# GUESS: each participant has one level of these. Confirm that they are the groups to compare, and their order.");
            prefixes().ifPresent(any -> lines.add("# They are the letters that begin each identifier."));
            lines.add("groups:   # between-subjects factors");
            roles.groups().forEach(factor -> lines.add(factor(factor)));
        }
        if (!roles.conditions().isEmpty()) {
            lines.add(
                    "# GUESS: these tell a participant's recordings apart. Confirm that the same people did each, and the order.");
            lines.add("conditions:   # within-subjects factors");
            roles.conditions().forEach(factor -> lines.add(factor(factor)));
        }
        return "\ndesign:\n" + indented(1, lines);
    }

    private static String factor(Attribute factor) {
        return "  " + YamlText.word(factor.name()) + ": " + YamlText.list(factor.levels());
    }

    /** The line that leads from the protocol to the data. */
    static String root(Path dataFolder, Path protocolFolder) throws IOException {
        Path data = dataFolder.toRealPath();
        String near = new DataFolder(protocolFolder.toRealPath()).name(data);
        String root = near.startsWith("../../") ? data.toString().replace('\\', '/') : near.isEmpty() ? "." : near;
        return "root: " + YamlText.quoted(root) + "   # the data folder, seen from this file";
    }

    private String data(Path data, Sampling sampling, Directions directions) throws IOException {
        List<String> lines = new ArrayList<>(List.of(root(data, protocolFolder)));
        participants().ifPresent(table -> {
            boolean respelled = table.spellsOtherwise(arrangement.roles().participant());
            if (respelled) {
                lines.add(
                        "# GUESS: the table spells the identifiers otherwise than the recordings. Confirm that they are the same people.");
                lines.add("identifiers: loose");
            }
            lines.add("participants: {file: " + YamlText.quoted(table.name()) + ", id: "
                    + YamlText.word(table.id().orElseThrow().name()) + "}");
        });
        lines.add("signals:");
        List<String> signals = new ArrayList<>(List.of(
                YamlText.comment("GUESS: " + Words.count(arrangement.files().size(), "recording")
                        + ". Confirm that the participants are "
                        + Words.some(arrangement.roles().participant().levels()) + "."),
                arrangement.key() + ": "
                        + YamlText.quoted(prefixes()
                                .map(one -> one.pattern(arrangement.value()))
                                .orElse(arrangement.value()))));
        signals.addAll(sampling.lines());
        signals.add("channels:");
        return "\ndata:\n" + indented(1, lines) + indented(2, signals) + indented(3, directions.lines());
    }

    private static String steps(Sampling sampling, Directions directions) {
        List<String> lines = new ArrayList<>(
                List.of("- align: {vertical: V, sideways: ML, forward: AP}   # corrects the sensor's tilt"));
        if (sampling.rateHz() > 2.4 * CUTOFF_HZ) {
            lines.add("- lowpass: {cutoff: " + Digits.plain(CUTOFF_HZ) + " Hz}");
        }
        lines.add("- heel_strikes: {vertical: V, sideways: ML, forward: AP}");
        lines.add(
                directions.shortWalks()
                        ? "# GUESS: the walks are too short to leave out starts and stops. Remove the # below if they are not."
                        : "# GUESS: the walks start and end standing. Remove this step if they were cut from steady walking.");
        lines.add((directions.shortWalks() ? "# " : "")
                + "- drop_transients: {strides: 2}   # the first and last strides of each bout");
        lines.add(
                "# GUESS: the walks have turns. Remove this step for a treadmill, or limit it with when: {FACTOR: LEVEL}.");
        lines.add("- drop_turns: {" + (directions.hasYaw() ? "channel: yaw, " : "")
                + "strides_before: 1, strides_after: 1}");
        lines.add("# - keep_strides: {first: common}   # equally many strides from every recording");
        return "\nsteps:   # done to each recording, in this order\n" + indented(1, lines);
    }

    static String analyses(Roles roles) {
        List<String> factors = names(roles.factors());
        List<String> lines = new ArrayList<>(List.of(
                "summary: {type: describe" + (factors.isEmpty() ? "" : ", by: " + YamlText.list(factors)) + "}"));
        if (!factors.isEmpty() && roles.people() > 2) {
            lines.add(
                    "# GUESS: one ANOVA per outcome, with no correction across outcomes. Confirm that this is your plan.");
            lines.addAll(List.of("main:", "  type: anova"));
            if (!roles.groups().isEmpty()) {
                lines.add("  between: " + YamlText.list(names(roles.groups())));
            }
            if (!roles.conditions().isEmpty()) {
                lines.add("  within: " + YamlText.list(names(roles.conditions())));
            }
            roles.factors().stream()
                    .filter(factor -> factor.levels().size() > 2)
                    .findFirst()
                    .ifPresent(factor -> lines.add(
                            "  posthoc: {compare: " + YamlText.list(List.of(factor.name())) + ", correction: holm}"));
        }
        return "\nanalyses:\n" + indented(1, lines);
    }

    private static List<String> names(List<Attribute> factors) {
        return factors.stream().map(Attribute::name).toList();
    }

    static String indented(int depth, List<String> lines) {
        return lines.stream().map(line -> "  ".repeat(depth) + line + "\n").collect(Collectors.joining());
    }
}
