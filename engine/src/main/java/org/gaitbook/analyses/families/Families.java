package org.gaitbook.analyses.families;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gaitbook.analyses.AnalysisResult;
import org.gaitbook.analyses.TestId;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Faults;
import org.gaitbook.protocol.Origins;

/**
 * A study's analyses after the correction for multiple comparisons within each family. Each test in a family has
 * {@code p_family}. Each finding's comparisons, sentences and headlines use the deciding p value (see {@code Decision})
 * and carry the finding's cautions.
 */
public record Families(List<FamilyResult> results, List<AnalysisResult> analyses) {

    /**
     * Corrects every family.
     *
     * @param cautions for some families, by name, which every finding with a test in them gets
     * @throws Refusal if a family names what has no test, or a test is in two families
     */
    public static Families correct(
            Map<String, Family> families,
            List<AnalysisResult> analyses,
            Origins origins,
            Map<String, String> cautions) {
        List<Fault> found = new ArrayList<>();
        List<FamilyResult> results = new ArrayList<>();
        Map<TestId, FamilyRevision.Member> members = new HashMap<>();
        families.forEach((name, family) -> {
            Faults faults = origins.faults(family, found);
            FamilyResult result = FamilyResult.of(name, family, analyses, faults);
            results.add(result);
            List<String> doubts = Stream.concat(Stream.ofNullable(cautions.get(name)), result.caution().stream())
                    .toList();
            for (FamilyResult.Test test : result.tests()) {
                FamilyRevision.Member earlier = members.put(test.id(), new FamilyRevision.Member(result, test, doubts));
                if (earlier != null && !earlier.family().name().equals(name)) {
                    faults.add(Family.shared(
                            name, test.analysis().name(), earlier.family().name()));
                }
            }
        });
        if (!found.isEmpty()) {
            throw new Refusal(Refusal.Cause.PROTOCOL, found);
        }
        return new Families(
                results,
                analyses.stream()
                        .map(analysis -> new FamilyRevision(
                                        analysis,
                                        members,
                                        analysis.entry().analysis().asksForCorrection())
                                .revised())
                        .toList());
    }
}
