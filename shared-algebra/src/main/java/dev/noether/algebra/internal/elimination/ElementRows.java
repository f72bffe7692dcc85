package dev.noether.algebra.internal.elimination;

import dev.noether.algebra.field.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Rows in the field's own arithmetic. */
record ElementRows<E>(Field<E> field) implements RowArithmetic<E, List<E>> {
    @Override
    public List<E> pack(List<E> entries) {
        return entries;
    }

    @Override
    public Accumulator<E, List<E>> accumulator(int width) {
        List<E> sums = new ArrayList<>(Collections.nCopies(width, field.zero()));
        return new Accumulator<>() {
            @Override
            public void add(int column, E value) {
                sums.set(column, field.add(sums.get(column), value));
            }

            @Override
            public void addMultiple(E factor, List<E> row, IntUnaryOperator columns) {
                for (int i = 0; i < row.size() && !field.isZero(factor); i++) {
                    if (!field.isZero(row.get(i))) {
                        add(columns.applyAsInt(i), field.multiply(factor, row.get(i)));
                    }
                }
            }

            @Override
            public E take(int column) {
                return sums.set(column, field.zero());
            }
        };
    }
}
