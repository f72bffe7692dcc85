package dev.noether.algebra.groebner.internal.f4;

import static dev.noether.algebra.groebner.internal.kernel.BlockKernel.LANES;

import dev.noether.algebra.groebner.internal.kernel.BlockKernel;
import dev.noether.algebra.groebner.internal.kernel.BlockKernel.Term;
import dev.noether.algebra.groebner.internal.kernel.Kernels;
import dev.noether.algebra.groebner.internal.kernel.Modulus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One thread's dense rows under elimination, in a room that is all zero before rows are loaded and after they are
 * taken out. The thread makes the block itself, so that what it writes shares no cache line with another thread.
 */
final class Block {
    private final Term[] terms = {new Term(), new Term(), new Term(), new Term()};
    private final Modulus modulus;
    private final long[] lanes;
    private final int firstFree;
    private final int end;

    /** The memory for one block after another. */
    static final class Room {
        private long[] lanes = {};
    }

    /** Makes room for the matrix and, after its columns, for the multipliers of one chain and a column of zeros. */
    Block(Room room, Matrix matrix, Modulus modulus) {
        this.modulus = modulus;
        firstFree = BlockKernel.cell(matrix.span);
        end = BlockKernel.cell(matrix.span + matrix.free.length);
        int needed = zeros() + LANES;
        if (room.lanes.length < needed) {
            room.lanes = new long[needed + needed / 2];
        }
        lanes = room.lanes;
    }

    private int zeros() {
        return end + Row.CHAIN * LANES;
    }

    void clear() {
        Arrays.fill(lanes, 0, zeros(), 0);
    }

    /** Moves what the pivots have left to the columns after the span. */
    void gather(Matrix matrix) {
        for (int i = 0; i < matrix.free.length; i++) {
            int cell = BlockKernel.cell(matrix.free[i]);
            System.arraycopy(lanes, cell, lanes, firstFree + i * LANES, LANES);
            clearColumn(cell);
        }
    }

    void load(int lane, Row row, int[] coefficients) {
        for (int i = 0; i < coefficients.length; i++) {
            lanes[row.cells[row.offset + i] + lane] = coefficients[i];
        }
    }

    void loadLead(int lane, Row row) {
        if (row.lead != Shape.NO_LEAD) {
            lanes[row.lead + lane] = 1;
        }
    }

    /** Adds a random multiple of the row to each lane. */
    void mixIn(Row row, int[][] coefficients, SplittableRandom random) {
        for (int lane = 0; lane < LANES; lane++) {
            int multiplier = modulus.reduce(random.nextLong() >>> 2);
            lanes[row.multipliers + lane] = multiplier;
            if (row.lead != Shape.NO_LEAD) {
                lanes[row.lead + lane] += multiplier;
            }
        }
        apply(row, coefficients);
    }

    /** Clears the row's leading column in every lane; the rows of a chain must all come, in order. */
    void eliminate(Row row, int[][] coefficients) {
        if ((isOccupied(row.lead) && reduceColumn(row.lead, -1)) || row.closesChain()) {
            apply(row, coefficients);
        }
    }

    /** Adds what is due at the row's turn. The end of a chain uses up the multipliers. */
    private void apply(Row row, int[][] coefficients) {
        if (row.closesChain()) {
            finishChain(row, coefficients);
            return;
        }
        if (row.offset < row.end()) {
            Term term = terms[0].set(coefficients[row.polynomial], row.offset, row.multipliers);
            Kernels.addOne(lanes, row.cells, row.offset, row.end(), modulus.fold(), term);
        }
        if (row.endsChain) {
            clearColumn(row.multipliers);
        }
    }

    private void finishChain(Row last, int[][] coefficients) {
        int live = 0;
        for (Row row = last; row != null; row = row.previous) {
            if (isOccupied(row.multipliers)) {
                terms[live++].set(coefficients[row.polynomial], row.offset, row.multipliers);
            }
        }
        if (live == 0) {
            return;
        }
        if (live == 1) {
            Kernels.addOne(lanes, last.cells, last.offset, last.cells.length, modulus.fold(), terms[0]);
        } else {
            for (; live < Row.CHAIN; live++) {
                terms[live].set(coefficients[last.polynomial], last.offset, zeros());
            }
            Kernels.addFour(lanes, last.cells, last.offset, last.cells.length, modulus.fold(), terms);
        }
        for (Row row = last; row != null; row = row.previous) {
            clearColumn(row.multipliers);
        }
    }

    private void clearColumn(int cell) {
        System.arraycopy(lanes, zeros(), lanes, cell, LANES);
    }

    private boolean isOccupied(int cell) {
        for (int lane = 0; lane < LANES; lane++) {
            if (lanes[cell + lane] != 0) {
                return true;
            }
        }
        return false;
    }

    private boolean reduceColumn(int cell, int sign) {
        int any = 0;
        for (int lane = 0; lane < LANES; lane++) {
            int residue = modulus.reduce(sign * lanes[cell + lane]);
            lanes[cell + lane] = residue;
            any |= residue;
        }
        return any != 0;
    }

    /** Reduces the free columns and lists those where some lane is not zero. */
    int[] support() {
        int[] occupied = new int[(end - firstFree) / LANES];
        int count = 0;
        for (int cell = firstFree; cell < end; cell += LANES) {
            if (isOccupied(cell) && reduceColumn(cell, 1)) {
                occupied[count++] = cell;
            }
        }
        return count == occupied.length ? occupied : Arrays.copyOf(occupied, count);
    }

    /** Takes out the first rows, which lie in the free columns. */
    DenseRows takeRows(int count) {
        int[] support = support();
        int[][] values = new int[count][support.length];
        for (int i = 0; i < support.length; i++) {
            takeColumn(support[i], values, i);
        }
        return new DenseRows(support, values);
    }

    private void takeColumn(int cell, int[][] values, int i) {
        for (int lane = 0; lane < values.length; lane++) {
            values[lane][i] = (int) lanes[cell + lane];
        }
        clearColumn(cell);
    }

    /** Takes out an echelon form of the rows, which lie in the free columns. */
    NewPivots takeEchelonForm() {
        int[] support = support();
        List<Row> rows = new ArrayList<>();
        int[][] tails = new int[LANES][];
        for (int lane = 0; lane < LANES; lane++) {
            int first = firstEntry(support, lane);
            if (first < support.length) {
                int inverse = modulus.inverse(modulus.reduce(lanes[support[first] + lane]));
                tails[lane] = scaledTail(support, first + 1, lane, inverse);
                Row row = new Row(lane, support[first], support, first + 1);
                eliminate(row, tails);
                rows.add(row);
            }
        }
        for (int cell : support) {
            clearColumn(cell);
        }
        return new NewPivots(rows, tails);
    }

    private int firstEntry(int[] support, int lane) {
        int first = 0;
        while (first < support.length && modulus.reduce(lanes[support[first] + lane]) == 0) {
            first++;
        }
        return first;
    }

    private int[] scaledTail(int[] support, int from, int lane, int factor) {
        int[] tail = new int[support.length - from];
        for (int i = 0; i < tail.length; i++) {
            tail[i] = modulus.multiply(modulus.reduce(lanes[support[from + i] + lane]), factor);
        }
        return tail;
    }
}
