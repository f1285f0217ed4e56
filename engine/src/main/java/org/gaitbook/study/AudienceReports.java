package org.gaitbook.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaitbook.document.Document;
import org.gaitbook.report.Audience;
import org.gaitbook.report.ethics.EthicsReport;
import org.gaitbook.report.grant.GrantReport;
import org.gaitbook.report.render.Renderer;
import org.gaitbook.results.Results;

/** Writes the reports for other readers beside the full one. */
final class AudienceReports {
    private AudienceReports() {}

    /** Returns what the user should be warned of. */
    static List<String> write(Audience audience, Results results, Renderer renderer, Path folder) {
        if (audience == Audience.ETHICS) {
            return renderer.write(EthicsReport.of(results), folder, audience.word());
        }
        List<Document> versions = GrantReport.versions(results);
        Optional<Document> fitting = versions.stream()
                .filter(each -> renderer.pages(each) <= GrantReport.PAGES)
                .findFirst();
        List<String> warnings =
                new ArrayList<>(renderer.write(fitting.orElse(versions.get(0)), folder, audience.word()));
        if (fitting.isEmpty()) {
            warnings.add(
                    "The grant report does not fit two pages. Choose a smaller figure, or smaller type in your templates.");
        }
        return warnings;
    }
}
