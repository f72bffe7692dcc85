package dev.noether.algebra.polynomial.internal;

import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Converts between a polynomial in which one variable occurs and its coefficients from the constant term up. */
public final class DenseCoefficients {
    private DenseCoefficients() {}

    public static <E> List<E> of(Polynomial<E> f) {
        List<E> coefficients = new ArrayList<>(
                Collections.nCopies((int) f.degree() + 1, f.ring().field().zero()));
        for (int term = 0; term < f.size(); term++) {
            coefficients.set((int) f.monomial(term).degree(), f.coefficient(term));
        }
        return coefficients;
    }

    public static <E> Polynomial<E> polynomial(PolynomialRing<E> ring, int variable, List<E> coefficients) {
        PolynomialBuilder<E> sum = ring.builder();
        for (int k = 0; k < coefficients.size(); k++) {
            sum.add(coefficients.get(k), Monomial.ofVariable(ring.variableCount(), variable, k));
        }
        return sum.build();
    }
}
