package dev.noether.algebra.groebner.internal.decomposition;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.PowerBasis;
import dev.noether.algebra.internal.factoring.Factoriser;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.DenseCoefficients;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Factors polynomials over QQ or GF(p), and remembers the answers. Those in several variables go to the Rings library
 * (Poslavsky 2019), which cannot be interrupted.
 */
final class Factors<E> {
    /** Rings works on dense polynomials in one variable. */
    private static final int MOST_DEGREE = 100_000;

    private final Field<E> field;
    private final Progress progress;
    private final Map<Polynomial<E>, List<Polynomial<E>>> known = new HashMap<>();

    Factors(Field<E> field, Progress progress) {
        if (field.powerBasis().filter(basis -> basis.degree() == 1).isEmpty()) {
            throw new AlgebraException(
                    Fault.UNSUPPORTED,
                    "Radicals and components are found over QQ and GF(p), not over " + field.name()
                            + ". Make its generator or its parameters variables, and add the generator's minimal polynomial to the ideal.");
        }
        this.field = field;
        this.progress = progress;
    }

    /** The distinct monic irreducible factors of a polynomial that is not zero, the simplest first. */
    List<Polynomial<E>> of(Polynomial<E> f) {
        return known.computeIfAbsent(f.monic(), this::factor);
    }

    boolean isIrreducible(Polynomial<E> f) {
        return of(f).equals(List.of(f.monic()));
    }

    private List<Polynomial<E>> factor(Polynomial<E> f) {
        progress.checkpoint();
        PolynomialRing<E> ring = f.ring();
        Monomial content = f.monomials().stream().reduce(Monomial::gcd).orElseThrow();
        Stream<Polynomial<E>> variables = IntStream.range(0, ring.variableCount())
                .filter(v -> content.exponent(v) > 0)
                .mapToObj(ring::variable);
        return Stream.concat(variables, withoutMonomialFactor(f.map(ring, c -> c, m -> m.divide(content))))
                .map(Polynomial::monic)
                .distinct()
                .sorted(Comparator.<Polynomial<E>>comparingLong(Polynomial::degree)
                        .thenComparing(Polynomial::size)
                        .thenComparing(Polynomial::toString))
                .toList();
    }

    private Stream<Polynomial<E>> withoutMonomialFactor(Polynomial<E> f) {
        long[] totals = IntStream.range(0, f.ring().variableCount())
                .mapToLong(v ->
                        f.monomials().stream().mapToLong(m -> m.exponent(v)).sum())
                .toArray();
        int[] occurring =
                IntStream.range(0, totals.length).filter(v -> totals[v] > 0).toArray();
        // A variable that stands once, and in the first power, leaves only a monomial to be a factor.
        if (f.isConstant() || Arrays.stream(totals).anyMatch(total -> total == 1)) {
            return Stream.of(f).filter(g -> !g.isConstant());
        }
        if (f.degree() > MOST_DEGREE) {
            throw AlgebraException.tooLarge("A polynomial of degree " + f.degree()
                    + " must be factored, and the limit is " + MOST_DEGREE + ".");
        }
        return occurring.length == 1 && !field.isFinite() ? overIntegers(f, occurring[0]) : byRings(f);
    }

    private Stream<Polynomial<E>> overIntegers(Polynomial<E> f, int variable) {
        BigInteger[] dense = IntegerPolynomials.zeros((int) f.degree() + 1);
        List<BigInteger> integers = integers(f);
        IntStream.range(0, f.size()).forEach(term -> dense[f.monomial(term).exponent(variable)] = integers.get(term));
        return Factoriser.factor(dense, progress.quiet()).stream()
                .map(factor -> DenseCoefficients.polynomial(
                        f.ring(),
                        variable,
                        Arrays.stream(factor.sample().polynomial())
                                .map(field::of)
                                .toList()));
    }

    private Stream<Polynomial<E>> byRings(Polynomial<E> f) {
        MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> image = MultivariatePolynomial.zero(
                f.ring().variableCount(),
                field.size()
                        .<cc.redberry.rings.Ring<cc.redberry.rings.bigint.BigInteger>>map(p -> Rings.Zp(converted(p)))
                        .orElse(Rings.Z),
                cc.redberry.rings.poly.multivar.MonomialOrder.GREVLEX);
        List<BigInteger> integers = integers(f);
        for (int term = 0; term < f.size(); term++) {
            image.add(new cc.redberry.rings.poly.multivar.Monomial<>(
                    f.monomial(term).exponents(), converted(integers.get(term))));
        }
        return MultivariateFactorization.Factor(image).factors.stream()
                .map(factor -> {
                    PolynomialBuilder<E> sum = f.ring().builder();
                    factor.forEach(term -> sum.add(
                            field.of(new BigInteger(term.coefficient.toByteArray())), Monomial.of(term.exponents)));
                    return sum.build();
                })
                .filter(factor -> !factor.isConstant());
    }

    private List<BigInteger> integers(Polynomial<E> f) {
        PowerBasis<E> basis = field.powerBasis().orElseThrow();
        return Coordinates.of(f.coefficients().stream()
                        .map(c -> basis.coordinates(c).first())
                        .toList())
                .numerators();
    }

    private static cc.redberry.rings.bigint.BigInteger converted(BigInteger value) {
        return new cc.redberry.rings.bigint.BigInteger(value.toByteArray());
    }
}
