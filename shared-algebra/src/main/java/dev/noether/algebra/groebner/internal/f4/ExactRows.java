package dev.noether.algebra.groebner.internal.f4;

import java.util.List;

/** Reduces the rows of a matrix one at a time in the field's own arithmetic, with no prime and no chance. */
interface ExactRows<E> {
    /** Nonzero values at ascending cells. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Remainder<E>(int[] cells, List<E> values) {}

    /** What the pivots leave of a row. It may be called from several threads at once. */
    Remainder<E> reduce(Row target);

    /** Hears of the work as it is done, and may end it by throwing. */
    @FunctionalInterface
    interface Meter {
        void count(long operations);
    }
}
