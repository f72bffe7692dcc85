package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.internal.elimination.RowArithmetic;
import java.util.List;

/** Exact reduction over any field. */
final class FieldRows<E, R> implements ExactRows<E> {
    private static final int PRODUCT_COST = 16;

    private final RowArithmetic<E, R> arithmetic;
    private final Matrix matrix;
    private final List<R> tails;
    private final Meter meter;

    FieldRows(RowArithmetic<E, R> arithmetic, Matrix matrix, List<List<E>> tails, Meter meter) {
        this.arithmetic = arithmetic;
        this.matrix = matrix;
        this.tails = tails.stream().map(arithmetic::pack).toList();
        this.meter = meter;
    }

    @Override
    public Remainder<E> reduce(Row target) {
        RowReducer<E, R> row = new RowReducer<>(
                arithmetic, matrix, tails::get, (factor, length) -> meter.count((long) PRODUCT_COST * length));
        row.add(arithmetic.field().one(), target);
        row.eliminatePivots();
        return row.take();
    }
}
