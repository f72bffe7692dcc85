package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.kernel.BlockKernel;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The search for the new pivots of one matrix, a row to a thread. */
final class RowEchelon<E, R> {
    /** A monic row by its places among the free columns. It is zero where the pivots before it lead. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Pivot<R>(int lead, int[] places, R tail) {}

    private final RowArithmetic<E, R> arithmetic;
    private final Field<E> field;
    private final Matrix matrix;
    private final PivotSearch.Goal goal;
    private final int mostRank;
    private final List<Pivot<R>> found = new CopyOnWriteArrayList<>();
    private int dependents;

    /** Until one falls short, combinations of a sample of the targets will do. Only full ones can end the search. */
    private volatile boolean sampling;

    RowEchelon(RowArithmetic<E, R> arithmetic, Matrix matrix, PivotSearch.Goal goal) {
        this.arithmetic = arithmetic;
        this.field = arithmetic.field();
        this.matrix = matrix;
        this.goal = goal;
        mostRank = Math.min(goal.rank(), matrix.free.length);
        sampling = goal.random();
    }

    /** The tails of the reduced echelon form by the cells of their leads, with a thread for each reducer. */
    SortedMap<Integer, ExactRows.Remainder<E>> find(List<RowReducer<E, R>> reducers) {
        int rows = mostRank == 0 ? 0 : goal.random() ? Integer.MAX_VALUE - reducers.size() : matrix.targets.length;
        Workers.run(reducers.size(), rows, (worker, index) -> reduce(reducers.get(worker), index));
        SortedMap<Integer, ExactRows.Remainder<E>> reduced = Collections.synchronizedSortedMap(new TreeMap<>());
        Workers.run(reducers.size(), found.size(), (worker, index) -> {
            RowReducer<E, R> row = reducers.get(worker);
            row.add(found.get(index).places(), found.get(index).tail());
            catchUp(row, index + 1);
            reduced.put(BlockKernel.cell(matrix.span + found.get(index).lead()), row.take());
            return true;
        });
        return reduced;
    }

    private boolean reduce(RowReducer<E, R> row, int index) {
        boolean sample = sampling;
        if (goal.random()) {
            Random chance = new Random(new SplittableRandom(goal.seed() + index).nextLong());
            for (Row target : matrix.targets) {
                if (!sample || chance.nextInt(PivotSearch.SAMPLE) == 0) {
                    row.add(field.random(chance), target);
                }
            }
        } else {
            row.add(field.one(), matrix.targets[index]);
        }
        row.eliminatePivots();
        return publish(row, catchUp(row, 0), sample);
    }

    private int catchUp(RowReducer<E, R> row, int applied) {
        int next = applied;
        for (; next < found.size(); next++) {
            Pivot<R> pivot = found.get(next);
            row.eliminate(pivot.lead(), pivot.places(), pivot.tail());
        }
        return next;
    }

    private synchronized boolean publish(RowReducer<E, R> row, int applied, boolean sample) {
        catchUp(row, applied);
        ExactRows.Remainder<E> rest = row.take();
        if (rest.values().isEmpty()) {
            dependents += sample ? 0 : 1;
            sampling = false;
        } else {
            found.add(monic(rest));
        }
        return found.size() < mostRank && !(goal.random() && dependents >= goal.dependents());
    }

    private Pivot<R> monic(ExactRows.Remainder<E> row) {
        int[] places = Arrays.stream(row.cells())
                .map(cell -> Matrix.column(cell) - matrix.span)
                .toArray();
        E scale = field.inverse(row.values().get(0));
        List<E> tail = row.values().stream()
                .skip(1)
                .map(value -> field.multiply(value, scale))
                .toList();
        return new Pivot<>(places[0], Arrays.copyOfRange(places, 1, places.length), arithmetic.pack(tail));
    }
}
