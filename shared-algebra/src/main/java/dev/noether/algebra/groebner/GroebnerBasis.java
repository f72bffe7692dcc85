package dev.noether.algebra.groebner;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.f4.Problem;
import dev.noether.algebra.groebner.internal.f4.Reducer;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.strategy.Basis;
import dev.noether.algebra.groebner.internal.strategy.Strategy;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The reduced Gröbner basis of an ideal, in the order of its ring.
 *
 * <pre>{@code
 * GroebnerBasis<Rational> basis = GroebnerBasis.of(ring, List.of(f, g));
 * boolean member = basis.normalForm(h).isZero();
 * }</pre>
 *
 * @param <E> the type of the coefficients
 */
public final class GroebnerBasis<E> {
    private final PolynomialRing<E> ring;
    private final List<Polynomial<E>> polynomials;
    private final Proof proof;
    private final GroebnerOptions options;
    private final List<Polynomial<E>> beyondMaxDegree;

    private GroebnerBasis(
            PolynomialRing<E> ring,
            List<Polynomial<E>> polynomials,
            Proof proof,
            GroebnerOptions options,
            List<Polynomial<E>> beyondMaxDegree) {
        this.options = options;
        this.beyondMaxDegree = beyondMaxDegree;
        this.ring = ring;
        this.polynomials = List.copyOf(polynomials);
        this.proof = proof;
    }

    public static <E> GroebnerBasis<E> of(PolynomialRing<E> ring, List<Polynomial<E>> generators) {
        return of(ring, generators, GroebnerOptions.DEFAULT, Progress.NONE);
    }

    /** The basis of the ideal with these generators, which may be zero, repeated or none. */
    public static <E> GroebnerBasis<E> of(
            PolynomialRing<E> ring, List<Polynomial<E>> generators, GroebnerOptions options, Progress progress) {
        return ofReduced(ring, List.of(), Proof.PROVED).extend(generators, options, progress);
    }

    /** Takes polynomials on trust that are already what {@link #polynomials()} would give, such as a stored basis. */
    public static <E> GroebnerBasis<E> ofReduced(PolynomialRing<E> ring, List<Polynomial<E>> basis, Proof proof) {
        return new GroebnerBasis<>(ring, inRing(ring, basis), proof, GroebnerOptions.DEFAULT, List.of());
    }

    /**
     * The basis of this ideal with more generators, or up to a higher degree, without repeating the work done. It is
     * no better proved than this one.
     */
    public GroebnerBasis<E> extend(List<Polynomial<E>> more, GroebnerOptions newOptions, Progress progress) {
        List<Polynomial<E>> generators = new ArrayList<>(polynomials);
        generators.addAll(beyondMaxDegree);
        inRing(ring, more).stream().filter(f -> !f.isZero()).forEach(generators::add);
        int[] weights = weights(newOptions);
        Grading.requirePositive(weights, ring.variableCount());
        long maxDegree = newOptions.maxDegree().orElse(Problem.WHOLE);
        boolean graded =
                newOptions.maxDegree().isPresent() || newOptions.hilbertSeries().isPresent();
        if (graded) {
            generators.forEach(f -> Grading.requireHomogeneous(f, weights));
        }
        int[] grading = graded ? weights : Strategy.grading(ring, generators, weights);
        boolean resumable = options.maxDegree().isEmpty() || Arrays.equals(grading, weights(options));
        Problem.Settled settled = resumable
                ? new Problem.Settled(polynomials.size(), options.maxDegree().orElse(Problem.WHOLE))
                : Problem.Settled.NOTHING;
        Problem<E> problem = new Problem<>(
                ring, generators, grading, maxDegree, newOptions.hilbertSeries().orElse(null), settled);
        Basis<E> basis = Strategy.basis(problem, newOptions.certify(), progress);
        List<Polynomial<E>> beyond = generators.stream()
                .filter(f -> Grading.degree(f, grading) > maxDegree)
                .toList();
        return new GroebnerBasis<>(ring, basis.polynomials(), proof.and(basis.proof()), newOptions, beyond);
    }

    private int[] weights(GroebnerOptions given) {
        return given.weights().orElseGet(() -> Grading.standard(ring.variableCount()));
    }

    private static <E> List<Polynomial<E>> inRing(PolynomialRing<E> ring, List<Polynomial<E>> polynomials) {
        return polynomials.stream()
                .map(f -> f.ring().equals(ring) ? f : f.in(ring))
                .toList();
    }

    public PolynomialRing<E> ring() {
        return ring;
    }

    /** Reduced, monic and by ascending leading monomial; none for the zero ideal. */
    public List<Polynomial<E>> polynomials() {
        return polynomials;
    }

    public Proof proof() {
        return proof;
    }

    public List<Monomial> leadingMonomials() {
        return polynomials.stream().map(Polynomial::leadingMonomial).toList();
    }

    public boolean isUnitIdeal() {
        return !polynomials.isEmpty() && polynomials.get(0).isConstant();
    }

    /** The Krull dimension of the quotient ring; -1 for the unit ideal. It means nothing for a truncated basis. */
    public int dimension() {
        return leadingIdeal().dimension(Progress.NONE);
    }

    /** The number of common zeros in the algebraic closure, with multiplicity, where the dimension is 0. */
    public Optional<BigInteger> solutions() {
        MonomialIdeal leading = leadingIdeal();
        return !isUnitIdeal() && leading.isZeroDimensional()
                ? Optional.of(leading.standardMonomialCount(Progress.NONE))
                : Optional.empty();
    }

    private MonomialIdeal leadingIdeal() {
        return MonomialIdeal.of(ring.variableCount(), leadingMonomials());
    }

    /** The remainder that no leading monomial divides; it is zero just for the members of the ideal. */
    public Polynomial<E> normalForm(Polynomial<E> target) {
        return normalForms(List.of(target), Progress.NONE).get(0);
    }

    /** The normal forms in order, exactly and much faster than one at a time. */
    public List<Polynomial<E>> normalForms(List<Polynomial<E>> targets, Progress progress) {
        return Reducer.remainders(ring, polynomials, inRing(ring, targets), Budget.unlimited(), progress);
    }
}
