package dev.noether.algebra.internal.elimination;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A growing space of sparse vectors, such as polynomials, whose places are not known ahead. It can write its members in
 * the vectors that it took.
 *
 * @param <V> the type of the vectors
 * @param <F> the type of the scalars
 */
public final class SparseSpan<V, F> {
    /** What elimination needs to know of the vectors. */
    public interface Vectors<V, F> {
        boolean isZero(V vector);

        /** The first place with an entry, as a key. */
        Object lead(V vector);

        F leadingCoefficient(V vector);

        V addMultiple(V vector, F factor, V other);
    }

    /** A member, and its coordinates as a polynomial whose k-th power stands for the k-th vector taken. */
    private record Row<V, F>(V vector, Polynomial<F> coordinates) {}

    private record Pivot<V, F>(Row<V, F> row, F negatedInverse) {}

    private final Field<F> field;
    private final Vectors<V, F> vectors;
    private final PolynomialRing<F> tags;
    private final Map<Object, Pivot<V, F>> pivots = new HashMap<>();

    public SparseSpan(Field<F> field, Vectors<V, F> vectors) {
        this.field = field;
        this.vectors = vectors;
        tags = PolynomialRing.of(field, "k");
    }

    public static <F> SparseSpan<Polynomial<F>, F> ofPolynomials(Field<F> field) {
        return new SparseSpan<>(field, new Vectors<>() {
            @Override
            public boolean isZero(Polynomial<F> f) {
                return f.isZero();
            }

            @Override
            public Monomial lead(Polynomial<F> f) {
                return f.leadingMonomial();
            }

            @Override
            public F leadingCoefficient(Polynomial<F> f) {
                return f.leadingCoefficient();
            }

            @Override
            public Polynomial<F> addMultiple(Polynomial<F> f, F factor, Polynomial<F> g) {
                return f.add(g.scale(factor));
            }
        });
    }

    public int dimension() {
        return pivots.size();
    }

    /** Takes a vector unless it is a member already, and tells whether it did. */
    public boolean add(V vector) {
        Row<V, F> rest = reduce(new Row<>(vector, tags.monomial(Monomial.of(dimension()))));
        if (vectors.isZero(rest.vector())) {
            return false;
        }
        F inverse = field.inverse(vectors.leadingCoefficient(rest.vector()));
        pivots.put(vectors.lead(rest.vector()), new Pivot<>(rest, field.negate(inverse)));
        return true;
    }

    /** The nonzero coordinates of a member, by the number of the vector taken; nothing for any other vector. */
    public Optional<SortedMap<Integer, F>> coordinates(V vector) {
        Row<V, F> rest = reduce(new Row<>(vector, tags.zero()));
        SortedMap<Integer, F> coordinates = new TreeMap<>();
        for (int i = 0; i < rest.coordinates().size(); i++) {
            coordinates.put(
                    rest.coordinates().monomial(i).exponent(0),
                    field.negate(rest.coordinates().coefficient(i)));
        }
        return vectors.isZero(rest.vector()) ? Optional.of(coordinates) : Optional.empty();
    }

    private Row<V, F> reduce(Row<V, F> row) {
        Row<V, F> rest = row;
        while (!vectors.isZero(rest.vector())) {
            Pivot<V, F> pivot = pivots.get(vectors.lead(rest.vector()));
            if (pivot == null) {
                break;
            }
            F factor = field.multiply(vectors.leadingCoefficient(rest.vector()), pivot.negatedInverse());
            rest = new Row<>(
                    vectors.addMultiple(rest.vector(), factor, pivot.row().vector()),
                    rest.coordinates().add(pivot.row().coordinates().scale(factor)));
        }
        return rest;
    }
}
