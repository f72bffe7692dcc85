package dev.noether.algebra.internal.elimination;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.coefficients.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Sums of many multiples of rows, in the cheapest form that a field's description allows. Entries are reduced only when
 * they are read.
 *
 * @param <E> the type of the field's elements
 * @param <R> the type of a packed row
 */
public interface RowArithmetic<E, R> {
    static <E> RowArithmetic<E, ?> of(Field<E> field) {
        Optional<Words<E>> words = Words.of(field);
        if (words.isPresent()) {
            return new WordRows<>(field, words.get());
        }
        return field.isFinite() && field.powerBasis().isPresent()
                ? new MultiwordRows<>(field)
                : new ElementRows<>(field);
    }

    Field<E> field();

    R pack(List<E> entries);

    /** A vector of zeros, for one thread. */
    Accumulator<E, R> accumulator(int width);

    /** A dense vector that multiples of rows are added to. */
    interface Accumulator<E, R> {
        void add(int column, E value);

        /** Entry i of the row belongs in column {@code columns.applyAsInt(i)}. */
        void addMultiple(E factor, R row, IntUnaryOperator columns);

        /** For a row that fills the first columns. */
        default void addMultiple(E factor, R row) {
            addMultiple(factor, row, i -> i);
        }

        /** The entry, in whose place a zero is left. */
        E take(int column);

        /** Takes the first entries. */
        default List<E> takeFirst(int count) {
            List<E> entries = new ArrayList<>(count);
            while (entries.size() < count) {
                entries.add(take(entries.size()));
            }
            return entries;
        }
    }
}
