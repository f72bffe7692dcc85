package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.kernel.BlockKernel;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** One thread's dense row under elimination by the pivots of a matrix, in any field's row arithmetic. */
final class RowReducer<E, R> {
    private final Field<E> field;
    private final Matrix matrix;
    private final IntFunction<R> tails;
    private final ObjIntConsumer<E> meter;
    private final RowArithmetic.Accumulator<E, R> sums;

    /** The meter hears of the factor and the length of each tail that is added. */
    RowReducer(RowArithmetic<E, R> arithmetic, Matrix matrix, IntFunction<R> tails, ObjIntConsumer<E> meter) {
        this.field = arithmetic.field();
        this.matrix = matrix;
        this.tails = tails;
        this.meter = meter;
        sums = arithmetic.accumulator(matrix.span);
    }

    void add(E factor, Row target) {
        if (target.lead != Shape.NO_LEAD) {
            sums.add(Matrix.column(target.lead), factor);
        }
        addTail(factor, target);
    }

    private void addTail(E factor, Row row) {
        meter.accept(factor, row.length());
        int[] cells = row.cells;
        int offset = row.offset;
        sums.addMultiple(factor, tails.apply(row.polynomial), i -> Matrix.column(cells[offset + i]));
    }

    void eliminatePivots() {
        for (Row pivot : matrix.pivots) {
            E value = sums.take(Matrix.column(pivot.lead));
            if (!field.isZero(value)) {
                addTail(field.negate(value), pivot);
            }
        }
    }

    /** Clears the row's entry in a free column by a monic row that leads there. */
    void eliminate(int lead, int[] places, R tail) {
        E value = sums.take(matrix.free[lead]);
        if (!field.isZero(value)) {
            meter.accept(value, places.length);
            sums.addMultiple(field.negate(value), tail, i -> matrix.free[places[i]]);
        }
    }

    /** Adds a row that lies in the free columns. */
    void add(int[] places, R row) {
        sums.addMultiple(field.one(), row, i -> matrix.free[places[i]]);
    }

    /** Takes out the row, which lies in the free columns. */
    ExactRows.Remainder<E> take() {
        int[] cells = new int[matrix.free.length];
        List<E> values = new ArrayList<>();
        for (int i = 0; i < cells.length; i++) {
            E value = sums.take(matrix.free[i]);
            if (!field.isZero(value)) {
                cells[values.size()] = BlockKernel.cell(matrix.span + i);
                values.add(value);
            }
        }
        return new ExactRows.Remainder<>(Arrays.copyOf(cells, values.size()), values);
    }
}
