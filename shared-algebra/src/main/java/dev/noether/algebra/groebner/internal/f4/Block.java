package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.kernel.BlockKernel;
import dev.noether.algebra.groebner.internal.kernel.BlockKernel.Term;
import dev.noether.algebra.groebner.internal.kernel.Kernels;
import dev.noether.algebra.groebner.internal.kernel.Width;
import dev.noether.algebra.internal.arithmetic.Modulus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One thread's dense rows under elimination, in a workspace that is all zero before rows are loaded and after they are
 * taken out. The thread makes the block itself, so that what it writes shares no cache line with another thread.
 */
final class Block {
    static final int PIVOTS_AT_ONCE = 256;

    /** Pivots shorter than this on average spend more time waiting for memory than in the kernel. */
    private static final int SHORT_ROW = 64;

    /** How many rows it holds. */
    final int size;

    private final Term[] terms = {new Term(), new Term(), new Term(), new Term()};
    private final Modulus modulus;
    private final Width width;
    private final Kernels kernels;
    private final long[] lanes;
    private final Matrix matrix;
    private final int zeros;

    @SuppressWarnings("unused") // keeps the JIT from dropping the reads
    private long fetched;

    /** The memory for one block after another. */
    static final class Workspace {
        private long[] lanes = {};

        static Workspace[] forThreads(Progress progress) {
            Workspace[] workspaces = new Workspace[Math.max(1, progress.threads())];
            Arrays.setAll(workspaces, worker -> new Workspace());
            return workspaces;
        }
    }

    /** Makes room for the matrix and, after its columns, for the multipliers of one chain and a column of zeros. */
    Block(Workspace workspace, Width width, Matrix matrix, Modulus modulus) {
        this.modulus = modulus;
        this.width = width;
        this.matrix = matrix;
        size = width.lanes;
        kernels = Kernels.of(width);
        zeros = width.place(BlockKernel.cell(matrix.span + matrix.free.length + Row.CHAIN));
        int needed = zeros + size;
        if (workspace.lanes.length < needed) {
            workspace.lanes = new long[needed + needed / 8];
        }
        lanes = workspace.lanes;
    }

    void clear() {
        Arrays.fill(lanes, 0, zeros, 0);
    }

    /** Moves what the pivots have left to the columns after the span. */
    void gather() {
        for (int i = 0; i < matrix.free.length; i++) {
            int place = width.place(BlockKernel.cell(matrix.free[i]));
            System.arraycopy(lanes, place, lanes, width.place(BlockKernel.cell(matrix.span + i)), size);
            clearColumn(place);
        }
    }

    void load(int lane, Row row, int[] coefficients) {
        for (int i = 0; i < coefficients.length; i++) {
            lanes[width.place(row.cells[row.offset + i]) + lane] = coefficients[i];
        }
    }

    /** Loads the targets from this one on, and returns how many there were room for. */
    int loadTargets(int first, int[][] coefficients) {
        int count = Math.min(size, matrix.targets.length - first);
        for (int lane = 0; lane < count; lane++) {
            Row row = matrix.targets[first + lane];
            load(lane, row, coefficients[row.polynomial]);
            if (row.lead != Shape.NO_LEAD) {
                lanes[width.place(row.lead) + lane] = 1;
            }
        }
        return count;
    }

    /** Eliminates the next {@link #PIVOTS_AT_ONCE} pivots of the matrix. */
    void eliminatePivots(int from, int[][] coefficients) {
        int to = Math.min(matrix.pivots.length, from + PIVOTS_AT_ONCE);
        if (matrix.pivotEntries < (long) SHORT_ROW * matrix.pivots.length) {
            fetch(from, to);
        }
        for (int i = from; i < to; i++) {
            eliminate(matrix.pivots[i], coefficients);
        }
    }

    /** Java has no prefetch, but reads that do not depend on each other wait for memory together. */
    private void fetch(int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            Row row = matrix.pivots[i];
            sum += row.cells.length + lanes[width.place(row.lead)];
        }
        fetched = sum;
    }

    /** Adds a random multiple of the row to each lane. */
    void mixIn(Row row, int[][] coefficients, SplittableRandom random) {
        int multipliers = width.place(row.multipliers);
        int lead = width.place(row.lead);
        for (int lane = 0; lane < size; lane++) {
            int multiplier = modulus.reduce(random.nextLong() >>> 2);
            lanes[multipliers + lane] = multiplier;
            if (row.lead != Shape.NO_LEAD) {
                lanes[lead + lane] = modulus.fold(lanes[lead + lane] + multiplier);
            }
        }
        apply(row, coefficients);
    }

    /** Clears the row's leading column in every lane; the rows of a chain must all come, in order. */
    void eliminate(Row row, int[][] coefficients) {
        int lead = width.place(row.lead);
        if ((isOccupied(lead) && reduceColumn(lead, -1)) || row.closesChain()) {
            apply(row, coefficients);
        }
    }

    /** Writes a multiple of each lane's entry in a column from a place on, unless all are plainly zero. */
    boolean copyColumn(int cell, int factor, int[] into, int at) {
        if (!isOccupied(width.place(cell))) {
            return false;
        }
        for (int lane = 0; lane < size; lane++) {
            into[at + lane] = modulus.multiply(entry(cell, lane), factor);
        }
        return true;
    }

    /** Adds what is due at the row's turn. The end of a chain uses up the multipliers. */
    private void apply(Row row, int[][] coefficients) {
        if (row.closesChain()) {
            finishChain(row, coefficients);
            return;
        }
        int multipliers = width.place(row.multipliers);
        if (row.offset < row.end()) {
            Term term = terms[0].set(coefficients[row.polynomial], row.offset, multipliers);
            kernels.addOne(lanes, row.cells, row.offset, row.end(), modulus.fold(), term);
        }
        if (row.endsChain) {
            clearColumn(multipliers);
        }
    }

    private void finishChain(Row last, int[][] coefficients) {
        int live = 0;
        for (Row row = last; row != null; row = row.previous) {
            int multipliers = width.place(row.multipliers);
            if (isOccupied(multipliers)) {
                terms[live++].set(coefficients[row.polynomial], row.offset, multipliers);
            }
        }
        if (live == 0) {
            return;
        }
        if (live == 1) {
            kernels.addOne(lanes, last.cells, last.offset, last.cells.length, modulus.fold(), terms[0]);
        } else {
            for (; live < Row.CHAIN; live++) {
                terms[live].set(coefficients[last.polynomial], last.offset, zeros);
            }
            kernels.addFour(lanes, last.cells, last.offset, last.cells.length, modulus.fold(), terms);
        }
        for (Row row = last; row != null; row = row.previous) {
            clearColumn(width.place(row.multipliers));
        }
    }

    private void clearColumn(int place) {
        System.arraycopy(lanes, zeros, lanes, place, size);
    }

    private boolean isOccupied(int place) {
        for (int lane = 0; lane < size; lane++) {
            if (lanes[place + lane] != 0) {
                return true;
            }
        }
        return false;
    }

    private boolean reduceColumn(int place, int sign) {
        int any = 0;
        for (int lane = 0; lane < size; lane++) {
            int residue = modulus.reduce(sign * lanes[place + lane]);
            lanes[place + lane] = residue;
            any |= residue;
        }
        return any != 0;
    }

    /** Reduces the free columns and lists the cells where some lane is not zero. */
    private int[] support() {
        int[] occupied = new int[matrix.free.length];
        int count = 0;
        for (int i = 0; i < occupied.length; i++) {
            int cell = BlockKernel.cell(matrix.span + i);
            if (isOccupied(width.place(cell)) && reduceColumn(width.place(cell), 1)) {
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
            takeColumn(width.place(support[i]), values, i);
        }
        return new DenseRows(support, values);
    }

    private void takeColumn(int place, int[][] values, int i) {
        for (int lane = 0; lane < values.length; lane++) {
            values[lane][i] = (int) lanes[place + lane];
        }
        clearColumn(place);
    }

    /** Takes out an echelon form of the rows, which lie in the free columns. */
    NewPivots takeEchelonForm() {
        int[] support = support();
        List<Row> rows = new ArrayList<>();
        int[][] tails = new int[size][];
        for (int lane = 0; lane < size; lane++) {
            int first = firstEntry(support, lane);
            if (first < support.length) {
                int inverse = modulus.inverse(entry(support[first], lane));
                tails[lane] = scaledTail(support, first + 1, lane, inverse);
                Row row = new Row(lane, support[first], support, first + 1);
                eliminate(row, tails);
                rows.add(row);
            }
        }
        for (int cell : support) {
            clearColumn(width.place(cell));
        }
        return new NewPivots(rows, tails);
    }

    private int entry(int cell, int lane) {
        return modulus.reduce(lanes[width.place(cell) + lane]);
    }

    private int firstEntry(int[] support, int lane) {
        int first = 0;
        while (first < support.length && entry(support[first], lane) == 0) {
            first++;
        }
        return first;
    }

    private int[] scaledTail(int[] support, int from, int lane, int factor) {
        int[] tail = new int[support.length - from];
        for (int i = 0; i < tail.length; i++) {
            tail[i] = modulus.multiply(entry(support[from + i], lane), factor);
        }
        return tail;
    }
}
