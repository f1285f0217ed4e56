package org.gaitbook.dynamics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaitbook.faults.Undefined;
import org.gaitbook.signal.Moments;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The linear map from one cycle's state to the next: x(k + 1) − x* = J (x(k) − x*), with x* the mean state and J fitted
 * by least squares (Hurmuzlu and Basdogan 1994). Noise and few cycles give a multiplier well above 0 even where the
 * true one is 0, so compare only estimates from equal numbers of cycles and coordinates.
 */
public final class ReturnMap {

    /** Below this ratio of singular values, one coordinate is a combination of the others. */
    private static final double SINGULAR = 1e-9;

    private ReturnMap() {}

    /**
     * The largest modulus among the eigenvalues of J.
     *
     * @param states a row per cycle
     * @param followed the rows whose next row is the very next cycle
     */
    public static double largestMultiplier(double[][] states, int[] followed) {
        int coordinates = states.length == 0 ? 1 : states[0].length;
        if (followed.length < coordinates + 2) {
            throw new Undefined("it has " + followed.length + " pairs of consecutive strides, and needs at least "
                    + (coordinates + 2));
        }
        RealMatrix scaled = standardised(states);
        int[] all = IntStream.range(0, coordinates).toArray();
        int[] next = Arrays.stream(followed).map(row -> row + 1).toArray();
        SingularValueDecomposition before = new SingularValueDecomposition(scaled.getSubMatrix(followed, all));
        if (before.getInverseConditionNumber() < SINGULAR) {
            throw new Undefined("one coordinate of the state follows from the others");
        }
        return largestModulus(before.getSolver().solve(scaled.getSubMatrix(next, all)));
    }

    /** Scaling a coordinate leaves the eigenvalues as they are, and keeps units out of the test for singularity. */
    private static RealMatrix standardised(double[][] states) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(states);
        for (int c = 0; c < matrix.getColumnDimension(); c++) {
            double[] values = matrix.getColumn(c);
            if (!Moments.varies(values)) {
                throw new Undefined("the state does not vary from stride to stride");
            }
            double mean = Moments.mean(values);
            double sd = Moments.sd(values);
            matrix.setColumn(
                    c, Arrays.stream(values).map(value -> (value - mean) / sd).toArray());
        }
        return matrix;
    }

    private static double largestModulus(RealMatrix jacobian) {
        if (jacobian.getRowDimension() == 1) {
            return Math.abs(jacobian.getEntry(0, 0));
        }
        try {
            return Arrays.stream(new EigenDecompositionNonSymmetric(jacobian).getEigenvalues())
                    .mapToDouble(Complex::norm)
                    .max()
                    .orElseThrow();
        } catch (MathRuntimeException e) {
            throw new Undefined("the eigenvalues of the stride-to-stride map could not be found");
        }
    }
}
