package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The linear algebra of F4 over a field whose elements do not fit a machine word, a row to a thread. */
final class RowElimination<E, R> implements Elimination<E> {
    private final RowArithmetic<E, R> arithmetic;
    private final Field<E> field;
    private final int threads;
    private final Budget budget;
    private final Progress progress;

    /** A coefficient is its place in this list. */
    private final List<E> elements = new ArrayList<>();

    /** The tails of the run's polynomials, which never change, as far as they have been needed. */
    private final List<R> tails = new ArrayList<>();

    private long steps;

    RowElimination(RowArithmetic<E, R> arithmetic, int threads, Budget budget, Progress progress) {
        this.arithmetic = arithmetic;
        this.field = arithmetic.field();
        // The work on growing elements depends on the order of the rows, and must be repeatable.
        this.threads = field.isFinite() ? threads : 1;
        this.budget = budget;
        this.progress = progress;
        elements.add(field.zero());
    }

    @Override
    public int[] encode(List<E> values) {
        int[] coefficients = new int[values.size()];
        for (int i = 0; i < coefficients.length; i++) {
            if (!field.isZero(values.get(i))) {
                coefficients[i] = elements.size();
                elements.add(values.get(i));
            }
        }
        return coefficients;
    }

    @Override
    public List<E> decode(int[] coefficients) {
        return Arrays.stream(coefficients).mapToObj(elements::get).toList();
    }

    @Override
    public boolean gainsByCombining(int targets) {
        return field.size()
                .filter(size -> targets > 2 * Elimination.dependentsNeeded(size) + 2)
                .isPresent();
    }

    @Override
    public SparseRow[] remainders(Matrix matrix, int[][] coefficients) {
        List<RowReducer<E, R>> reducers = reducers(matrix, coefficients);
        AtomicReferenceArray<ExactRows.Remainder<E>> remainders = new AtomicReferenceArray<>(matrix.targets.length);
        Workers.run(reducers.size(), matrix.targets.length, (worker, index) -> {
            RowReducer<E, R> row = reducers.get(worker);
            row.add(field.one(), matrix.targets[index]);
            row.eliminatePivots();
            remainders.set(index, row.take());
            return true;
        });
        return IntStream.range(0, remainders.length())
                .mapToObj(i -> sparse(Shape.NO_LEAD, remainders.get(i)))
                .toArray(SparseRow[]::new);
    }

    @Override
    public SparseRow[] echelonForm(Matrix matrix, int[][] coefficients, boolean random, int mostRank) {
        int dependents = random ? Elimination.dependentsNeeded(field.size().orElseThrow()) : 0;
        PivotSearch.Goal goal = new PivotSearch.Goal(mostRank, random, dependents, ++steps << Integer.SIZE);
        return new RowEchelon<>(arithmetic, matrix, goal)
                .find(reducers(matrix, coefficients)).entrySet().stream()
                        .map(row -> sparse(row.getKey(), row.getValue()))
                        .toArray(SparseRow[]::new);
    }

    /** F4 charges for a matrix by its size, which is not enough where elements grow. */
    private void count(E factor, int length) {
        progress.checkpoint();
        if (!field.isFinite()) {
            budget.spendOnElimination(length * Budget.costOf(field, factor));
        }
    }

    private SparseRow sparse(int lead, ExactRows.Remainder<E> tail) {
        tail.values().forEach(value -> count(value, 1));
        return new SparseRow(lead, tail.cells(), encode(tail.values()));
    }

    private List<RowReducer<E, R>> reducers(Matrix matrix, int[][] coefficients) {
        while (tails.size() < coefficients.length && coefficients[tails.size()] != null) {
            tails.add(arithmetic.pack(decode(coefficients[tails.size()])));
        }
        return Stream.generate(() -> new RowReducer<>(arithmetic, matrix, tails::get, this::count))
                .limit(Math.max(1, Math.min(threads, matrix.targets.length)))
                .toList();
    }
}
