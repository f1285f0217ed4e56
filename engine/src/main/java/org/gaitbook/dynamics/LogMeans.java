package org.gaitbook.dynamics;

import java.util.Arrays;
import java.util.Optional;

/**
 * The mean logarithm at each lag of many series, with zeros skipped. A sum of logarithms is the logarithm of a
 * product, so values are multiplied and one logarithm is taken at the end. The product's binary exponent is moved to
 * an integer before it can overflow or underflow. Series with a zero or a minute value must be summed
 * the plain way. They are rare and looking for them is slow, so it can be left out: a product that met one shows it.
 */
final class LogMeans {

    /** Scaled factors lie between 2⁻⁶⁰ and 2, so the product of a batch is within the range of a double. */
    private static final int BATCH = 16;

    private static final double SMALLEST_FACTOR = 0x1p-60;
    private static final double LN_2 = StrictMath.log(2);

    /** No factor exceeds 2, so a product that ends its batch above this never lost digits on the way. */
    private static final double SMALLEST_PRODUCT = 0x1p-1000;

    private final boolean screened;
    private final int scaleExponent;
    private final double scale;
    private final double[] products;
    private final long[] exponents;
    private final double[] plainSums;
    /** How many series reach exactly as far as each lag. */
    private final long[] endingAt;

    private final long[] zeros;
    private final double[] shifted;
    private double[] values = new double[0];
    private boolean multipliable;
    private int batched;
    private boolean underflowed;

    /** Means at the given number of lags, of values from zero to the ceiling, screened for minute ones or not. */
    LogMeans(int lags, double ceiling, boolean screened) {
        this.screened = screened;
        scaleExponent = Math.getExponent(ceiling);
        scale = Math.scalb(1.0, -scaleExponent);
        products = new double[lags];
        Arrays.fill(products, 1);
        exponents = new long[lags];
        plainSums = new double[lags];
        endingAt = new long[lags];
        zeros = new long[lags];
        shifted = new double[lags];
    }

    /** Sets the values from which the next series are cut. */
    void load(double[] loaded, int length) {
        values = loaded;
        double smallest = SMALLEST_FACTOR / scale;
        int t = screened ? 0 : length;
        while (t < length && loaded[t] > smallest) {
            t++;
        }
        multipliable = t == length;
    }

    /** Adds the series of the given length whose lag 0 is the loaded value at {@code from}. */
    void add(int from, int length) {
        endingAt[length - 1]++;
        double[] factors = values;
        if (from > 0) {
            System.arraycopy(values, from, shifted, 0, length);
            factors = shifted;
        }
        if (!multipliable) {
            addPlainly(factors, length);
            return;
        }
        multiply(products, factors, scale, length);
        if (++batched == BATCH) {
            moveExponents();
        }
    }

    /** Whether the means of the series so far can be used. If not, they must be added anew, screened. */
    boolean isExact() {
        moveExponents();
        return !underflowed;
    }

    /** The mean of the natural logarithms at each lag, or nothing if some lag has no value above zero. */
    Optional<double[]> means() {
        double[] means = new double[products.length];
        long reaching = 0;
        for (int lag = means.length - 1; lag >= 0; lag--) {
            reaching += endingAt[lag];
            long count = reaching - zeros[lag];
            if (count == 0) {
                return Optional.empty();
            }
            double sum = StrictMath.log(products[lag]) + exponents[lag] * LN_2 + plainSums[lag];
            means[lag] = sum / count + scaleExponent * LN_2;
        }
        return Optional.of(means);
    }

    private void addPlainly(double[] factors, int length) {
        for (int lag = 0; lag < length; lag++) {
            if (factors[lag] > 0) {
                plainSums[lag] += StrictMath.log(factors[lag]) - scaleExponent * LN_2;
            } else {
                zeros[lag]++;
            }
        }
    }

    private static void multiply(double[] products, double[] factors, double scale, int length) {
        for (int lag = 0; lag < length; lag++) {
            products[lag] *= factors[lag] * scale;
        }
    }

    private void moveExponents() {
        batched = 0;
        for (int lag = 0; lag < products.length; lag++) {
            if (!(products[lag] > SMALLEST_PRODUCT)) {
                underflowed = true;
            }
            long bits = Double.doubleToRawLongBits(products[lag]);
            long exponent = (bits >> 52) - Double.MAX_EXPONENT;
            exponents[lag] += exponent;
            products[lag] = Double.longBitsToDouble(bits - (exponent << 52));
        }
    }
}
