package org.gaitbook.published;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitbook.analyses.lookup.PointerCheck;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Fault;
import org.gaitbook.protocol.Design;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Origins;
import org.gaitbook.protocol.Refers;

/**
 * Finds the entries of a protocol's {@code published} that refer to no result. Every analysis, outcome and level that
 * they name is already known to be declared.
 */
public record PublishedCheck(PointerCheck pointers, Origins origins, List<Fault> faults) {

    public void check(PublishedSection section) {
        section.tables().values().forEach(this::checkTable);
        for (PublishedSection.Value value : section.values()) {
            Faults own = origins.faults(value, faults);
            own.addIf(
                    value.value().form() == PrintedValue.Form.NONE,
                    "value",
                    "'none' is for a table's empty cell. Remove this value");
            own.addIf(
                    !value.value().marks().isEmpty(),
                    "value",
                    "signs are read only in tables. Remove it, and give the p value or 'significant' as a value of its own");
            fault(value.claim()).ifPresent(own::add);
        }
    }

    private void checkTable(PublishedTable table) {
        Design design = pointers.design();
        int before = faults.size();
        for (PublishedTable.Sign sign : table.marks()) {
            Faults own = origins.faults(sign, faults);
            sign.between()
                    .ifPresent(mark -> table.comparisons(design).check(mark, pointers.entry(mark.analysis()), own));
            own.addIf(
                    sign.between().isEmpty()
                            && table.analysis() == null
                            && table.columns().isEmpty(),
                    "symbol",
                    "a sign on means needs 'analysis' and 'factor'. Add them");
        }
        if (faults.size() > before) {
            return;
        }
        // A fault of a whole column is told once, at its first row.
        Set<String> told = new HashSet<>();
        origins.mentions(table).stream()
                .filter(mention -> mention.refers() == Refers.OUTCOME)
                .flatMap(mention -> mention.node().names().stream())
                .forEach(row -> rowFaults(table, row.text())
                        .filter(told::add)
                        .forEach(message -> faults.add(new Fault(row.location(), message))));
    }

    private Stream<String> rowFaults(PublishedTable table, String outcome) {
        Design design = pointers.design();
        int given = Objects.requireNonNull(table.rows().get(outcome)).size();
        if (given != table.width(design)) {
            return Stream.of("'" + outcome + "' has " + Words.count(given, "value") + " for "
                    + Words.count(table.width(design), "column")
                    + ". Give one for each, with 'none' for an empty cell, or change 'across'");
        }
        return table.places(outcome, design).stream()
                .flatMap(place -> fault(place.claim()).or(() -> signFault(table, place)).stream());
    }

    private Optional<String> signFault(PublishedTable table, PublishedTable.Place place) {
        PrintedValue printed = place.claim().printed();
        return PublishedTable.read(printed.marks(), table.signsAt(place, pointers.design()))
                        .isPresent()
                ? Optional.empty()
                : Optional.of("'" + printed + "' has a sign that 'marks' does not give to this cell. Declare it there;"
                        + " a reference cell carries no sign");
    }

    private Optional<String> fault(PublishedSection.Claim claim) {
        PrintedValue.Form form = claim.printed().form();
        if (form == PrintedValue.Form.WITH_SPREAD && claim.spread() == null) {
            return Optional.of(
                    "the number in brackets or after ± may be an SD or an SE. Add 'spread: sd' or 'spread: se'");
        }
        boolean judged = form == PrintedValue.Form.SIGNIFICANT || form == PrintedValue.Form.NOT_SIGNIFICANT;
        if (judged && !claim.pointer().statistic().matches("p|p_.*|.*_p")) {
            return Optional.of("'" + claim.printed() + "' is said of a p value. Name one, as with 'statistic: p'");
        }
        return pointers.fault(claim.pointer())
                .or(() -> claim.companions().stream()
                        .flatMap(name -> pointers.companionFault(claim.pointer(), name).stream())
                        .findFirst());
    }
}
