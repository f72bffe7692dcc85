package dev.noether.algebra.groebner.internal.decomposition;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.groebner.internal.solve.Bases;
import dev.noether.algebra.groebner.internal.solve.FiniteIdeal;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.DenseCoefficients;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A generic fibre at random values of its parameters. Where no leading coefficient vanishes, the characteristic polynomial of a
 * linear form specialises, and so would its factors. If the degrees of the factors there fit no common split, it has none.
 */
final class Specialisation<E> {
    private static final int ATTEMPTS = 4;

    /** Over a finite field even a prime fibre mostly splits, so only several patterns together tell. */
    private static final int ATTEMPTS_IN_FINITE_FIELD = 12;

    private static final int RANGE = 100;

    private final List<Polynomial<E>> basis;
    private final List<Integer> unknowns;
    private final Factors<E> factors;
    private final Bases bases;
    private final Field<E> field;
    private final PolynomialRing<E> ring;
    private final Random random = new Random(0);

    /** For a Gröbner basis of the fibre, in an order in which the unknowns dominate. */
    Specialisation(List<Polynomial<E>> basis, List<Integer> unknowns, Factors<E> factors, Bases bases) {
        this.basis = basis;
        this.unknowns = unknowns;
        this.factors = factors;
        this.bases = bases;
        field = basis.get(0).ring().field();
        ring = PolynomialRing.numbered(field, "x", unknowns.size());
    }

    /** False tells nothing. */
    boolean provesPrime(long degree) {
        if (degree > FiniteIdeal.MOST_SOLUTIONS) {
            return false;
        }
        // Bit k is set while the polynomial may have a factor of degree k.
        BigInteger possible = BigInteger.ONE.shiftLeft((int) degree).subtract(BigInteger.TWO);
        for (int attempt = 0;
                attempt < (field.isFinite() ? ATTEMPTS_IN_FINITE_FIELD : ATTEMPTS) && possible.signum() != 0;
                attempt++) {
            Polynomial<E> form = unknowns.size() == 1
                    ? ring.variable(0)
                    : IntStream.range(0, unknowns.size())
                            .mapToObj(v -> ring.variable(v).scale(randomNumber()))
                            .reduce(ring.zero(), Polynomial::add);
            List<Long> degrees =
                    atRandomPoint().map(fibre -> factorDegrees(fibre, form)).orElse(List.of());
            if (degrees.stream().mapToLong(d -> d).sum() == degree) {
                possible = possible.and(degrees.stream()
                        .reduce(BigInteger.ONE, (sums, d) -> sums.or(sums.shiftLeft(d.intValue())), BigInteger::or));
            }
        }
        return possible.signum() == 0;
    }

    private List<Long> factorDegrees(List<Polynomial<E>> fibre, Polynomial<E> form) {
        List<Polynomial<E>> graph = Variables.adjoin(fibre, form);
        PolynomialRing<E> extended = graph.get(0).ring();
        List<E> minimal = new FiniteIdeal<>(graph, bases.of(extended, graph), bases).minimalPolynomial(unknowns.size());
        return factors.of(DenseCoefficients.polynomial(extended, 0, minimal)).stream()
                .map(Polynomial::degree)
                .toList();
    }

    /** Nothing if a leading coefficient vanishes there. */
    private Optional<List<Polynomial<E>>> atRandomPoint() {
        List<Polynomial<E>> images = IntStream.range(0, basis.get(0).ring().variableCount())
                .mapToObj(
                        v -> unknowns.contains(v) ? ring.variable(unknowns.indexOf(v)) : ring.constant(randomNumber()))
                .toList();
        List<Polynomial<E>> fibre =
                basis.stream().map(f -> f.substitute(ring, images)).toList();
        return Optional.of(fibre).filter(all -> IntStream.range(0, all.size())
                .allMatch(i -> !all.get(i).isZero()
                        && all.get(i)
                                .leadingMonomial()
                                .equals(Variables.select(basis.get(i).leadingMonomial(), unknowns))));
    }

    private E randomNumber() {
        return field.isFinite() ? field.random(random) : field.of(random.nextInt(-RANGE, RANGE));
    }
}
