package org.gaitbook.analyses.comparisons;

import java.util.List;
import org.gaitbook.protocol.TypeProvider;

/** The tests of differences between levels that come with gaitbook. */
public final class ComparisonAnalyses implements TypeProvider {

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(
                Anova.class,
                Friedman.class,
                KruskalWallis.class,
                MannWhitney.class,
                OneSampleT.class,
                PairedT.class,
                StudentT.class,
                WelchT.class,
                Wilcoxon.class);
    }
}
