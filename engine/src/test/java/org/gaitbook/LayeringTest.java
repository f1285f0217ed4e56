package org.gaitbook;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gaitbook.cli.Main;
import org.junit.jupiter.api.Test;

/** Data flows one way, and so do imports. */
class LayeringTest {

    private static final List<String> NUMERICS = List.of("signal", "gait", "dynamics", "stats", "models");

    /** Each may import only those before it. A subpackage has a place of its own. */
    private static final List<String> ORDER = List.of(
            "faults",
            "document",
            "signal",
            "stats.distributions",
            "stats",
            "stats.anova",
            "stats.regression",
            "dynamics",
            "gait",
            "models",
            "protocol.yaml",
            "protocol",
            "protocol.binding",
            "recording",
            "data.text",
            "data.formats",
            "data.formats.sensors",
            "data.cohort",
            "data.tables",
            "data",
            "settings",
            "steps",
            "steps.detectors",
            "outcomes",
            "derived",
            "metrics",
            "metrics.linear",
            "metrics.nonlinear",
            "metrics.biomechanics",
            "metrics.model",
            "quality",
            "analyses",
            "analyses.comparisons",
            "analyses.descriptive",
            "analyses.regression",
            "analyses.precision",
            "analyses.families",
            "analyses.lookup",
            "displays",
            "hypotheses",
            "published",
            "sensitivity",
            "preregistration",
            "results",
            "output",
            "report.chart",
            "report",
            "report.render",
            "report.export",
            "report.ethics",
            "report.grant",
            "simulation",
            "cache",
            "plugin",
            "study",
            "plan",
            "draft",
            "manual",
            "api",
            "cli");

    private static final int MOST_CLASSES = 32;

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.gaitbook." + name + "..").toArray(String[]::new);
    }

    private static String name(JavaClass type) {
        return type.getPackageName().replaceFirst("^org\\.gaitbook\\.", "");
    }

    @Test
    void noPackageImportsALaterOne() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use ->
                                ORDER.indexOf(name(use.getTargetClass())) > ORDER.indexOf(name(use.getOriginClass())))
                        .map(use -> use.getOriginClass().getName() + " uses "
                                + use.getTargetClass().getName())
                        .distinct())
                .isEmpty();
    }

    @Test
    void everyPackageHasItsPlaceAndStaysSmall() {
        Map<String, Long> sizes = CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(LayeringTest::name, Collectors.counting()));
        assertThat(sizes.keySet()).containsExactlyInAnyOrderElementsOf(ORDER);
        assertThat(sizes).allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(MOST_CLASSES));
    }

    @Test
    void numericsKnowNoFilesProtocolsOrDocuments() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(NUMERICS))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("document")))
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "org.yaml..", "freemarker..")
                .check(CLASSES);
    }

    @Test
    void theReportComputesNoStatistics() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.gaitbook.report",
                        "org.gaitbook.report.chart",
                        "org.gaitbook.report.render",
                        "org.gaitbook.report.export")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(NUMERICS))
                .check(CLASSES);
    }

    @Test
    void settingsReachNothingThatComputes() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of(
                        "steps",
                        "outcomes",
                        "metrics",
                        "quality",
                        "analyses",
                        "displays",
                        "hypotheses",
                        "published",
                        "sensitivity",
                        "preregistration",
                        "results",
                        "output",
                        "simulation")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.gaitbook.settings..")
                .check(CLASSES);
    }
}
