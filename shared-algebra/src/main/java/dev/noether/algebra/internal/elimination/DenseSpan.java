package dev.noether.algebra.internal.elimination;

import dev.noether.algebra.field.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A growing space of dense vectors that finds the relation of each vector that depends on those it took. It keeps an
 * LU decomposition, so a relation costs nothing until there is one.
 */
public final class DenseSpan<E, R> {
    /** The row is {@code scale} times a vector plus the earlier rows by {@code factors}; it ends before its leading 1. */
    private record Pivot<E, R>(int column, R row, E scale, R factors) {}

    private final RowArithmetic<E, R> arithmetic;
    private final Field<E> field;
    private final RowArithmetic.Accumulator<E, R> sums;
    private final List<Pivot<E, R>> pivots = new ArrayList<>();

    public DenseSpan(RowArithmetic<E, R> arithmetic, int width) {
        this.arithmetic = arithmetic;
        field = arithmetic.field();
        sums = arithmetic.accumulator(width);
    }

    /** Takes the vector if it is independent. Otherwise gives the c for which it plus the sum of c_i vector_i is zero. */
    public Optional<List<E>> addOrRelate(List<E> vector) {
        return addOrFactor(vector).map(this::inVectorsTaken);
    }

    /** Takes the vector if it is independent, and tells whether it did. */
    public boolean add(List<E> vector) {
        return addOrFactor(vector).isEmpty();
    }

    public int dimension() {
        return pivots.size();
    }

    private Optional<List<E>> addOrFactor(List<E> vector) {
        sums.addMultiple(field.one(), arithmetic.pack(vector));
        List<E> factors = new ArrayList<>(pivots.size());
        for (Pivot<E, R> pivot : pivots) {
            E factor = field.negate(sums.take(pivot.column()));
            if (!field.isZero(factor)) {
                sums.addMultiple(factor, pivot.row());
            }
            factors.add(factor);
        }
        List<E> rest = sums.takeFirst(vector.size());
        // Pivoting on the last entry lets the row end there.
        int column = rest.size() - 1;
        while (column >= 0 && field.isZero(rest.get(column))) {
            column--;
        }
        if (column < 0) {
            return Optional.of(factors);
        }
        E scale = field.inverse(rest.get(column));
        sums.addMultiple(scale, arithmetic.pack(rest.subList(0, column)));
        pivots.add(new Pivot<>(column, arithmetic.pack(sums.takeFirst(column)), scale, arithmetic.pack(factors)));
        return Optional.empty();
    }

    private List<E> inVectorsTaken(List<E> factors) {
        sums.addMultiple(field.one(), arithmetic.pack(factors));
        List<E> relation = new ArrayList<>(factors);
        for (int i = factors.size() - 1; i >= 0; i--) {
            relation.set(i, field.multiply(sums.take(i), pivots.get(i).scale()));
            sums.addMultiple(relation.get(i), pivots.get(i).factors());
        }
        return relation;
    }
}
