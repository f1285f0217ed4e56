package org.gaitbook.report.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.gaitbook.TestStudy;
import org.gaitbook.cli.Main;
import org.gaitbook.report.chart.Typeface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoSystemFontsTest {

    @TempDir
    Path folder;

    @Test
    void japanesePrintsInThePdfAndPngWithNoFontsOrDisplay() throws Exception {
        TestStudy study = new TestStudy(folder)
                .file("fonts.conf", "<fontconfig/>")
                .file("values.csv", "participant,age,sway\na,若者,1\nb,若者,2\nc,高齢者,4\nd,高齢者,6\n")
                .protocol("""
                        protocol: 1
                        title: 歩行のリズム
                        design:
                          groups: {age: [若者, 高齢者]}
                        data:
                          outcomes: {file: values.csv}
                        """);
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:file=classes.txt",
                "-cp",
                classPath(),
                Main.class.getName(),
                "run",
                "study.yaml",
                "--out",
                "out",
                "--no-cache",
                "--png");
        java.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        java.environment().put("FONTCONFIG_FILE", folder.resolve("fonts.conf").toString());
        java.environment().put("XDG_CONFIG_HOME", folder.toString());
        Process run = java.directory(folder.toFile()).redirectErrorStream(true).start();
        String said = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(run.waitFor()).as(said).isZero();
        assertThat(said).doesNotContain("cannot print");
        // Java can also find fonts in its own cache, so the proof is that it never looked for any.
        assertThat(study.read("classes.txt").contains("sun.font.SunFontManager"))
                .isFalse();
        try (PdfReader pdf = new PdfReader(Files.readAllBytes(folder.resolve("out/report.pdf")))) {
            assertThat(new PdfTextExtractor(pdf).getTextFromPage(1)).contains("歩行のリズム");
        }
        try (Stream<Path> figures = Files.list(folder.resolve("out/figures"))) {
            checkPng(figures.filter(file -> file.toString().endsWith(".png"))
                    .findFirst()
                    .orElseThrow());
        }
    }

    private static String classPath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static void checkPng(Path png) throws IOException {
        // The chunk pHYs, with 11,811 dots per metre each way.
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(png), 0, 100)).contains("7048597300002e2300002e2301");
        BufferedImage image = ImageIO.read(png.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == 0xFF000000).count())
                .as("black pixels of text")
                .isGreaterThan(500);
    }

    /** The expected boxes are those that the font itself records, as OpenPDF reads them, in thousandths of an em. */
    @Test
    void outlinesFillTheBoxesOfTheirGlyphs() {
        Map.of(Typeface.SANS, "AHÉČλ≤½", Typeface.EAST_ASIAN, "一口日工").forEach((face, characters) -> {
            GlyphOutlines outlines = new GlyphOutlines(face.bytes());
            characters.chars().forEach(character -> {
                Rectangle2D box = outlines.of((char) character).getBounds2D();
                double[] found = {
                    1000 * box.getMinX(), -1000 * box.getMaxY(), 1000 * box.getMaxX(), -1000 * box.getMinY()
                };
                assertThat(found)
                        .as(Character.toString(character))
                        .containsExactly(
                                Arrays.stream(face.font().getCharBBox(character))
                                        .asDoubleStream()
                                        .toArray(),
                                within(2.0));
            });
        });
    }
}
