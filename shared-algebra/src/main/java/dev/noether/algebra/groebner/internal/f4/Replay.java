package dev.noether.algebra.groebner.internal.f4;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One matrix of known rank at further primes. Random combinations of the targets need every pivot, and the few targets
 * that span the rest far fewer. Those are sought once the primes so far have cost about as much as the search will.
 */
final class Replay {
    /** Targets take about so many times less work than as many combinations. */
    private static final int GAIN = 4;

    /** A basis with short coefficients is lifted before a search could pay. */
    private static final int FEWEST_PRIMES = 4;

    private final Matrix matrix;
    private final int rank;
    private final boolean combined;
    private final AtomicInteger primesUntilSearch;
    private volatile @Nullable Matrix spanning;

    Replay(Matrix matrix, int rank) {
        this.matrix = matrix;
        this.rank = rank;
        combined = Matrix.blocks(matrix.targets.length) > Matrix.blocks(rank + 2);
        primesUntilSearch = new AtomicInteger(Math.max(FEWEST_PRIMES, matrix.targets.length / (GAIN * (rank + 2))));
    }

    /** If thorough, it also finds any rank beyond the known one. */
    SparseRow[] echelonForm(Elimination<?> elimination, int[][] coefficients, boolean thorough) {
        if (thorough) {
            return elimination.echelonForm(matrix, coefficients, combined, Elimination.UNKNOWN_RANK);
        }
        if (rank > 0 && rank < matrix.targets.length && primesUntilSearch.getAndDecrement() == 0) {
            List<Row> targets = elimination.spanningTargets(matrix.smallestFirst(), coefficients, rank);
            if (targets.size() == rank) {
                spanning = matrix.withTargets(targets);
            }
        }
        Matrix few = spanning;
        return elimination.echelonForm(few == null ? matrix : few, coefficients, few == null && combined, rank);
    }
}
