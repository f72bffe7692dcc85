package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.polynomial.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** The shapes of a run's polynomials, by number. Coefficients are kept apart, as they alone depend on the prime. */
final class Store {
    final Packing packing;
    final MonomialTable table;

    private final List<Shape> shapes = new ArrayList<>();
    private final IdentityHashMap<int[], Integer> numberOfSupport = new IdentityHashMap<>();
    private int[] supportNumbers = new int[16];

    Store(Packing packing) {
        this.packing = packing;
        table = new MonomialTable(packing);
    }

    int size() {
        return shapes.size();
    }

    Shape shape(int polynomial) {
        return shapes.get(polynomial);
    }

    /** Where the leading monomial starts in {@code table.packed}. */
    int leadAt(int polynomial) {
        return shapes.get(polynomial).lead * table.words;
    }

    Monomial lead(int polynomial) {
        return table.monomial(shapes.get(polynomial).lead);
    }

    /** The number of the support, which polynomials found together share. */
    int supportNumber(int polynomial) {
        return supportNumbers[polynomial];
    }

    int supportCount() {
        return numberOfSupport.size();
    }

    int add(Shape shape) {
        if (supportNumbers.length == shapes.size()) {
            supportNumbers = Arrays.copyOf(supportNumbers, 2 * supportNumbers.length);
        }
        supportNumbers[shapes.size()] = numberOfSupport.computeIfAbsent(shape.support, support -> supportCount());
        shapes.add(shape);
        return shapes.size() - 1;
    }

    /** Adds a polynomial with these monomials; the first is its lead if it is monic. */
    int add(List<Monomial> monomials, boolean monic) {
        int[] support = new int[monomials.size()];
        for (int i = 0; i < support.length; i++) {
            support[i] = table.add(monomials.get(i));
        }
        return add(monic ? new Shape(support[0], support, 1) : new Shape(Shape.NO_LEAD, support, 0));
    }
}
