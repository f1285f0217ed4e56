package org.gaitbook.results;

import java.util.List;
import java.util.Optional;
import org.gaitbook.displays.GrantSection;

/** What a study says about itself. */
public record StudyDescription(
        String title,
        List<String> authors,
        Optional<String> aims,
        double alpha,
        EnrolmentSection enrolment,
        EthicsSection ethics,
        GrantSection grant) {}
