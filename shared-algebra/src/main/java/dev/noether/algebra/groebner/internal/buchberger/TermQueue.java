package dev.noether.algebra.groebner.internal.buchberger;

import dev.noether.algebra.field.Field;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * A sum of terms that gives up its largest term first: a hash table collects like terms and a heap sorts the distinct
 * ones, so adding a short multiple to a long sum costs only the short one's length.
 *
 * @param <M> the monomials, of a ring or of a free module
 * @param <E> the type of the coefficients
 */
public final class TermQueue<M, E> {
    /** A monomial and the coefficient collected for it. */
    public static final class Entry<M, E> {
        private final M monomial;
        private E coefficient;

        private Entry(M monomial, E coefficient) {
            this.monomial = monomial;
            this.coefficient = coefficient;
        }

        public M monomial() {
            return monomial;
        }

        public E coefficient() {
            return coefficient;
        }
    }

    private final Field<E> field;
    private final Map<M, Entry<M, E>> entries = new HashMap<>();
    private final PriorityQueue<Entry<M, E>> heap;

    public TermQueue(Field<E> field, Comparator<? super M> order) {
        this.field = field;
        this.heap = new PriorityQueue<>((a, b) -> order.compare(b.monomial, a.monomial));
    }

    public void add(E coefficient, M monomial) {
        Entry<M, E> entry = entries.get(monomial);
        if (entry == null) {
            entry = new Entry<>(monomial, coefficient);
            entries.put(monomial, entry);
            heap.add(entry);
        } else {
            entry.coefficient = field.add(entry.coefficient, coefficient);
        }
    }

    public boolean isZero() {
        while (!heap.isEmpty() && field.isZero(heap.element().coefficient)) {
            entries.remove(heap.remove().monomial);
        }
        return heap.isEmpty();
    }

    /** Removes the largest term. Call only after {@link #isZero} has said no. */
    public Entry<M, E> removeLeading() {
        Entry<M, E> leading = heap.remove();
        entries.remove(leading.monomial);
        return leading;
    }
}
