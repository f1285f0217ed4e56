package org.gaitbook.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gaitbook.TestStudy;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.binding.Binder;
import org.gaitbook.protocol.binding.Unbinder;
import org.gaitbook.protocol.yaml.Node;
import org.gaitbook.study.Protocol;
import org.gaitbook.study.ShippedProtocols;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProtocolLanguageTest {
    private static final String SOUND = """
        design:
          conditions: {aid: [no, 007]}
        data:
          signals:
            files: "{participant}_{aid}.csv"
            rate: 0.2 kHz
            channels: {V: {column: acc, unit: g}}
        steps:
          - lowpass: {cutoff: 20 Hz, order: 2, when: {aid: no}}
        metrics:
          size: {type: rms, channels: [V]}
        analyses:
          summary: {type: describe, outcomes: [size]}
        """;

    @TempDir
    Path folder;

    @Test
    void keepsLevelsAsTextConvertsUnitsAndFillsDefaults() {
        Protocol protocol = new TestStudy(folder).protocol(SOUND).open().protocol();
        assertThat(protocol.design().factor("aid").levels().names()).containsExactly("no", "007");
        assertThat(protocol.data().signals().rate().value()).isEqualTo(200);
        assertThat(protocol.data().signals().longestGap().value()).isEqualTo(0.1);
        assertThat(protocol.alpha()).isEqualTo(0.05);
    }

    @Test
    void reportsAllFaultsAtOnceInTheOrderOfTheirLines() {
        String faulty = SOUND.replace("20 Hz", "20").replace("type: rms", "type: rsm") + "alpha: 5\nseed: 1\nseed: 2";
        assertThat(faults(faulty)).extracting(fault -> fault.location().line()).containsExactly(9, 11, 14, 16);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        cutoff: 20 Hz | cutof: 20 Hz       | 9  | Did you mean 'cutoff'?
        20 Hz         | 20                 | 9  | needs a unit. Write '20 Hz'
        20 Hz         | 20 s               | 9  | does not fit here
        20 Hz         | 100 Hz             | 9  | 200
        20 Hz         | 1e308 kHz          | 9  | too large
        {aid: no}     | {aid: 7}           | 9  | '7' is not a level of aid
        {aid: no}     | {aid: []}          | 9  | lists no level
        [no, 007]     | [n: no, y: 007]    | 2  | nested
        type: rms     | type: rmss         | 11 | Did you mean 'rms'?
        channels: [V] | channels: [W]      | 11 | 'W' is not a channel
        [size]        | [sise]             | 13 | Did you mean 'size'?
        design:       | desing:            | 1  | Did you mean 'design'?
        metrics:      | metric:            | 10 | Did you mean 'metrics'?
        _{aid}.csv    | .csv               | 5  | Put {aid} in it
        [size]}       | [size}             | 13 | not valid YAML
        """)
    void oneMistakeIsOneFaultWithItsLine(String right, String wrong, int line, String message) {
        assertThat(faults(SOUND.replace(right, wrong))).singleElement().satisfies(fault -> {
            assertThat(fault.location().line()).isEqualTo(line);
            assertThat(fault.message()).contains(message);
        });
    }

    @Test
    void refusesToSimulateAnUndeclaredCharacteristic() {
        assertThat(faults(SOUND + "simulation: {effects: [{characteristics: {age: {mean: 1, sd: 1}}}]}"))
                .singleElement()
                .asString()
                .contains("study.yaml:14: 'age' is not a characteristic");
    }

    @Test
    void aLaterVersionIsOneFault() {
        assertThat(faults("protocol: 2\nnovelty: 1")).singleElement().asString().contains("study.yaml:1", "version 1");
    }

    static List<String> shipped() throws IOException {
        return ShippedProtocols.names();
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void aShippedProtocolHasNoFaultAndReadsBackAsItWasWritten(String name) throws IOException {
        TestStudy study = new TestStudy(folder).protocol(ShippedProtocols.text(name));
        Node written = Unbinder.write(study.open().protocol());
        List<Fault> faults = new ArrayList<>();
        Protocol again = new Binder(faults, new Origins())
                .bind(written, Protocol.class, "the protocol")
                .orElseThrow();
        assertThat(faults).isEmpty();
        assertThat(again).isEqualTo(study.open().protocol());
    }

    private List<Fault> faults(String yaml) {
        TestStudy study = new TestStudy(folder).protocol(yaml);
        Refusal refusal = org.junit.jupiter.api.Assertions.assertThrows(Refusal.class, study::open);
        assertThat(refusal.blame()).isEqualTo(Refusal.Cause.PROTOCOL);
        return refusal.faults();
    }
}
