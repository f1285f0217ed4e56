package org.gaitbook;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.analyses.Analysis;
import org.gaitbook.cli.Main;
import org.gaitbook.displays.Display;
import org.gaitbook.plugin.Plugins;
import org.junit.jupiter.api.Test;

/** A new type of analysis, table or figure needs no edit elsewhere, because nothing asks which type it has. */
class AskTheTypeTest {

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    private static boolean isSubtype(JavaClass type, Class<?> kind) {
        return type.isAssignableTo(kind) && !type.isEquivalentTo(kind);
    }

    /** Each instanceof or class literal of a subtype, except where types are listed or plug-ins admitted. */
    private static List<String> testsFor(Class<?> kind) {
        return CLASSES.stream()
                .filter(type -> !type.isEquivalentTo(Plugins.class))
                .flatMap(type -> Stream.concat(
                        type.getInstanceofChecks().stream()
                                .filter(check -> isSubtype(check.getRawType(), kind))
                                .map(check -> check.getOwner().getFullName()),
                        type.getReferencedClassObjects().stream()
                                .filter(literal -> isSubtype(literal.getRawType(), kind))
                                .filter(literal -> !literal.getOwner().getName().equals("types"))
                                .map(literal -> literal.getOwner().getFullName())))
                .toList();
    }

    @Test
    void nothingTestsForATypeOfAnalysis() {
        assertThat(testsFor(Analysis.class)).isEmpty();
    }

    @Test
    void nothingTestsForATypeOfTableOrFigure() {
        assertThat(testsFor(Display.class)).isEmpty();
    }

    @Test
    void aTypeOfAnalysisIsKnownOnlyInItsOwnPackage() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> isSubtype(use.getTargetClass(), Analysis.class))
                        .filter(use -> !use.getTargetClass()
                                .getPackageName()
                                .equals(use.getOriginClass().getPackageName()))
                        .map(use -> use.getDescription()))
                .isEmpty();
    }
}
