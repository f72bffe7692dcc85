package dev.noether.algebra.groebner.internal.kernel;

import dev.noether.algebra.groebner.internal.kernel.BlockKernel.Term;

/** Toy rows on which one loop of a kernel is exercised and timed. */
final class Probe {
    static final int CALLS = 200;

    private static final int LENGTH = 32;

    /** Compiled vector code needs far less for a probe. Beating the twin is not enough while that is interpreted. */
    private static final long MOST_NANOS_COMPILED = 60L * LENGTH;

    private final boolean fused;
    private final long[] block = new long[BlockKernel.cell(LENGTH + 1)];
    private final int[] cells = new int[LENGTH];
    private final Term term;

    Probe(Width width, boolean fused) {
        this.fused = fused;
        term = new Term().set(new int[LENGTH], 0, width.place(BlockKernel.cell(LENGTH)));
        for (int i = 0; i < cells.length; i++) {
            cells[i] = BlockKernel.cell(i);
        }
    }

    /** Exercises on short rows first, empty ones too, so that the compiled code has met every branch. */
    boolean beats(BlockKernel vector, BlockKernel scalar) {
        for (int call = 0; call < CALLS; call++) {
            run(vector, call % 3);
        }
        return nanos(vector) < nanos(scalar) && nanos(vector) < MOST_NANOS_COMPILED;
    }

    private long nanos(BlockKernel kernel) {
        long best = Long.MAX_VALUE;
        for (int trial = 0; trial < 3; trial++) {
            long start = System.nanoTime();
            run(kernel, LENGTH);
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }

    private void run(BlockKernel kernel, int length) {
        if (fused) {
            kernel.addFour(block, cells, 0, length, 1, term, term, term, term);
        } else {
            kernel.addOne(block, cells, 0, length, 1, term);
        }
    }
}
