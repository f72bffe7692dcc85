package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.groebner.internal.kernel.Kernels;
import dev.noether.algebra.groebner.internal.kernel.Width;

/** How rows are dealt into numbered blocks: so many half blocks first, and whole ones after them. */
record Batches(int halves) {
    /** Smaller matrices would not repay compiling a second kernel. */
    private static final long FEWEST_ENTRIES_TO_HALVE = 1_000_000;

    private static final int ROUNDS_OF_HALVES = 4;

    /** Where whole blocks are faster, halves still let threads share a matrix that needs only a block or two. */
    static Batches of(Matrix matrix, int threads) {
        if (Kernels.usualWidth() == Width.HALF) {
            return new Batches(Integer.MAX_VALUE);
        }
        boolean halve = threads > 1 && matrix.pivotEntries >= FEWEST_ENTRIES_TO_HALVE && Kernels.halvesKeepUp();
        return new Batches(halve ? ROUNDS_OF_HALVES * threads : 0);
    }

    Width width(int block) {
        return block < halves ? Width.HALF : Width.WHOLE;
    }

    int firstRow(int block) {
        return block * Width.WHOLE.lanes - Math.min(block, halves) * Width.HALF.lanes;
    }

    /** How many blocks so many rows fill. */
    int countFor(int rows) {
        int inHalves = (int) Math.min(rows, (long) halves * Width.HALF.lanes);
        return Matrix.blocks(2 * inHalves) + Matrix.blocks(rows - inHalves);
    }
}
