package dev.noether.algebra.groebner;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ideal of all y_i - f_i(x) in an order that eliminates x. Its members without x are the relations among the f_i,
 * and a polynomial in x is one in the f_i just if its normal form is free of x (Shannon and Sweedler 1988).
 */
final class GraphIdeal<E> {
    private final PolynomialRing<E> base;
    private final List<Polynomial<E>> modulo;
    private final PolynomialRing<E> symbols;
    private final BasisSource source;
    private final int[] baseWeights;
    private final int[] weights;
    private final PolynomialRing<E> ring;
    private final List<Polynomial<E>> generators = new ArrayList<>();
    private final boolean homogeneous;
    private @Nullable GroebnerBasis<E> basis;
    private long completeUpTo = -1;

    GraphIdeal(
            PolynomialRing<E> base,
            List<Polynomial<E>> images,
            List<Polynomial<E>> modulo,
            PolynomialRing<E> symbols,
            BasisSource source) {
        this.base = base;
        this.modulo = modulo;
        this.symbols = symbols;
        this.source = source;
        int n = base.variableCount();
        baseWeights = Grading.natural(base, images);
        int[] eliminating = Arrays.copyOf(baseWeights, n + images.size());
        weights = eliminating.clone();
        for (int i = 0; i < images.size(); i++) {
            weights[n + i] = weight(images.get(i), baseWeights);
        }
        ring = Variables.extend(base, images.size(), MonomialOrder.weights(eliminating, Grading.order(weights)));
        for (int i = 0; i < images.size(); i++) {
            generators.add(Variables.resize(ring, images.get(i)).subtract(ring.variable(n + i)));
        }
        modulo.forEach(f -> generators.add(Variables.resize(ring, f)));
        homogeneous = Grading.isHomogeneous(generators, weights);
    }

    private static int weight(Polynomial<?> image, int[] baseWeights) {
        long degree = Grading.degree(image, baseWeights);
        if (degree > Integer.MAX_VALUE) {
            throw AlgebraException.tooLarge("A generator has degree " + degree + ", past the limit of 2^31 - 1.");
        }
        return (int) Math.max(1, degree);
    }

    int[] symbolWeights() {
        return Arrays.copyOfRange(weights, base.variableCount(), weights.length);
    }

    /** The basis of the relations, ordered by the symbols' weights. */
    GroebnerBasis<E> kernel() {
        GroebnerBasis<E> whole = basisUpTo(Long.MAX_VALUE);
        PolynomialRing<E> graded = symbols.withOrder(Grading.order(symbolWeights()));
        return GroebnerBasis.ofReduced(graded, inSymbols(graded, whole.polynomials()), whole.proof());
    }

    Optional<Polynomial<E>> express(Polynomial<E> target) {
        GroebnerBasis<E> enough = basisUpTo(homogeneous ? Grading.degree(target, baseWeights) : Long.MAX_VALUE);
        List<Polynomial<E>> normalForm = enough.normalForms(List.of(Variables.resize(ring, target)), source.progress());
        return inSymbols(symbols, normalForm).stream().findFirst();
    }

    private List<Polynomial<E>> inSymbols(PolynomialRing<E> target, List<Polynomial<E>> polynomials) {
        List<Integer> indices =
                IntStream.range(base.variableCount(), weights.length).boxed().toList();
        return Variables.within(target, indices, polynomials);
    }

    private GroebnerBasis<E> basisUpTo(long degree) {
        if (basis == null || completeUpTo < degree) {
            GroebnerOptions options = GroebnerOptions.gradedBy(weights);
            if (homogeneous) {
                // The quotient is the base ring's again, so its series is known beforehand (Traverso 1996).
                options = options.withHilbertSeries(
                        Ideal.of(base, modulo, source).withWeights(baseWeights).hilbertSeries());
            }
            basis = source.basis(ring, generators, degree == Long.MAX_VALUE ? options : options.withMaxDegree(degree));
            completeUpTo = degree;
        }
        return basis;
    }
}
