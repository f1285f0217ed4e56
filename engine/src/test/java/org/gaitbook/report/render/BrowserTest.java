package org.gaitbook.report.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitbook.TestStudy;
import org.gaitbook.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in headless Chromium, in a frame as wide as a phone, since its own window cannot be so narrow. */
@EnabledIfEnvironmentVariable(named = "GAITBOOK_BROWSER_TEST", matches = "true")
class BrowserTest {

    private static final String PROBE = """
            <!DOCTYPE html><meta charset="utf-8"><pre id="found"></pre>
            <script>
            function examine(frame) {
              const page = frame.contentDocument, faults = [];
              page.querySelectorAll('details').forEach(each => each.open = true);
              const inside = address => /^(#|data:)/.test(address);
              frame.contentWindow.performance.getEntriesByType('resource').forEach(each => faults.push('request ' + each.name));
              for (const element of page.querySelectorAll('*')) {
                for (const {localName, value} of element.attributes) {
                  const loads = /^(src|srcset|href|data|poster)$/.test(localName) && element.localName != 'a';
                  if (loads && !inside(value)) faults.push('resource ' + value);
                }
                const css = element.localName == 'style' ? element.textContent : element.getAttribute('style') || '';
                for (const [, address] of css.matchAll(/(?:url\\(|@import)\\s*['"]?([^'")]*)/g)) {
                  if (!inside(address)) faults.push('resource ' + address);
                }
              }
              const links = [...page.querySelectorAll('nav a')].map(link => link.getAttribute('href'));
              if (!links.length) faults.push('no contents');
              links.filter(link => !page.getElementById(link.slice(1))).forEach(link => faults.push('no target ' + link));
              if (!page.querySelector('meta[name=viewport]')) faults.push('no viewport');
              if (page.documentElement.scrollWidth > page.documentElement.clientWidth) faults.push('overflow');
              document.getElementById('found').textContent = ['examined', ...faults].join('|');
            }
            </script>
            <iframe style="width:360px;height:640px;border:0" onload="examine(this)" srcdoc="REPORT"></iframe>
            """;

    @TempDir
    Path folder;

    @Test
    void theSampleReportNeedsNothingElseAndFitsAPhone() throws Exception {
        new Renderer(Settings.defaults()).write(new SampleReport().whole(), folder, "report");
        assertThat(examine(Files.readString(folder.resolve("report.html")))).containsExactly("examined");
    }

    @Test
    void soDoesTheReportOfAStudyWithRecordings() throws Exception {
        TestStudy study = new TestStudy(folder)
                .protocol(Files.readString(Path.of("../config/rehearsal.yaml")))
                .simulate();
        assertThat(study.command("run").status()).isZero();
        assertThat(examine(study.read("out/report.html"))).containsExactly("examined");
    }

    @Test
    void aFaultyPageIsFoundOut() throws Exception {
        assertThat(
                        examine(
                                "<nav><a href='#gone'>a</a></nav><img src='a.png'><p style='width:400px;background:url(b.png)'>a</p>"))
                .contains("resource a.png", "resource b.png", "no target #gone", "no viewport", "overflow");
    }

    private List<String> examine(String html) throws Exception {
        Path probe = Files.writeString(folder.resolve("probe.html"), PROBE.replace("REPORT", Markup.escape(html)));
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(probe.toUri().toString());
        Path page = folder.resolve("page.txt");
        Path log = folder.resolve("log.txt");
        Process chromium = new ProcessBuilder(command)
                .redirectOutput(page.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(chromium.waitFor(3, TimeUnit.MINUTES))
                    .as("Chromium ends")
                    .isTrue();
        } finally {
            chromium.destroyForcibly();
        }
        Matcher found = Pattern.compile("<pre id=\"found\">([^<]*)</pre>").matcher(Files.readString(page));
        assertThat(found.find()).as(Files.readString(log)).isTrue();
        return List.of(found.group(1).split("\\|", -1));
    }
}
