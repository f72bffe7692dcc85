package dev.noether.algebra.groebner.internal.f4;

import org.jspecify.annotations.Nullable;

/**
 * A sparse row without its coefficients: entry i of the tail lies in {@code cells[offset + i]}.
 *
 * <p>Up to four rows over the same cells form a chain. Each is applied at its turn only up to {@code split}, where
 * the last row's tail starts; all that lies beyond is smaller than the last row's lead, so it can wait for that row
 * and be applied for the whole chain in one pass.
 */
final class Row {
    static final int CHAIN = 4;

    final int polynomial;
    final int[] cells;
    final int offset;

    /** The cell of the leading 1, or {@link Shape#NO_LEAD}. */
    final int lead;

    /** The cell that holds this row's multipliers until its chain is done. */
    int multipliers;

    int split;
    boolean endsChain = true;
    int position;

    @Nullable
    Row previous;

    Row(int polynomial, int lead, int[] cells, int offset) {
        this.polynomial = polynomial;
        this.lead = lead;
        this.cells = cells;
        this.offset = offset;
        multipliers = lead;
        split = offset;
    }

    int length() {
        return cells.length - offset;
    }

    /** Where the cells end that are due at this row's turn. */
    int end() {
        return endsChain ? cells.length : split;
    }

    /** Whether earlier rows wait for this one. */
    boolean closesChain() {
        return endsChain && position > 0;
    }

    /** Continues the chain of an earlier row over the same cells, if that has room. */
    void follow(@Nullable Row earlier) {
        if (earlier != null && earlier.position < CHAIN - 1 && earlier.offset <= offset) {
            previous = earlier;
            position = earlier.position + 1;
            earlier.endsChain = false;
            for (Row row = earlier; row != null; row = row.previous) {
                row.split = offset;
            }
        }
    }
}
