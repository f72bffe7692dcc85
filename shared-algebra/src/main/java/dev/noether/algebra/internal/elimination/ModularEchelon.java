package dev.noether.algebra.internal.elimination;

import dev.noether.algebra.internal.arithmetic.Residues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row space modulo a prime below 2^31 that grows one row at a time. Entries lie between 0 and the prime. */
public final class ModularEchelon {
    private final int prime;
    private final long square;
    private final int width;

    /** The monic row for each pivot column. Rows are as wide as the accumulator, so that the JIT vectorises. */
    private final long[] @Nullable [] rowAt;

    private int rank;

    public ModularEchelon(int prime, int width) {
        this(prime, width, width);
    }

    /** Only the first {@code pivotWidth} columns hold pivots; unit vectors in the others record relations. */
    public ModularEchelon(int prime, int width, int pivotWidth) {
        this.prime = prime;
        this.square = (long) prime * prime;
        this.width = width;
        this.rowAt = new long[pivotWidth][];
    }

    /** Adds the row unless its pivot columns depend on earlier rows, and tells whether it did. */
    public boolean add(int[] row) {
        long[] sums = widened(row);
        for (int column = 0; column < rowAt.length; column++) {
            if (!clear(sums, column)) {
                long scale = Residues.inverse((int) sums[column], prime);
                for (int j = column; j < width; j++) {
                    sums[j] = sums[j] % prime * scale % prime;
                }
                rowAt[column] = sums;
                rank++;
                return true;
            }
        }
        return false;
    }

    /** The row minus the combination of earlier rows that clears its entries under all pivots. */
    public int[] reduce(int[] row) {
        return reduced(widened(row), 0);
    }

    /** {@link #reduce} for a few rows, in one pass over a matrix that may not fit a cache. Several threads may call it at once. */
    public List<int[]> reduceAll(List<int[]> rows) {
        List<long[]> sums = rows.stream().map(this::widened).toList();
        for (int column = 0; column < rowAt.length; column++) {
            for (long[] row : sums) {
                clear(row, column);
            }
        }
        return sums.stream().map(row -> reduced(row, rowAt.length)).toList();
    }

    public int rank() {
        return rank;
    }

    /** The pivot columns, ascending. */
    public int[] pivots() {
        return IntStream.range(0, rowAt.length).filter(j -> rowAt[j] != null).toArray();
    }

    /** The reduced row echelon form, in the order of {@link #pivots}. */
    public List<int[]> reducedRows() {
        List<int[]> rows = new ArrayList<>(rank);
        for (int column = rowAt.length - 1; column >= 0; column--) {
            long[] row = rowAt[column];
            if (row != null) {
                rows.add(0, reduced(row, column + 1));
            }
        }
        return rows;
    }

    /** At full rank, the carried columns of the reduced echelon form, row after row; cheaper than all of it. */
    public int[] solvedColumns() {
        int carried = width - rowAt.length;
        int[] solved = new int[rowAt.length * carried];
        long[][] known = new long[rowAt.length][];
        for (int pivot = rowAt.length - 1; pivot >= 0; pivot--) {
            long[] row = Objects.requireNonNull(rowAt[pivot]);
            long[] sums = Arrays.copyOfRange(row, rowAt.length, width);
            for (int later = pivot + 1; later < rowAt.length; later++) {
                subtractMultiple(sums, row[later], known[later], 0, square);
            }
            for (int j = 0; j < carried; j++) {
                sums[j] %= prime;
                solved[pivot * carried + j] = (int) sums[j];
            }
            known[pivot] = sums;
        }
        return solved;
    }

    private int[] reduced(long[] sums, int from) {
        for (int column = from; column < rowAt.length; column++) {
            clear(sums, column);
        }
        int[] row = new int[width];
        for (int j = 0; j < width; j++) {
            sums[j] %= prime;
            row[j] = (int) sums[j];
        }
        return row;
    }

    /** Makes the entry zero if a pivot row can, and tells whether it is. */
    private boolean clear(long[] sums, int column) {
        long factor = sums[column] == 0 ? 0 : sums[column] % prime;
        sums[column] = factor;
        long[] pivotRow = rowAt[column];
        if (factor != 0 && pivotRow != null) {
            subtractMultiple(sums, factor, pivotRow, column, square);
        }
        return sums[column] == 0;
    }

    /** The sums stay between 0 and p^2, so the loop needs no division. */
    private static void subtractMultiple(long[] sums, long factor, long[] row, int from, long square) {
        for (int j = from; j < sums.length; j++) {
            long difference = sums[j] - factor * row[j];
            sums[j] = difference + (difference >> 63 & square);
        }
    }

    /** A short row is filled up with zeros. */
    private long[] widened(int[] row) {
        long[] sums = new long[width];
        for (int j = 0; j < row.length; j++) {
            sums[j] = row[j];
        }
        return sums;
    }
}
