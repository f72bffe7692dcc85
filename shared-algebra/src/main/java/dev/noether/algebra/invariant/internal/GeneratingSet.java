package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.Proof;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;

/** Generators of an invariant ring by ascending degree, and the standing of their minimality. */
public record GeneratingSet<E>(List<Polynomial<E>> polynomials, Proof proof) {
    public List<Integer> degrees() {
        return polynomials.stream()
                .map(f -> Math.toIntExact(f.leadingMonomial().degree()))
                .toList();
    }

    public GeneratingSet<E> in(PolynomialRing<E> ring) {
        return new GeneratingSet<>(polynomials.stream().map(f -> f.in(ring)).toList(), proof);
    }
}
