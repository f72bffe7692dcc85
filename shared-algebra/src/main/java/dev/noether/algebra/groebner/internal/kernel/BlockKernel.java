package dev.noether.algebra.groebner.internal.kernel;

import dev.noether.algebra.internal.arithmetic.Modulus;

/**
 * The inner loops of elimination. A block is {@link #LANES} dense rows, interleaved so that the lanes of one column
 * are adjacent: each entry of a sparse row then updates whole vectors, with no gather or scatter.
 *
 * <p>Columns are given as cells, see {@link #cell} and {@link Width#place}. Multipliers and coefficients are balanced
 * residues. Sums are right modulo the prime, and at most four times {@link Modulus#fold()} in size.
 */
public interface BlockKernel {
    int LANE_BITS = 4;
    int LANES = 1 << LANE_BITS;

    /** Puts the first column on a cache line when the array itself starts on one, as large arrays do. */
    int PADDING = 6;

    /** Where the lanes of a column start. */
    static int cell(int column) {
        return column * LANES + PADDING;
    }

    /** {@link Width#place} for a half block, in constants that cost a vector loop no registers. */
    static int halved(int cell) {
        return (cell >> 1) + PADDING / 2;
    }

    /** For each i in [from, to), adds coefficient i of the term, times its multipliers, to {@code cells[i]}. */
    void addOne(long[] block, int[] cells, int from, int to, long fold, Term term);

    /** The same for four rows over the same cells, at one load and store for all of them. */
    void addFour(long[] block, int[] cells, int from, int to, long fold, Term a, Term b, Term c, Term d);

    /** A sparse row and its multipliers. It is mutable so that the hot loop allocates nothing. */
    final class Term {
        int[] coefficients = {};
        int offset;
        int multipliers;

        /** The entry for {@code cells[i]} is {@code coefficients[i - offset]}; the multipliers are at a place. */
        public Term set(int[] coefficients, int offset, int multipliers) {
            this.coefficients = coefficients;
            this.offset = offset;
            this.multipliers = multipliers;
            return this;
        }
    }
}
