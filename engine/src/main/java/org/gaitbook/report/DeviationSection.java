package org.gaitbook.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.document.Block;
import org.gaitbook.document.Bullets;
import org.gaitbook.document.Paragraph;
import org.gaitbook.document.Section;
import org.gaitbook.document.Table;
import org.gaitbook.preregistration.Deviation;
import org.gaitbook.preregistration.Deviations;

/** The report's section on preregistration and the deviations from it. */
final class DeviationSection {
    private static final int MOST_ON_FIRST_PAGE = 8;

    private DeviationSection() {}

    /** For the first page. */
    static List<Block> brief(Deviations deviations) {
        List<Deviation> all = deviations.all();
        if (all.isEmpty()) {
            return deviations.summary().<Block>map(Paragraph::new).stream().toList();
        }
        String cut = all.size() > MOST_ON_FIRST_PAGE ? " These are the first " + MOST_ON_FIRST_PAGE + ":" : "";
        return List.of(
                new Paragraph(deviations.summary().orElseThrow()
                        + " Any result that a deviation touches is marked exploratory." + cut),
                new Bullets(
                        Bullets.Style.PLAIN,
                        all.stream()
                                .limit(MOST_ON_FIRST_PAGE)
                                .map(Deviation::words)
                                .toList()));
    }

    static Section of(Deviations deviations) {
        List<Block> blocks = new ArrayList<>();
        deviations.lock().ifPresent(lock -> {
            blocks.add(new Paragraph(deviations.summary().orElseThrow()
                    + " That date comes from the authors' computer: only a registry that holds the lock can show that it"
                    + " is older than the data."));
            blocks.add(new Paragraph("SHA-256 of the locked protocol: " + lock.sha256()));
        });
        if (!deviations.all().isEmpty()) {
            blocks.add(
                    new Table(
                            "lock-deviations",
                            "Deviations from the locked protocol",
                            Stream.of("Key", "Locked", "As run", "Reason")
                                    .map(Table.Column::text)
                                    .toList(),
                            deviations.all().stream()
                                    .map(d -> Table.Entry.row(
                                            d.key(),
                                            d.before().isEmpty() ? "(absent)" : d.before(),
                                            d.after().isEmpty() ? "(absent)" : d.after(),
                                            d.reason()))
                                    .toList(),
                            List.of(
                                    "A result is marked exploratory if it was added after the lock, or if a deviation may have changed it.")));
        }
        return new Section("Preregistration", blocks);
    }
}
