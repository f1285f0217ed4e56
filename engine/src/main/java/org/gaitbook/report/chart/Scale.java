package org.gaitbook.report.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The range of an axis and the positions of its ticks. */
record Scale(double from, double to, boolean wholeNumbers, List<String> categories) {

    record Tick(double value, String label) {}

    private static final double MARGIN = 0.06;
    private static final int LONGEST_PLAIN_LABEL = 8;

    /**
     * Covers the values with a margin.
     *
     * @param restsOnZero whether an end at zero gets no margin, as beneath bars
     */
    static Scale covering(double[] values, List<String> categories, boolean restsOnZero) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double low = range.getMin();
        double high = range.getMax();
        if (!categories.isEmpty()) {
            return new Scale(
                    Math.min(-0.5, low - 0.1), Math.max(categories.size() - 0.5, high + 0.1), true, categories);
        }
        if (range.getCount() == 0) {
            return new Scale(0, 1, true, categories);
        }
        if (high - low <= 1e-12 * Math.abs(high)) {
            double half = high == 0 ? 1 : Math.abs(high) / 10;
            return new Scale(low - half, high + half, false, categories);
        }
        double margin = MARGIN * (high - low);
        return new Scale(
                restsOnZero && low == 0 ? 0 : low - margin,
                restsOnZero && high == 0 ? 0 : high + margin,
                Arrays.stream(values).allMatch(value -> value == Math.rint(value)),
                categories);
    }

    /** 0 at the start of the axis and 1 at its end. */
    double fraction(double value) {
        return (value - from) / (to - from);
    }

    /** At least two and, if that allows, at most {@code most} ticks, in steps of 1, 2 or 5 times a power of ten. */
    List<Tick> ticks(int most) {
        int power = (int) Math.floor(Math.log10(to - from)) + 1;
        List<Tick> chosen = List.of();
        for (int i = 0; ; i++) {
            BigDecimal step = BigDecimal.valueOf(List.of(5, 2, 1).get(i % 3)).scaleByPowerOfTen(power - i / 3);
            List<Tick> finer = multiples(step);
            if (chosen.size() >= 2 && (finer.size() > most || (wholeNumbers && step.doubleValue() < 1))) {
                return chosen;
            }
            chosen = finer;
        }
    }

    private List<Tick> multiples(BigDecimal step) {
        List<BigDecimal> values = new ArrayList<>();
        BigDecimal value =
                BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; value.doubleValue() <= to; value = value.add(step)) {
            values.add(value);
        }
        boolean plain = values.stream()
                .allMatch(each -> each.toPlainString().length() <= Math.max(LONGEST_PLAIN_LABEL, each.precision() + 4));
        return values.stream()
                .map(each -> new Tick(
                        each.doubleValue(), (plain ? each.toPlainString() : scientific(each)).replace('-', '−')))
                .toList();
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return value.signum() == 0
                ? "0"
                : value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
