package org.gaitbook.analyses;

import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.protocol.Citation;
import org.gaitbook.stats.Correction;

/** The standard sources of statistical methods that several analyses use. */
public final class Citations {

    public static final Citation COHEN = new Citation(
            "Cohen, 1988",
            "Cohen, J. (1988). Statistical power analysis for the behavioral sciences (2nd ed.). Lawrence Erlbaum Associates.");
    public static final Citation FRIEDMAN = new Citation(
            "Friedman, 1937",
            "Friedman, M. (1937). The use of ranks to avoid the assumption of normality implicit in the analysis of variance. Journal of the American Statistical Association, 32(200), 675–701.");
    public static final Citation GREENHOUSE_GEISSER = new Citation(
            "Greenhouse & Geisser, 1959",
            "Greenhouse, S. W., & Geisser, S. (1959). On methods in the analysis of profile data. Psychometrika, 24(2), 95–112.");
    public static final Citation HOLM = new Citation(
            "Holm, 1979",
            "Holm, S. (1979). A simple sequentially rejective multiple test procedure. Scandinavian Journal of Statistics, 6(2), 65–70.");
    public static final Citation HUYNH_FELDT = new Citation(
            "Huynh & Feldt, 1976",
            "Huynh, H., & Feldt, L. S. (1976). Estimation of the Box correction for degrees of freedom from sample data in randomized block and split-plot designs. Journal of Educational Statistics, 1(1), 69–82.");
    public static final Citation KRUSKAL_WALLIS = new Citation(
            "Kruskal & Wallis, 1952",
            "Kruskal, W. H., & Wallis, W. A. (1952). Use of ranks in one-criterion variance analysis. Journal of the American Statistical Association, 47(260), 583–621.");
    public static final Citation LILLIEFORS = new Citation(
            "Lilliefors, 1967",
            "Lilliefors, H. W. (1967). On the Kolmogorov–Smirnov test for normality with mean and variance unknown. Journal of the American Statistical Association, 62(318), 399–402.");
    public static final Citation MANN_WHITNEY = new Citation(
            "Mann & Whitney, 1947",
            "Mann, H. B., & Whitney, D. R. (1947). On a test of whether one of two random variables is stochastically larger than the other. Annals of Mathematical Statistics, 18(1), 50–60.");
    public static final Citation SCHUIRMANN = new Citation(
            "Schuirmann, 1987",
            "Schuirmann, D. J. (1987). A comparison of the two one-sided tests procedure and the power approach for assessing the equivalence of average bioavailability. Journal of Pharmacokinetics and Biopharmaceutics, 15(6), 657–680.");
    public static final Citation SHAPIRO_WILK = new Citation(
            "Shapiro & Wilk, 1965",
            "Shapiro, S. S., & Wilk, M. B. (1965). An analysis of variance test for normality (complete samples). Biometrika, 52(3–4), 591–611.");
    public static final Citation WELCH = new Citation(
            "Welch, 1947",
            "Welch, B. L. (1947). The generalization of ‘Student’s’ problem when several different population variances are involved. Biometrika, 34(1–2), 28–35.");
    public static final Citation WILCOXON = new Citation(
            "Wilcoxon, 1945",
            "Wilcoxon, F. (1945). Individual comparisons by ranking methods. Biometrics Bulletin, 1(6), 80–83.");

    private Citations() {}

    /** Those that a text cites. */
    static List<Citation> citedIn(String text) {
        return Stream.of(
                        COHEN,
                        FRIEDMAN,
                        GREENHOUSE_GEISSER,
                        HOLM,
                        HUYNH_FELDT,
                        KRUSKAL_WALLIS,
                        LILLIEFORS,
                        MANN_WHITNEY,
                        SCHUIRMANN,
                        SHAPIRO_WILK,
                        WELCH,
                        WILCOXON)
                .filter(source -> text.contains(source.toString()))
                .toList();
    }

    /** What follows a correction's name: its source after a space, or nothing. */
    public static String of(Correction correction) {
        return correction == Correction.HOLM ? " " + HOLM : "";
    }
}
