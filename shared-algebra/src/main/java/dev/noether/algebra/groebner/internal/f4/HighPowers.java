package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reduces terms such as x^1000000007 by squaring and multiplying, where a matrix would need a row for each degree. */
record HighPowers<E>(
        PolynomialRing<E> ring, List<Polynomial<E>> basis, UnaryOperator<Polynomial<E>> remainder, Progress progress) {
    /** Squaring pays for all terms once the degree is this many times their number. */
    private static final long DEGREE_PER_TERM = 4096;

    /** It pays for any term that is a multiple of this power of a leading monomial. */
    private static final int HIGH = 10_000;

    /** A polynomial with the same normal form. */
    Polynomial<E> lower(Polynomial<E> f) {
        if (f.degree() < DEGREE_PER_TERM) {
            return f;
        }
        int least = f.degree() >= DEGREE_PER_TERM * f.size() ? 1 : HIGH;
        PolynomialBuilder<E> lowered = ring.builder();
        for (int term = 0; term < f.size(); term++) {
            Monomial monomial = f.monomial(term);
            boolean high = basis.stream().anyMatch(g -> timesDividing(g.leadingMonomial(), monomial) >= least);
            lowered.add((high ? bySquaring(monomial) : ring.monomial(monomial)).scale(f.coefficient(term)));
        }
        return lowered.build();
    }

    /** Taken as 0 for the divisor 1. */
    private static int timesDividing(Monomial divisor, Monomial multiple) {
        int times = divisor.isOne() ? 0 : Integer.MAX_VALUE;
        for (int variable = 0; variable < divisor.variableCount(); variable++) {
            if (divisor.exponent(variable) > 0) {
                times = Math.min(times, multiple.exponent(variable) / divisor.exponent(variable));
            }
        }
        return times;
    }

    private Polynomial<E> bySquaring(Monomial monomial) {
        Monomial half =
                Monomial.of(Arrays.stream(monomial.exponents()).map(e -> e / 2).toArray());
        if (basis.stream().noneMatch(g -> !half.isOne() && g.leadingMonomial().divides(half))) {
            return ring.monomial(monomial);
        }
        Polynomial<E> root = remainder.apply(bySquaring(half));
        Monomial odd = monomial.divide(half.power(2));
        PolynomialBuilder<E> square = ring.builder();
        for (int term = 0; term < root.size(); term++) {
            progress.checkpoint();
            square.addMultiple(root.coefficient(term), root.monomial(term).multiply(odd), root);
        }
        return square.build();
    }
}
