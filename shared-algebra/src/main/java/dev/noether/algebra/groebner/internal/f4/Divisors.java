package dev.noether.algebra.groebner.internal.f4;

/**
 * Finds the first of some polynomials whose lead divides a monomial. For each variable and small exponent a bit set
 * marks the leads that do not exceed it, so 64 candidates are tried with one word for each variable.
 */
final class Divisors {
    private static final int LEVELS = 16;

    private final Store store;
    private final Packing packing;
    private final int[] candidates;
    private final int chunks;
    private final long[] fitting;

    Divisors(Store store, int[] candidates) {
        this.store = store;
        this.candidates = candidates;
        packing = store.packing;
        chunks = (candidates.length + Long.SIZE - 1) / Long.SIZE;
        fitting = new long[packing.variableCount * LEVELS * chunks];
        for (int i = 0; i < candidates.length; i++) {
            mark(i);
        }
        for (int i = 0; i < fitting.length; i++) {
            fitting[i] |= i / chunks % LEVELS == 0 ? 0 : fitting[i - chunks];
        }
    }

    private void mark(int i) {
        int at = store.leadAt(candidates[i]);
        for (int variable = 0; variable < packing.variableCount; variable++) {
            fitting[start(store.table.packed, at, variable) + i / Long.SIZE] |= 1L << i;
        }
    }

    private int start(long[] packed, int at, int variable) {
        return (variable * LEVELS + Math.min(LEVELS - 1, packing.exponent(packed, at, variable))) * chunks;
    }

    /** Writes the polynomial for each monomial in a range, or -1. It may be called from several threads at once. */
    void find(MonomialTable table, int[] monomials, int from, int to, int[] found) {
        int[] starts = new int[packing.variableCount];
        for (int i = from; i < to; i++) {
            found[i] = find(table.packed, monomials[i] * table.words, starts);
        }
    }

    private int find(long[] packed, int at, int[] starts) {
        for (int variable = 0; variable < starts.length; variable++) {
            starts[variable] = start(packed, at, variable);
        }
        for (int chunk = 0; chunk < chunks; chunk++) {
            long fits = -1;
            for (int variable = 0; variable < starts.length && fits != 0; variable++) {
                fits &= fitting[starts[variable] + chunk];
            }
            for (; fits != 0; fits &= fits - 1) {
                int candidate = candidates[chunk * Long.SIZE + Long.numberOfTrailingZeros(fits)];
                if (packing.divides(store.table.packed, store.leadAt(candidate), packed, at)) {
                    return candidate;
                }
            }
        }
        return -1;
    }
}
