package org.gaitbook;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data flows one way, and so do imports. */
class LayeringTest {

    private static final List<String> NUMERICS = List.of("signal", "gait", "dynamics", "stats", "models");

    /** Each may import those before it, and the numerics. */
    private static final List<String> ORDER = List.of(
            "faults",
            "document",
            "protocol",
            "data",
            "settings",
            "steps",
            "metrics",
            "analyses",
            "results",
            "report",
            "simulation",
            "study",
            "draft",
            "manual",
            "api",
            "cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gaitbook");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.gaitbook." + name + "..").toArray(String[]::new);
    }

    @Test
    void noStageImportsALaterOne() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i + 1, ORDER.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void everyPackageHasItsPlace() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName().split("\\.")[2])
                        .distinct())
                .isSubsetOf(Stream.concat(ORDER.stream(), NUMERICS.stream()).toList());
        slices().matching("org.gaitbook.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void numericsKnowNoFilesProtocolsOrDocuments() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(NUMERICS))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(ORDER.subList(1, ORDER.size())))
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "org.yaml..", "freemarker..")
                .check(CLASSES);
    }

    @Test
    void theReportComputesNoStatistics() {
        noClasses()
                .that()
                .resideInAPackage("org.gaitbook.report..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(NUMERICS))
                .check(CLASSES);
    }

    @Test
    void settingsReachNothingThatComputes() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("steps", "metrics", "analyses", "results", "simulation")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.gaitbook.settings..")
                .check(CLASSES);
    }
}
