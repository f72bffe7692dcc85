package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.kernel.Kernels;
import dev.noether.algebra.groebner.internal.kernel.Modulus;
import dev.noether.algebra.groebner.internal.kernel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The linear algebra of F4 modulo one prime, a block of rows to a thread. */
final class Elimination {
    static final int UNKNOWN_RANK = Integer.MAX_VALUE;

    /** Random combinations stop after so many dependent ones that p to that power has this many bits. */
    private static final double CONFIDENCE_BITS = 56;

    private static final long HEAVY_COST = 15_000;
    private static final long PARALLEL_COST = 50_000;

    private final Modulus modulus;
    private final Progress progress;
    private final Block.Room[] rooms;
    private final int dependentsNeeded;

    private long steps;

    Elimination(Modulus modulus, Progress progress) {
        this(modulus, new Block.Room[Math.max(1, progress.threads())], progress);
        Arrays.setAll(rooms, worker -> new Block.Room());
    }

    /** Works on as many threads as there are rooms. */
    Elimination(Modulus modulus, Block.Room[] rooms, Progress progress) {
        this.modulus = modulus;
        this.progress = progress;
        this.rooms = rooms;
        dependentsNeeded = (int) Math.ceil(CONFIDENCE_BITS * Math.log(2) / Math.log(modulus.prime()));
    }

    /** How many blocks of random combinations it takes to see that nothing is left. */
    int blocksToConfirm() {
        return Matrix.blocks(dependentsNeeded);
    }

    private int threadsFor(Matrix matrix) {
        if (matrix.directCost() >= HEAVY_COST) {
            Kernels.expectHeavyWork();
        }
        return matrix.directCost() >= PARALLEL_COST ? rooms.length : 1;
    }

    /** What the pivots leave of each target, in order. */
    SparseRow[] remainders(Matrix matrix, int[][] coefficients) {
        SparseRow[] remainders = new SparseRow[matrix.targets.length];
        int threads = threadsFor(matrix);
        Batches batches = Batches.of(matrix, threads);
        Workers.run(threads, batches.countFor(remainders.length), (worker, index) -> {
            Block block = new Block(rooms[worker], batches.width(index), matrix, modulus);
            int first = batches.firstRow(index);
            int[] leads = new int[block.loadTargets(first, coefficients)];
            Arrays.fill(leads, Shape.NO_LEAD);
            for (int from = 0; from < matrix.pivots.length; from += Block.PIVOTS_AT_ONCE) {
                progress.checkpoint();
                block.eliminatePivots(from, coefficients);
            }
            block.gather();
            System.arraycopy(block.takeRows(leads.length).sparse(leads), 0, remainders, first, leads.length);
            return true;
        });
        return remainders;
    }

    /**
     * The reduced echelon form of what the pivots leave of the targets, from the largest lead down. Being unique, it
     * does not depend on how the threads interleave.
     *
     * @param random whether to reduce random combinations of the targets until they bring nothing new (Monagan and
     *     Pearce 2017), instead of every target
     * @param mostRank a rank at which to stop
     */
    SparseRow[] echelonForm(Matrix matrix, int[][] coefficients, boolean random, int mostRank) {
        int threads = threadsFor(matrix);
        long seed = (++steps << Integer.SIZE) * 31 + ((long) modulus.prime() << 20);
        PivotSearch.Goal goal = new PivotSearch.Goal(mostRank, random, dependentsNeeded, seed);
        NewPivots[] found = new PivotSearch(matrix, coefficients, modulus, goal, progress).run(rooms, threads);
        return substituteBack(matrix, found, threads);
    }

    /** From the last block up, each by the finished later ones, which are often far sparser than they were found. */
    private SparseRow[] substituteBack(Matrix matrix, NewPivots[] found, int threads) {
        List<CompletableFuture<NewPivots>> finished = new ArrayList<>();
        while (finished.size() < found.length) {
            finished.add(new CompletableFuture<>());
        }
        SparseRow[][] reduced = new SparseRow[found.length][];
        Workers.run(threads, found.length, (worker, index) -> {
            try {
                progress.checkpoint();
                NewPivots pivots = found[found.length - 1 - index];
                Block block = new Block(rooms[worker], pivots.width(), matrix, modulus);
                int[] leads = pivots.loadReducedTails(block);
                for (int later = 0; later < index; later++) {
                    finished.get(later).join().eliminateFrom(block);
                }
                DenseRows rows = block.takeRows(leads.length);
                finished.get(index).complete(NewPivots.reduced(leads, rows));
                reduced[index] = rows.sparse(leads);
                return true;
            } finally {
                // After a failure this frees the threads that wait; their results are thrown away.
                finished.get(index).complete(NewPivots.NONE);
            }
        });
        SparseRow[] rows = Arrays.stream(reduced).flatMap(Arrays::stream).toArray(SparseRow[]::new);
        Arrays.sort(rows, (a, b) -> Integer.compare(a.lead, b.lead));
        return rows;
    }
}
