package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.GroebnerOptions;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Proves that no generator of some degree or above is missing: the ideal of those found holds all monomials of that
 * degree (King 2013). Any members of the ideal modulo any prime can show this, so chance may delay it but not fake it.
 */
final class DegreeBound<E> {
    /** Continuing a Gröbner basis has a fixed cost, so it is taken this many degrees further than asked. */
    private static final int LOOKAHEAD = 3;

    private final PolynomialRing<Integer> ring;
    private final Function<Polynomial<E>, Polynomial<Integer>> image;
    private final Progress progress;
    private GroebnerBasis<Integer> basis;
    private List<BigInteger> quotientDimensions = List.of();
    private int used;

    DegreeBound(PolynomialRing<E> ring, Reduction<E> reduction, Progress progress) {
        this.ring = ring.withField(reduction.target());
        this.image = f -> f.map(this.ring, reduction::apply, m -> m);
        this.progress = progress;
        this.basis = GroebnerBasis.ofReduced(this.ring, List.of(), Proof.PROVED);
    }

    /** The generators must extend those of the last call. */
    boolean excludes(int degree, List<Polynomial<E>> generators) {
        if (used < generators.size()
                || (degree >= quotientDimensions.size() && !quotientDimensions.contains(BigInteger.ZERO))) {
            progress.report(
                    "degree " + degree + ": looking for a proof that " + generators.size() + " generators are all");
            int reach = Math.max(degree + LOOKAHEAD, quotientDimensions.size());
            List<Polynomial<Integer>> more = generators.subList(used, generators.size()).stream()
                    .map(image)
                    .toList();
            used = generators.size();
            basis = basis.extend(more, GroebnerOptions.DEFAULT.withMaxDegree(reach), progress.quiet());
            int[] weights = new int[ring.variableCount()];
            Arrays.fill(weights, 1);
            quotientDimensions = MonomialIdeal.of(weights.length, basis.leadingMonomials())
                    .hilbertSeries(weights, progress.quiet())
                    .coefficients(reach + 1);
        }
        int vanishing = quotientDimensions.indexOf(BigInteger.ZERO);
        return vanishing >= 0 && vanishing <= degree;
    }
}
