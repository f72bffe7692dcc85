package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.internal.elimination.Echelon;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A growing space of polynomials in given monomials, of which the earlier ones lead. */
public final class PolynomialSpan<E> {
    private final PolynomialRing<E> ring;
    private final List<Monomial> monomials;
    private final Map<Monomial, Integer> columns = new HashMap<>();
    private final Echelon<E> echelon;

    public PolynomialSpan(PolynomialRing<E> ring, List<Monomial> monomials) {
        this.ring = ring;
        this.monomials = monomials;
        monomials.forEach(monomial -> columns.put(monomial, columns.size()));
        echelon = Echelon.of(ring.field(), monomials.size());
    }

    /** Adds f and tells whether that enlarged the space. */
    public boolean add(Polynomial<E> f) {
        return !f.isZero() && echelon.add(row(f));
    }

    /** The polynomial that differs from f by a member and has no leading monomial of a member. */
    public Polynomial<E> reduce(Polynomial<E> f) {
        return polynomial(echelon.reduce(row(f)));
    }

    public int dimension() {
        return echelon.rank();
    }

    /** In reduced echelon form. */
    public List<Polynomial<E>> basis() {
        return echelon.reducedRows().stream().map(this::polynomial).toList();
    }

    List<E> row(Polynomial<E> f) {
        List<E> row = new ArrayList<>(
                Collections.nCopies(monomials.size(), ring.field().zero()));
        for (int term = 0; term < f.size(); term++) {
            row.set(Objects.requireNonNull(columns.get(f.monomial(term))), f.coefficient(term));
        }
        return row;
    }

    Polynomial<E> polynomial(List<E> row) {
        PolynomialBuilder<E> f = ring.builder();
        for (int column = 0; column < monomials.size(); column++) {
            if (!ring.field().isZero(row.get(column))) {
                f.add(row.get(column), monomials.get(column));
            }
        }
        return f.build();
    }
}
