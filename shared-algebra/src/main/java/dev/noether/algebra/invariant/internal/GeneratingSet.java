package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.Proof;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;

/**
 * Generators of an invariant ring by ascending degree, and the standing of their minimality.
 *
 * @param complete false where a search was cut off at some degree before it proved that these are all
 */
public record GeneratingSet<E>(List<Polynomial<E>> polynomials, Proof proof, boolean complete) {
    public GeneratingSet(List<Polynomial<E>> polynomials, Proof proof) {
        this(polynomials, proof, true);
    }

    public GeneratingSet<E> upTo(int maxDegree) {
        List<Polynomial<E>> low =
                polynomials.stream().filter(f -> f.degree() <= maxDegree).toList();
        return new GeneratingSet<>(low, proof, complete && low.size() == polynomials.size());
    }

    public List<Integer> degrees() {
        return polynomials.stream()
                .map(f -> Math.toIntExact(f.leadingMonomial().degree()))
                .toList();
    }

    public GeneratingSet<E> in(PolynomialRing<E> ring) {
        return new GeneratingSet<>(polynomials.stream().map(f -> f.in(ring)).toList(), proof, complete);
    }
}
