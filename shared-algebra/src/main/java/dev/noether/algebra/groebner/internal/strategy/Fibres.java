package dev.noether.algebra.groebner.internal.strategy;

import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.f4.Problem;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.internal.factoring.FieldRoots;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.DenseCoefficients;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The lex basis of an ideal that holds a field equation of its last unknown, from the bases at each value of that unknown.
 * Treating x^q - x in matrices would take a row for almost every monomial with exponents below q.
 */
final class Fibres<E> {
    /** A bound on q to the power of the unknowns, which is about the number of operations. */
    private static final BigInteger MOST_POINTS = BigInteger.valueOf(20_000_000);

    /** Interpolation is quadratic in it. */
    private static final int HIGHEST_DEGREE = 2048;

    private final FieldDispatch dispatch;
    private final Function<Problem<E>, Basis<E>> method;
    private final Map<List<E>, List<E>> roots = new HashMap<>();

    /** The method is for a fibre that has no field equation of its own. */
    Fibres(FieldDispatch dispatch, Function<Problem<E>, Basis<E>> method) {
        this.dispatch = dispatch;
        this.method = method;
    }

    /** For a ring in lex. Empty unless the field is small, and a binomial in the last unknown has simple roots in it. */
    Optional<Basis<E>> basis(PolynomialRing<E> ring, List<Polynomial<E>> generators) {
        int last = ring.variableCount() - 1;
        boolean small = ring.field().size().stream()
                .anyMatch(q -> q.pow(ring.variableCount()).compareTo(MOST_POINTS) <= 0);
        if (!small || last == 0) {
            return Optional.empty();
        }
        return generators.stream()
                .filter(f -> f.size() == 2
                        && f.leadingMonomial().exponent(last)
                                == f.leadingMonomial().degree())
                .filter(f -> f.degree() <= HIGHEST_DEGREE)
                .flatMap(f -> rootsIfAllSimple(f).stream())
                .findFirst()
                .map(values -> glued(ring, generators, values));
    }

    private Optional<List<E>> rootsIfAllSimple(Polynomial<E> f) {
        List<E> found = roots.computeIfAbsent(
                DenseCoefficients.of(f.monic()), monic -> FieldRoots.of(f.ring().field(), monic, dispatch.progress()));
        return found.size() == f.degree() ? Optional.of(found) : Optional.empty();
    }

    private Basis<E> glued(PolynomialRing<E> ring, List<Polynomial<E>> generators, List<E> values) {
        PolynomialRing<E> subring = new PolynomialRing<>(
                ring.field(), ring.variables().subList(0, ring.variableCount() - 1), MonomialOrder.LEX);
        List<Gluing.Fibre<E>> fibres = new ArrayList<>();
        Proof proof = Proof.PROVED;
        for (E value : values) {
            dispatch.progress().checkpoint();
            Basis<E> basis = fibre(
                    subring,
                    generators.stream()
                            .map(f -> at(value, f, subring))
                            .filter(f -> !f.isZero())
                            .toList());
            proof = proof.and(basis.proof());
            if (basis.polynomials().stream().noneMatch(Polynomial::isConstant)) {
                fibres.add(new Gluing.Fibre<>(value, basis.polynomials()));
            }
        }
        return new Gluing<>(ring, fibres, dispatch).basis(generators).restingOn(proof);
    }

    private Basis<E> fibre(PolynomialRing<E> ring, List<Polynomial<E>> generators) {
        if (generators.stream().anyMatch(Polynomial::isConstant)) {
            return new Basis<>(List.of(ring.one()), Proof.PROVED);
        }
        if (ring.variableCount() == 1 && generators.stream().allMatch(f -> f.degree() <= HIGHEST_DEGREE)) {
            return new Basis<>(generators.isEmpty() ? List.of() : List.of(gcd(ring, generators)), Proof.PROVED);
        }
        return basis(ring, generators)
                .orElseGet(() -> method.apply(Problem.of(
                        ring, generators, Strategy.grading(ring, generators, Grading.standard(ring.variableCount())))));
    }

    private Polynomial<E> gcd(PolynomialRing<E> ring, List<Polynomial<E>> univariate) {
        FieldPolynomials<E> arithmetic = new FieldPolynomials<>(ring.field());
        List<E> gcd = List.of();
        for (Polynomial<E> f : univariate) {
            dispatch.budget().spendOnElimination(f.degree());
            gcd = arithmetic.gcd(DenseCoefficients.of(f), gcd);
        }
        return DenseCoefficients.polynomial(ring, 0, gcd);
    }

    private Polynomial<E> at(E value, Polynomial<E> f, PolynomialRing<E> subring) {
        Field<E> field = subring.field();
        int last = subring.variableCount();
        PolynomialBuilder<E> image = subring.builder();
        for (int k = 0; k < f.size(); k++) {
            Monomial monomial = f.monomial(k);
            image.add(
                    field.multiply(f.coefficient(k), field.power(value, monomial.exponent(last))),
                    Monomial.of(Arrays.copyOf(monomial.exponents(), last)));
        }
        return image.build();
    }
}
