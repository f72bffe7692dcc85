package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.kernel.Kernels;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.coefficients.Words;
import dev.noether.algebra.internal.concurrent.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The linear algebra of F4 modulo a prime below 2^31, a block of rows to a thread. */
final class WordElimination<E> implements Elimination<E> {

    private static final long HEAVY_COST = 15_000;
    private static final long PARALLEL_COST = 50_000;

    private final Words<E> words;
    private final Modulus modulus;
    private final Progress progress;
    private final Block.Workspace[] workspaces;
    private final int dependentsNeeded;

    private long steps;

    WordElimination(Words<E> words, Block.Workspace[] workspaces, Progress progress) {
        this.words = words;
        this.modulus = words.modulus();
        this.progress = progress;
        this.workspaces = workspaces;
        dependentsNeeded = Elimination.dependentsNeeded(BigInteger.valueOf(words.prime()));
    }

    @Override
    public int[] encode(List<E> elements) {
        return words.balanced(elements);
    }

    @Override
    public List<E> decode(int[] coefficients) {
        return words.view(coefficients);
    }

    @Override
    public boolean gainsByCombining(int targets) {
        return Matrix.blocks(targets) > Matrix.blocks(dependentsNeeded) + 1;
    }

    private int threadsFor(Matrix matrix) {
        if (matrix.directCost() >= HEAVY_COST) {
            Kernels.expectHeavyWork();
        }
        return matrix.directCost() >= PARALLEL_COST ? workspaces.length : 1;
    }

    @Override
    public SparseRow[] remainders(Matrix matrix, int[][] coefficients) {
        SparseRow[] remainders = new SparseRow[matrix.targets.length];
        int threads = threadsFor(matrix);
        Batches batches = Batches.of(matrix, threads);
        Workers.run(threads, batches.countFor(remainders.length), (worker, index) -> {
            Block block = new Block(workspaces[worker], batches.width(index), matrix, modulus);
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

    @Override
    public SparseRow[] echelonForm(Matrix matrix, int[][] coefficients, boolean random, int mostRank) {
        int threads = threadsFor(matrix);
        long seed = (++steps << Integer.SIZE) * 31 + ((long) modulus.prime() << 20);
        PivotSearch.Goal goal = new PivotSearch.Goal(mostRank, random, dependentsNeeded, seed);
        NewPivots[] found = new PivotSearch(matrix, coefficients, modulus, goal, progress).run(workspaces, threads);
        return substituteBack(matrix, found, threads);
    }

    @Override
    public int[] spanningTargets(Matrix matrix, int[][] coefficients, int rank) {
        PivotSearch search =
                new PivotSearch(matrix, coefficients, modulus, new PivotSearch.Goal(rank, false, 0, 0), progress);
        search.run(workspaces, threadsFor(matrix));
        return search.sources().toArray();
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
                Block block = new Block(workspaces[worker], pivots.width(), matrix, modulus);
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
