package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.groebner.internal.kernel.BlockKernel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The structure of one step of F4, the same for every prime. Its rows lie in some of the first {@code span} columns,
 * in no particular order. What the pivots leave of a row moves to the columns after those, where the free monomials
 * stand side by side from the largest down.
 */
final class Matrix {
    /** From the largest lead down. */
    final Row[] pivots;

    /** The rows to reduce. */
    final Row[] targets;

    /** The columns without a pivot, from the largest monomial down. */
    final int[] free;

    final int span;
    final long pivotEntries;
    final long targetEntries;

    Matrix(Row[] pivots, Row[] targets, int[] free, int span, long pivotEntries) {
        this.pivots = pivots;
        this.targets = targets;
        this.free = free;
        this.span = span;
        this.pivotEntries = pivotEntries;
        targetEntries = entries(targets);
    }

    private static long entries(Row[] rows) {
        long sum = 0;
        for (Row row : rows) {
            sum += row.length() + 1;
        }
        return sum;
    }

    Matrix withTargets(List<Row> some) {
        return new Matrix(pivots, some.toArray(new Row[0]), free, span, pivotEntries);
    }

    /**
     * With the targets in the order of their leads, so that the lanes of a block need much the same pivots, and the first
     * blocks few. This breaks the targets' chains, without which they cannot be combined.
     */
    Matrix smallestFirst() {
        int[] places = new int[span];
        for (int j = 0; j < pivots.length; j++) {
            places[column(pivots[j].lead)] = j;
        }
        return withTargets(Arrays.stream(targets)
                .sorted(Comparator.comparingInt(row -> row.lead == Shape.NO_LEAD ? 0 : -places[column(row.lead)]))
                .toList());
    }

    int columns() {
        return pivots.length + free.length;
    }

    static int column(int cell) {
        return cell >> BlockKernel.LANE_BITS;
    }

    static int blocks(int rows) {
        return (rows + BlockKernel.LANES - 1) / BlockKernel.LANES;
    }

    /** About how many times the kernel visits a column if every target is reduced on its own lane. */
    long directCost() {
        return cost(targets.length);
    }

    /** The same for so many rows. */
    long cost(int rows) {
        return blocks(rows) * (pivotEntries + 8L * columns()) + targetEntries;
    }
}
