package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.coefficients.Words;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The linear algebra of one run of F4. To the rest of F4 a coefficient is an {@code int} that is 0 just for zero: on
 * words the residue itself, and otherwise a number that stands for the element.
 */
interface Elimination<E> {
    int UNKNOWN_RANK = Integer.MAX_VALUE;

    /** Random combinations stop after so many dependent ones that the field's size to that power has this many bits. */
    double CONFIDENCE_BITS = 56;

    /** On as many threads as there are workspaces. */
    static <E> Elimination<E> over(Field<E> field, Block.Workspace[] workspaces, Budget budget, Progress progress) {
        return Words.of(field)
                .<Elimination<E>>map(words -> new WordElimination<>(words, workspaces, progress))
                .orElseGet(() -> new RowElimination<>(RowArithmetic.of(field), workspaces.length, budget, progress));
    }

    static <E> Elimination<E> over(Field<E> field, Budget budget, Progress progress) {
        return over(field, Block.Workspace.forThreads(progress), budget, progress);
    }

    /** How many dependent random combinations show that a matrix has no more rank, over a field of this size. */
    static int dependentsNeeded(BigInteger size) {
        return Math.max(1, (int) Math.ceil(CONFIDENCE_BITS * Math.log(2) / Math.log(size.doubleValue())));
    }

    int[] encode(List<E> elements);

    List<E> decode(int[] coefficients);

    default int[][] encodeAll(List<List<E>> vectors) {
        int[][] coefficients = new int[vectors.size()][];
        Arrays.setAll(coefficients, i -> encode(vectors.get(i)));
        return coefficients;
    }

    default List<List<E>> decodeAll(int[][] coefficients) {
        return Arrays.stream(coefficients).map(this::decode).toList();
    }

    /** Whether so many targets are enough for random combinations of them to save work. */
    boolean gainsByCombining(int targets);

    /** The places of some targets that have the rank of all, which is known. None, where the search does not pay. */
    default int[] spanningTargets(Matrix matrix, int[][] coefficients, int rank) {
        return new int[0];
    }

    /** What the pivots leave of each target, in order. */
    SparseRow[] remainders(Matrix matrix, int[][] coefficients);

    /**
     * The reduced echelon form of what the pivots leave of the targets, from the largest lead down. Being unique, it does
     * not depend on how the threads interleave.
     *
     * @param random whether to reduce random combinations of the targets until they bring nothing new (Monagan and Pearce
     *     2017), instead of every target; for a finite field
     * @param mostRank a rank at which to stop
     */
    SparseRow[] echelonForm(Matrix matrix, int[][] coefficients, boolean random, int mostRank);
}
