package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.internal.modular.Shortcut;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One matrix of known rank at further primes. Random combinations of the targets need every pivot, and the few targets
 * that span the rest far fewer. Those are sought once the primes so far have cost about as much as the search will.
 */
final class Replay implements Shortcut {
    /** Targets take about so many times less work than as many combinations. */
    private static final int GAIN = 4;

    /** A basis with short coefficients is lifted before a search could pay. */
    private static final int FEWEST_PRIMES = 4;

    private final Matrix matrix;
    private final int rank;
    private final boolean combined;
    private final AtomicInteger primesUntilSearch;
    private volatile @Nullable Spanning spanning;

    /** The matrix with the spanning targets alone, and their places in {@link Matrix#smallestFirst}. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Spanning(Matrix matrix, int[] places) {}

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
        if (lacksSpanningTargets() && primesUntilSearch.getAndDecrement() == 0) {
            adopt(elimination.spanningTargets(matrix.smallestFirst(), coefficients, rank));
        }
        Spanning few = spanning;
        if (few != null) {
            SparseRow[] rows = elimination.echelonForm(few.matrix(), coefficients, false, rank);
            if (rows.length == rank) {
                return rows;
            }
        }
        return elimination.echelonForm(matrix, coefficients, combined, rank);
    }

    private boolean lacksSpanningTargets() {
        return spanning == null && rank > 0 && rank < matrix.targets.length;
    }

    @Override
    public void seekSoon() {
        primesUntilSearch.updateAndGet(primes -> Math.min(primes, 0));
    }

    @Override
    public int[] found() {
        Spanning few = spanning;
        return few == null ? new int[0] : few.places();
    }

    @Override
    public void adopt(int[] places) {
        if (lacksSpanningTargets()
                && places.length == rank
                && Arrays.stream(places).allMatch(place -> place >= 0 && place < matrix.targets.length)) {
            Row[] all = matrix.smallestFirst().targets;
            spanning = new Spanning(
                    matrix.withTargets(
                            Arrays.stream(places).mapToObj(place -> all[place]).toList()),
                    places);
        }
    }
}
