package dev.noether.algebra.groebner.internal.f4;

import static dev.noether.algebra.groebner.internal.kernel.BlockKernel.LANES;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.kernel.Kernels;
import dev.noether.algebra.groebner.internal.kernel.Modulus;
import dev.noether.algebra.groebner.internal.kernel.Width;
import dev.noether.algebra.groebner.internal.kernel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** The linear algebra of F4 modulo one prime, a block of rows to a thread. */
final class Elimination {
    static final int UNKNOWN_RANK = Integer.MAX_VALUE;

    /** Random combinations stop after so many dependent ones that p to that power has this many bits. */
    private static final double CONFIDENCE_BITS = 56;

    /** A sample takes one target in this many. */
    private static final int SAMPLE = 6;

    private static final long HEAVY_COST = 15_000;
    private static final long PARALLEL_COST = 50_000;
    private static final long FEWEST_ENTRIES_TO_HALVE = 1_000_000;
    private static final int ROUNDS_OF_HALVES = 4;
    private static final int ROWS_PER_CHECK = 256;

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
            Kernels.of(Width.WHOLE).expectHeavyWork();
        }
        return matrix.directCost() >= PARALLEL_COST ? rooms.length : 1;
    }

    /** What the pivots leave of each target, in order. */
    SparseRow[] remainders(Matrix matrix, int[][] coefficients) {
        SparseRow[] remainders = new SparseRow[matrix.targets.length];
        Workers.run(threadsFor(matrix), Matrix.blocks(remainders.length), (worker, index) -> {
            Block block = new Block(rooms[worker], Width.WHOLE, matrix, modulus);
            int[] leads = new int[load(block, matrix, coefficients, index * LANES)];
            Arrays.fill(leads, Shape.NO_LEAD);
            for (int from = 0; from < matrix.pivots.length; from += ROWS_PER_CHECK) {
                eliminate(block, matrix.pivots, from, coefficients);
            }
            block.gather();
            System.arraycopy(block.takeRows(leads.length).sparse(leads), 0, remainders, index * LANES, leads.length);
            return true;
        });
        return remainders;
    }

    private static int load(Block block, Matrix matrix, int[][] coefficients, int first) {
        int count = Math.min(block.size, matrix.targets.length - first);
        for (int lane = 0; lane < count; lane++) {
            Row row = matrix.targets[first + lane];
            block.load(lane, row, coefficients[row.polynomial]);
            block.loadLead(lane, row);
        }
        return count;
    }

    private void eliminate(Block block, Row[] pivots, int from, int[][] coefficients) {
        progress.checkpoint();
        for (int i = from; i < Math.min(pivots.length, from + ROWS_PER_CHECK); i++) {
            block.eliminate(pivots[i], coefficients);
        }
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
        Search search = new Search(matrix, coefficients, random, mostRank, halves(matrix, threads));
        if (search.mostRank > 0) {
            int rows = matrix.targets.length + (random ? dependentsNeeded + threads * LANES : 0);
            Workers.run(threads, search.blocksFor(rows), search::reduceBlock);
        }
        return substituteBack(matrix, search.found.toArray(new NewPivots[0]), threads);
    }

    /** How many of the first blocks are halves, so that threads share the work even where one whole block would do. */
    private static int halves(Matrix matrix, int threads) {
        if (threads == 1 || matrix.pivotEntries < FEWEST_ENTRIES_TO_HALVE) {
            return 0;
        }
        Kernels.of(Width.HALF).expectHeavyWork();
        return Kernels.halvesKeepUp() ? ROUNDS_OF_HALVES * threads : 0;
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
                Block block = new Block(rooms[worker], pivots.width, matrix, modulus);
                int[] leads = pivots.loadReducedTails(block);
                for (int later = 0; later < index; later++) {
                    finished.get(later).join().eliminateFrom(block);
                }
                DenseRows rows = block.takeRows(leads.length);
                finished.get(index).complete(NewPivots.reduced(leads, rows, pivots.width));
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

    /** The state that the threads share while they look for the new pivots of one matrix. */
    private final class Search {
        private final Matrix matrix;
        private final int[][] coefficients;
        private final boolean random;
        private final int mostRank;
        private final boolean rankIsKnown;
        private final int halves;
        private final long seed = (++steps << Integer.SIZE) * 31 + ((long) modulus.prime() << 20);
        private final List<NewPivots> found = new CopyOnWriteArrayList<>();

        private int rank;
        private int dependents;
        private volatile boolean finished;

        /** Until a block falls short, a sample of the targets will do. Only full combinations can end the search. */
        private volatile boolean sampling;

        Search(Matrix matrix, int[][] coefficients, boolean random, int mostRank, int halves) {
            this.halves = halves;
            this.matrix = matrix;
            this.coefficients = coefficients;
            this.random = random;
            this.mostRank = Math.min(mostRank, matrix.free.length);
            rankIsKnown = mostRank != UNKNOWN_RANK;
            sampling = random
                    && matrix.targets.length >= 4 * SAMPLE * LANES
                    && 4 * matrix.targetEntries > matrix.pivotEntries;
        }

        int blocksFor(int rows) {
            int inHalves = Math.min(rows, halves * Width.HALF.lanes);
            return Matrix.blocks(2 * inHalves) + Matrix.blocks(rows - inHalves);
        }

        boolean reduceBlock(int worker, int index) {
            Block block = new Block(rooms[worker], index < halves ? Width.HALF : Width.WHOLE, matrix, modulus);
            int first = index * LANES - Math.min(index, halves) * Width.HALF.lanes;
            boolean sample = sampling && (rankIsKnown ? first + 2 * LANES <= mostRank : first >= 2 * LANES);
            if (random) {
                combine(block, new SplittableRandom(seed + index).split(), sample);
            } else {
                load(block, matrix, coefficients, first);
            }
            for (int from = 0; from < matrix.pivots.length && !finished; from += ROWS_PER_CHECK) {
                eliminate(block, matrix.pivots, from, coefficients);
            }
            block.gather();
            return publish(block, catchUp(block, 0), sample);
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

        private synchronized boolean publish(Block block, int applied, boolean sample) {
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
            rank += pivots.rows.length;
            dependents += sample ? 0 : block.size - pivots.rows.length;
            sampling = sampling && pivots.rows.length == block.size;
            finished = rank >= mostRank || (random && dependents >= dependentsNeeded);
            return !finished;
        }
    }
}
