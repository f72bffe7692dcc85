package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import java.util.List;

/** Reduces the rows of a matrix one at a time in the field's own arithmetic, with no prime and no chance. */
interface ExactRows<E> {
    /** Nonzero values at ascending cells. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Remainder<E>(int[] cells, List<E> values) {}

    /** What the pivots leave of a row. It may be called from several threads at once. */
    Remainder<E> reduce(Row target);

    /** Arithmetic for a matrix whose polynomials have these tails. */
    static <E> ExactRows<E> of(Field<E> field, Matrix matrix, List<List<E>> tails, Meter meter) {
        return Numbers.asFractions(field)
                .<ExactRows<E>>map(fractions -> new RationalRows<>(field, fractions, matrix, tails, meter))
                .orElseGet(() -> new FieldRows<>(RowArithmetic.of(field), matrix, tails, meter));
    }

    /** Hears of the work as it is done, and may end it by throwing. */
    @FunctionalInterface
    interface Meter {
        void count(long operations);
    }
}
