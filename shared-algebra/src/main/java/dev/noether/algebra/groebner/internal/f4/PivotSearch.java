package dev.noether.algebra.groebner.internal.f4;

import static dev.noether.algebra.groebner.internal.kernel.BlockKernel.LANES;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.concurrent.Workers;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/** The search for the new pivots of one matrix, a block of rows to a thread. */
final class PivotSearch {
    /** A sample takes one target in this many. */
    static final int SAMPLE = 6;

    private final Matrix matrix;
    private final int[][] coefficients;
    private final Modulus modulus;
    private final Goal goal;
    private final Progress progress;
    private final int mostRank;
    private final List<NewPivots> found = new CopyOnWriteArrayList<>();
    private final BitSet sources = new BitSet();

    private int rank;
    private int dependents;
    private volatile boolean finished;

    /** Until a block falls short, a sample of the targets will do. Only full combinations can end the search. */
    private volatile boolean sampling;

    /** The search ends at this rank, or, if it takes random combinations, after so many dependent ones. */
    record Goal(int rank, boolean random, int dependents, long seed) {}

    PivotSearch(Matrix matrix, int[][] coefficients, Modulus modulus, Goal goal, Progress progress) {
        this.matrix = matrix;
        this.coefficients = coefficients;
        this.modulus = modulus;
        this.goal = goal;
        this.progress = progress;
        mostRank = Math.min(goal.rank(), matrix.free.length);
        sampling = goal.random()
                && matrix.targets.length >= 4 * SAMPLE * LANES
                && 4 * matrix.targetEntries > matrix.pivotEntries;
    }

    NewPivots[] run(Block.Workspace[] workspaces, int threads) {
        if (mostRank > 0) {
            Batches batches = Batches.of(matrix, threads);
            int rows = matrix.targets.length + (goal.random() ? goal.dependents() + threads * LANES : 0);
            Workers.run(
                    threads,
                    batches.countFor(rows),
                    (worker, index) -> reduce(
                            new Block(workspaces[worker], batches.width(index), matrix, modulus),
                            batches.firstRow(index)));
        }
        return found.toArray(new NewPivots[0]);
    }

    /** After a search without combinations, the targets that gave a pivot. */
    synchronized IntStream sources() {
        return sources.stream();
    }

    private boolean reduce(Block block, int firstRow) {
        boolean sample = sampling
                && (goal.rank() == Elimination.UNKNOWN_RANK ? firstRow >= 2 * LANES : firstRow + 2 * LANES <= mostRank);
        if (goal.random()) {
            combine(block, new SplittableRandom(goal.seed() + firstRow).split(), sample);
        } else {
            block.loadTargets(firstRow, coefficients);
        }
        for (int from = 0; from < matrix.pivots.length && !finished; from += Block.PIVOTS_AT_ONCE) {
            progress.checkpoint();
            block.eliminatePivots(from, coefficients);
        }
        block.gather();
        return publish(block, firstRow, catchUp(block, 0), sample);
    }

    private void combine(Block block, SplittableRandom chance, boolean sample) {
        boolean taken = true;
        for (int i = 0; i < matrix.targets.length && !finished; i++) {
            Row row = matrix.targets[i];
            taken = row.position > 0 ? taken : !sample || chance.nextInt(SAMPLE) == 0;
            if (taken) {
                block.mixIn(row, coefficients, chance);
            }
        }
    }

    private int catchUp(Block block, int applied) {
        int next = applied;
        while (next < found.size() && !finished) {
            found.get(next++).eliminateFrom(block);
        }
        return next;
    }

    private synchronized boolean publish(Block block, int firstRow, int applied, boolean sample) {
        if (finished) {
            block.clear();
            return false;
        }
        progress.checkpoint();
        catchUp(block, applied);
        NewPivots pivots = block.takeEchelonForm();
        if (pivots.rows.length > 0) {
            found.add(pivots);
        }
        for (Row row : pivots.rows) {
            sources.set(firstRow + row.polynomial);
        }
        rank += pivots.rows.length;
        dependents += sample ? 0 : block.size - pivots.rows.length;
        sampling = sampling && pivots.rows.length == block.size;
        finished = rank >= mostRank || (goal.random() && dependents >= goal.dependents());
        return !finished;
    }
}
