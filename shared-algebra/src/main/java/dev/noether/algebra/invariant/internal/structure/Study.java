package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.GroebnerOptions;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.invariant.internal.Action;
import dev.noether.algebra.invariant.internal.DiagonalForm;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An invariant ring, with the terms on which it is studied.
 *
 * @param certify whether every claim must be proved, whatever that costs
 */
public record Study<E>(Action<E> action, Supplier<GeneratingSet<E>> generatingSet, boolean certify, Progress progress) {
    /** No reduction is left to chance, so that a basis modulo a prime is a proof. */
    static final GroebnerOptions PROVED = GroebnerOptions.DEFAULT.withCertify(true);

    private static final int MAX_DIMENSION = 20_000;
    private static final int MAX_DEGREE = 100_000;

    public static List<Integer> degrees(List<? extends Polynomial<?>> polynomials) {
        return polynomials.stream().map(f -> Math.toIntExact(f.degree())).toList();
    }

    /** The sum of t^d over the degrees. */
    public static Polynomial<Rational> census(List<Integer> degrees) {
        PolynomialBuilder<Rational> sum = PowerSeries.RING.builder();
        degrees.forEach(d -> sum.add(Rational.ONE, Monomial.of(d)));
        return sum.build();
    }

    static int[] weights(List<? extends Polynomial<?>> polynomials) {
        return degrees(polynomials).stream().mapToInt(Integer::intValue).toArray();
    }

    /** For the methods that are chosen for finite groups alone. */
    LinearGroup<E> group() {
        return action.finiteGroup().orElseThrow();
    }

    /** Then there are no averages, and the ring need not be Cohen-Macaulay. */
    boolean isModular() {
        return action.finiteGroup().filter(LinearGroup::isModular).isPresent();
    }

    /** The depth is full, or at least two more than the dimension that a Sylow subgroup fixes (Ellingsrud and Skjelbred 1980). */
    public int leastDepth() {
        int n = action.krullDimension();
        return isModular() ? Math.min(n, Math.max(1, group().fixedDimension()) + 2) : n;
    }

    /** The rank of a finite group's invariants as a module over primary invariants. */
    public BigInteger rankOver(List<Polynomial<E>> primary) {
        return primary.stream()
                .map(f -> BigInteger.valueOf(f.degree()))
                .reduce(BigInteger.ONE, BigInteger::multiply)
                .divide(group().order());
    }

    PolynomialRing<E> ring() {
        return action.ring();
    }

    Field<E> field() {
        return ring().field();
    }

    public List<Polynomial<E>> generators() {
        return generatingSet.get().polynomials();
    }

    public Proof minimality() {
        return generatingSet.get().proof();
    }

    <R> R cheapest(Shadow.Computation<E, R> computation) {
        return Shadow.cheapest(field(), action.definingNumbers(), computation);
    }

    /** The dimension of the invariants of a degree in which linear algebra is to be done. */
    int dimension(int degree) {
        if (degree > MAX_DEGREE) {
            throw AlgebraException.tooLarge(
                    "This needs linear algebra in degree " + degree + ", past the limit of " + MAX_DEGREE + ".");
        }
        BigInteger dimension = action.dimension(degree);
        if (dimension.compareTo(BigInteger.valueOf(MAX_DIMENSION)) > 0) {
            throw AlgebraException.tooLarge("This needs linear algebra on the " + dimension + " invariants of degree "
                    + degree + ", past the limit of " + MAX_DIMENSION + ".");
        }
        return dimension.intValue();
    }

    /** A polynomial ring with one symbol for each of so many invariants. */
    PolynomialRing<E> symbols(int count) {
        return PolynomialRing.numbered(field(), "y", count);
    }

    /** The diagonal form of an abelian group. */
    Optional<DiagonalAction> diagonalForm() {
        return action.finiteGroup()
                .filter(group -> group.isAbelian() && !group.isModular())
                .map(group -> DiagonalForm.of(group).action());
    }

    <F> GroebnerBasis<F> groebner(PolynomialRing<F> ring, List<Polynomial<F>> generators) {
        return GroebnerBasis.of(ring, generators, PROVED, progress.quiet());
    }
}
