package dev.noether.algebra.bracket;

import dev.noether.algebra.internal.elimination.SparseSpan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Exact linear algebra on a few tableaux, by elimination on their standard forms. */
final class ExactSpan<E> {
    /** Standard forms as vectors. */
    private static final class Forms<E> implements SparseSpan.Vectors<BracketPolynomial<E>, E> {
        @Override
        public boolean isZero(BracketPolynomial<E> f) {
            return f.isZero();
        }

        @Override
        public Tableau lead(BracketPolynomial<E> f) {
            return f.terms().get(0).tableau();
        }

        @Override
        public E leadingCoefficient(BracketPolynomial<E> f) {
            return f.terms().get(0).coefficient();
        }

        @Override
        public BracketPolynomial<E> addMultiple(BracketPolynomial<E> f, E factor, BracketPolynomial<E> g) {
            return f.add(g.scale(factor));
        }
    }

    private final BracketRing<E> ring;
    private final BracketPolynomial<E> target;
    private final Straightener<E> straightener;
    private final Map<List<Tableau>, Boolean> dependent = new HashMap<>();

    ExactSpan(BracketPolynomial<E> standardTarget, Straightener<E> straightener) {
        this.ring = standardTarget.ring();
        this.target = standardTarget;
        this.straightener = straightener;
    }

    boolean areDependent(List<Tableau> tableaux) {
        return dependent.computeIfAbsent(
                withoutCommonRows(tableaux),
                factors -> independent(factors, emptySpan()).size() < factors.size());
    }

    /** The target as a combination of the tableaux, if it is one. */
    Optional<BracketPolynomial<E>> express(List<Tableau> tableaux) {
        SparseSpan<BracketPolynomial<E>, E> span = emptySpan();
        List<Tableau> taken = independent(tableaux, span);
        return span.coordinates(target)
                .map(coordinates -> BracketPolynomial.sum(
                        ring,
                        coordinates.entrySet().stream()
                                .map(c -> ring.term(c.getValue(), taken.get(c.getKey())))
                                .toList()));
    }

    /** Adds the standard forms to the span, and returns the tableaux that it took. */
    private List<Tableau> independent(List<Tableau> tableaux, SparseSpan<BracketPolynomial<E>, E> span) {
        List<Tableau> taken = new ArrayList<>();
        for (Tableau tableau : tableaux) {
            if (span.add(straightener.straighten(ring.term(ring.field().one(), tableau)))) {
                taken.add(tableau);
            }
        }
        return taken;
    }

    private SparseSpan<BracketPolynomial<E>, E> emptySpan() {
        return new SparseSpan<>(ring.field(), new Forms<>());
    }

    /** The bracket ring is a domain, so a common factor does not affect dependence. */
    private static List<Tableau> withoutCommonRows(List<Tableau> tableaux) {
        List<Tableau> rest = new ArrayList<>(tableaux);
        Tableau first = tableaux.get(0);
        for (int row = 0; row < first.degree(); row++) {
            char[] bracket = first.row(row);
            if (rest.stream().allMatch(tableau -> tableau.indexOf(bracket) >= 0)) {
                rest.replaceAll(tableau -> tableau.without(tableau.indexOf(bracket)));
            }
        }
        return rest;
    }
}
