package org.gaitbook.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gaitbook.faults.Refusal;

/**
 * A shell script that submits a job array for each stage, and the final run. No text of the user's is in a comment or a
 * directive; all of it is in single quotes.
 *
 * @param gaitbook the words that start gaitbook
 * @param study the arguments of {@code run} that all jobs share
 * @param results those that only the final run takes
 */
record SlurmScript(List<String> gaitbook, List<String> study, List<String> results, Path logs, int shards, int stages) {

    private static final String SCRIPT = """
            #!/bin/sh
            # Submits a gaitbook study to Slurm. Save this script, and run it with sh, not with sbatch.
            # Its arguments go to every sbatch: sh submit.sh --partition=short --cpus-per-task=4 --mem=4G
            set -eu
            shards=%s
            stages=%s
            mkdir -p %s
            logs=%s
            # If gaitbook has to be built, that happens here, once.
            %s --version

            after=
            stage=1
            while [ "$stage" -le "$stages" ]; do
              job=$(sbatch --job-name="gaitbook-stage$stage" --output="$logs/stage$stage-%%A_%%a.log" --open-mode=append --requeue \\
                "$@" --parsable --array="1-$shards" ${after:+"--dependency=afterany:$after"} /dev/stdin "$shards" "$stage" <<'JOB'
            #!/bin/sh
            cd %s || exit 3
            %s
            exec %s --threads "${SLURM_CPUS_PER_TASK:-1}" --shard "$SLURM_ARRAY_TASK_ID/$1" --stage "$2"
            JOB
              )
              after=${job%%%%;*}
              echo "Stage $stage: job array $after"
              stage=$((stage + 1))
            done

            # The final run computes whatever a failed task left undone, and reports faults in the data.
            job=$(sbatch --job-name=gaitbook-final --output="$logs/final-%%j.log" --open-mode=append --requeue \\
              "$@" --parsable --dependency="afterany:$after" <<'JOB'
            #!/bin/sh
            cd %s || exit 3
            %s
            exec %s --threads "${SLURM_CPUS_PER_TASK:-1}" %s
            JOB
            )
            echo "Final run: job ${job%%%%;*}"
            """;

    /** Java by itself takes a quarter of the memory that it sees. The user's own options come last, and so win. */
    private static final String MEMORY = """
            megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_PER_TASK:-1}))}
            if [ "$megabytes" -gt 0 ]; then export JAVA_OPTS="-Xmx$((megabytes * 3 / 4))m ${JAVA_OPTS:-}"; fi""";

    String text() {
        String here = quoted(Path.of("").toAbsolutePath().toString());
        String run = line(gaitbook) + " run " + line(study);
        if (logs.toString().contains("\\")) {
            throw Refusal.protocol(
                    ShardOptions.COMMAND_LINE,
                    "Slurm cannot write logs to " + logs + ", which has a backslash. Give another folder with --out");
        }
        // In the path of a log, Slurm reads a single % as the start of a pattern.
        String pattern = quoted(logs.toString().replace("%", "%%"));
        return SCRIPT.formatted(
                shards,
                stages,
                quoted(logs.toString()),
                pattern,
                line(gaitbook),
                here,
                MEMORY,
                run,
                here,
                MEMORY,
                run,
                line(results));
    }

    /** The launcher of the running jar, or else this Java with its class path. */
    static List<String> thisGaitbook() {
        List<Path> classes = Arrays.stream(ClassPath.atStart().split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().normalize())
                .toList();
        Path jar = classes.get(0);
        Path launcher = jar.endsWith("engine/target/gaitbook.jar")
                ? jar.resolve("../../../gaitbook").normalize()
                : jar.resolveSibling("gaitbook");
        if (jar.endsWith("gaitbook.jar") && Files.isRegularFile(launcher)) {
            return Files.isExecutable(launcher) ? List.of(launcher.toString()) : List.of("sh", launcher.toString());
        }
        return List.of(
                "env",
                "LC_ALL=C.UTF-8",
                "sh",
                "-fc",
                "exec \"$0\" ${JAVA_OPTS:-} \"$@\"",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classes.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
                Main.class.getName());
    }

    private static String line(List<String> words) {
        return words.stream().map(SlurmScript::quoted).collect(Collectors.joining(" "));
    }

    /** A line break could end a job's text early, whatever the quotes. */
    private static String quoted(String word) {
        if (!Terminal.printable(word).equals(word)) {
            throw Refusal.protocol(
                    ShardOptions.COMMAND_LINE,
                    "'" + word + "' holds a line break or another control character, which a script cannot. Rename it");
        }
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
