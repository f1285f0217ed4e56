package org.gaitbook.stats.anova;

import java.util.List;
import org.hipparchus.linear.RealMatrix;

/**
 * The error that all terms with the same within-participant factors are tested against.
 *
 * @param within those factors; none for the error between participants
 * @param contrasts their orthonormal contrasts over the conditions
 * @param products the sums of squares and products of the residuals of those contrasts
 */
record ErrorStratum(List<Integer> within, RealMatrix contrasts, RealMatrix products, int residualDf) {

    static ErrorStratum of(CellMeans model, List<Integer> within) {
        RealMatrix contrasts = model.conditions().contrasts(within);
        RealMatrix residuals = model.residuals().multiply(contrasts);
        return new ErrorStratum(within, contrasts, residuals.transposeMultiply(residuals), model.residualDf());
    }

    int dimension() {
        return contrasts.getColumnDimension();
    }

    int df() {
        return dimension() * residualDf;
    }

    double sumOfSquares() {
        return products.getTrace();
    }

    double meanSquare() {
        return sumOfSquares() / df();
    }
}
