package org.gaitbook.data.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.ServiceLoader;
import org.gaitbook.data.text.BinaryFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A format that is written but not listed would never be tried. */
class RecordingFormatsTest {

    @ParameterizedTest
    @ValueSource(classes = {RecordingFormat.class, BinaryFormat.class})
    void everyFormatIsListedAsAService(Class<?> kind) {
        List<String> written = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackagesOf(RecordingFormat.class).stream()
                        .filter(type -> type.isAssignableTo(kind)
                                && !type.getModifiers().contains(JavaModifier.ABSTRACT))
                        .map(JavaClass::getName)
                        .toList();
        List<String> listed = ServiceLoader.load(kind).stream()
                .map(provider -> provider.type().getName())
                .toList();
        assertThat(listed).isNotEmpty().containsExactlyInAnyOrderElementsOf(written);
    }
}
