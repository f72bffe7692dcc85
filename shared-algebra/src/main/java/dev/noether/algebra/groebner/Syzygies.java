package dev.noether.algebra.groebner;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.groebner.internal.buchberger.Cofactors;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.groebner.internal.resolution.KoszulComplex;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Generators of the syzygies of any list of polynomials, each scaled so that its first nonzero entry is monic. */
final class Syzygies {
    private Syzygies() {}

    /** The basis is that of the polynomials, in an order graded by the weights. */
    static <E> List<List<Polynomial<E>>> of(
            PolynomialRing<E> ring,
            List<Polynomial<E>> polynomials,
            GroebnerBasis<E> basis,
            int[] weights,
            BasisSource source) {
        List<List<Polynomial<E>>> rows;
        if (Grading.isHomogeneous(polynomials, weights)) {
            rows = minimal(ring, polynomials, basis, weights, source);
        } else if (areAllTrivial(polynomials, basis, source)) {
            rows = new KoszulComplex<>(ring, polynomials, weights).columns(2);
        } else {
            rows = byHomogenising(ring, polynomials, weights, source);
        }
        return rows.stream().map(row -> normalise(ring, row)).toList();
    }

    /** The Koszul complex is exact away from the zeros, and at them for a complete intersection. */
    private static <E> boolean areAllTrivial(
            List<Polynomial<E>> polynomials, GroebnerBasis<E> basis, BasisSource source) {
        if (!basis.isUnitIdeal()) {
            return Resolver.isCompleteIntersection(polynomials.size(), basis, source.progress());
        }
        // Zero or proportional polynomials would make the trivial syzygies linearly dependent.
        return polynomials.stream()
                        .filter(f -> !f.isZero())
                        .map(Polynomial::monic)
                        .distinct()
                        .count()
                == polynomials.size();
    }

    /** One syzygy for each polynomial that the minimal generators give, and then those of the minimal generators. */
    private static <E> List<List<Polynomial<E>>> minimal(
            PolynomialRing<E> ring,
            List<Polynomial<E>> polynomials,
            GroebnerBasis<E> basis,
            int[] weights,
            BasisSource source) {
        List<Integer> kept = MinimalGenerators.indices(ring, polynomials, weights, source);
        List<Integer> spare = IntStream.range(0, polynomials.size())
                .filter(i -> !kept.contains(i))
                .boxed()
                .toList();
        List<Polynomial<E>> generators = kept.stream().map(polynomials::get).toList();
        List<List<Polynomial<E>>> compact = new ArrayList<>(Cofactors.of(
                ring, generators, spare.stream().map(polynomials::get).toList(), weights, source.progress()));
        compact.addAll(new Resolver<>(ring, generators, basis, weights, source.progress()).syzygies());
        List<List<Polynomial<E>>> rows = new ArrayList<>();
        for (int r = 0; r < compact.size(); r++) {
            List<Polynomial<E>> row = new ArrayList<>(Collections.nCopies(polynomials.size(), ring.zero()));
            for (int j = 0; j < kept.size(); j++) {
                row.set(kept.get(j), compact.get(r).get(j));
            }
            if (r < spare.size()) {
                row.set(spare.get(r), ring.one().negate());
            }
            rows.add(row);
        }
        return rows;
    }

    /** Every syzygy comes from one of the homogenised polynomials by setting the new variable to 1. */
    private static <E> List<List<Polynomial<E>>> byHomogenising(
            PolynomialRing<E> ring, List<Polynomial<E>> polynomials, int[] weights, BasisSource source) {
        int[] longer = Arrays.copyOf(weights, weights.length + 1);
        longer[weights.length] = 1;
        PolynomialRing<E> cone = Variables.extend(ring, 1, Grading.order(longer));
        List<Polynomial<E>> homogenised =
                polynomials.stream().map(f -> homogenise(cone, f, weights)).toList();
        GroebnerBasis<E> basis = source.basis(cone, homogenised, GroebnerOptions.gradedBy(longer));
        return minimal(cone, homogenised, basis, longer, source).stream()
                .map(row -> row.stream().map(h -> Variables.resize(ring, h)).toList())
                .toList();
    }

    private static <E> Polynomial<E> homogenise(PolynomialRing<E> cone, Polynomial<E> f, int[] weights) {
        long degree = Grading.degree(f, weights);
        if (degree > Integer.MAX_VALUE) {
            throw AlgebraException.tooLarge("A polynomial has degree " + degree + ", past the limit of 2^31 - 1.");
        }
        return f.map(cone, c -> c, m -> {
            int[] exponents = Arrays.copyOf(m.exponents(), weights.length + 1);
            exponents[weights.length] = (int) (degree - m.degree(weights));
            return Monomial.of(exponents);
        });
    }

    private static <E> List<Polynomial<E>> normalise(PolynomialRing<E> ring, List<Polynomial<E>> row) {
        Polynomial<E> first = row.stream().filter(h -> !h.isZero()).findFirst().orElseThrow();
        E scale = ring.field().inverse(first.leadingCoefficient());
        return row.stream().map(h -> h.isZero() ? h : h.scale(scale)).toList();
    }
}
