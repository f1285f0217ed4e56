package org.gaitbook.data.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.faults.Refusal;
import org.junit.jupiter.api.Test;

/** Any damaged file gives a recording or a refusal that names it. What is allocated on the way bounds the work. */
class MutatedFilesTest {

    private static final byte[] TELLING = {0, 1, 4, 14, 127, -128, -1, '\t', '\n', ',', '"', '9', 'e', '-'};

    static byte[] mutated(byte[] original, int reach, Random random) {
        byte[] bytes = random.nextInt(8) == 0
                ? Arrays.copyOf(original, 1 + random.nextInt(original.length))
                : original.clone();
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            int at = random.nextInt(Math.min(bytes.length, random.nextInt(6) == 0 ? 24 : reach));
            bytes[at] = random.nextBoolean() ? TELLING[random.nextInt(TELLING.length)] : (byte) random.nextInt();
        }
        return bytes;
    }

    /** Whether the file was read. */
    static boolean survives(RecordingFormat format, byte[] bytes) {
        DataFolder.Content content = Samples.content(bytes);
        if (!format.recognises(content)) {
            return false;
        }
        try {
            StoredRecording read = format.read(content);
            assertThat(read.channels().stream()
                            .map(StoredChannel::name)
                            .distinct()
                            .count())
                    .isPositive()
                    .isEqualTo(read.channels().size());
            assertThat(read.channels())
                    .allMatch(channel -> Arrays.stream(channel.values()).noneMatch(Double::isInfinite)
                            && channel.rateHz().stream().allMatch(rateHz -> rateHz > 0 && Double.isFinite(rateHz)));
            assertThat(read.events()).allMatch(event -> event.time() >= 0 && Double.isFinite(event.time()));
            return true;
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).startsWith("trial:");
            return false;
        }
    }

    private static void mutate(RecordingFormat format, byte[] original) {
        assertThat(survives(format, original)).isTrue();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Random random = new Random(original.length);
        int read = 0;
        for (int i = 0; i < 1000; i++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            read += survives(format, mutated(original, original.length, random)) ? 1 : 0;
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(32L << 20);
        }
        assertThat(read).isBetween(1, 999);
    }

    @Test
    void c3d() {
        for (int processor = 84; processor <= 86; processor++) {
            mutate(new C3d(), Samples.c3d(processor, false));
            mutate(new C3d(), Samples.c3d(processor, true));
        }
    }

    @Test
    void text() {
        mutate(new Trc(), Samples.bytes(Samples.TRC));
        mutate(new OpenSimStorage(), Samples.bytes(Samples.MOT));
        mutate(new ViconCsv(), Samples.bytes(Samples.VICON));
    }

    @Test
    void matlab() throws IOException {
        mutate(new Matlab(), MatlabTest.sample());
    }
}
