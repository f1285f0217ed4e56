package org.gaitbook.analyses;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.protocol.Cell;

/** Converts between the cells of the design and the level indices that the statistical routines use. */
public record FactorCoding(AnalysisData sample, List<String> factors) {

    private List<Cell> levels(int factor) {
        return sample.cells(List.of(factors.get(factor)));
    }

    public int[] sizes() {
        return IntStream.range(0, factors.size()).map(f -> levels(f).size()).toArray();
    }

    public int[] indices(Cell cell) {
        return IntStream.range(0, factors.size())
                .map(f -> levels(f).indexOf(cell.only(List.of(factors.get(f)))))
                .toArray();
    }

    public Cell cell(List<Integer> indices) {
        return IntStream.range(0, factors.size())
                .mapToObj(f -> levels(f).get(indices.get(f)))
                .reduce(Cell.ALL, Cell::with);
    }
}
