package dev.noether.algebra.groebner;

import dev.noether.algebra.groebner.internal.buchberger.Divisors;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Picks minimal generators of a homogeneous ideal: in each degree, those independent modulo the lower ones. */
final class MinimalGenerators {
    private MinimalGenerators() {}

    /** Their positions, by ascending degree. */
    static <E> List<Integer> indices(
            PolynomialRing<E> ring, List<Polynomial<E>> generators, int[] weights, BasisSource source) {
        PolynomialRing<E> graded = ring.withOrder(Grading.order(weights));
        List<Polynomial<E>> all = Variables.in(graded, generators);
        Map<Long, List<Integer>> byDegree = new TreeMap<>();
        for (int i = 0; i < all.size(); i++) {
            byDegree.computeIfAbsent(Grading.degree(all.get(i), weights), degree -> new ArrayList<>())
                    .add(i);
        }
        List<Integer> kept = new ArrayList<>();
        byDegree.forEach((degree, candidates) -> {
            List<Polynomial<E>> rests = candidates.stream().map(all::get).toList();
            if (!kept.isEmpty()) {
                List<Polynomial<E>> lower = kept.stream().map(all::get).toList();
                rests = source.basis(
                                graded, lower, GroebnerOptions.gradedBy(weights).withMaxDegree(degree))
                        .normalForms(rests, source.progress());
            }
            // Within one degree, division is Gaussian elimination.
            Divisors<E> span = new Divisors<>(graded, List.of(), source.progress());
            for (int i = 0; i < rests.size(); i++) {
                Polynomial<E> rest = span.remainder(rests.get(i));
                if (!rest.isZero()) {
                    span.add(rest.monic());
                    kept.add(candidates.get(i));
                }
            }
        });
        return kept;
    }
}
