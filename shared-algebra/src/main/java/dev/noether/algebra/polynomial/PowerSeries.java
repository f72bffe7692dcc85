package dev.noether.algebra.polynomial;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.TruncatedSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Hilbert or Molien series: an integer polynomial in t over a product of factors 1 - t^d. */
public final class PowerSeries {
    /** The ring of numerators and denominators. */
    public static final PolynomialRing<Rational> RING = PolynomialRing.of(RationalField.QQ, "t");

    /** Cancelling is dense work; series of higher degree are left as they are. */
    private static final int MAX_DENSE_DEGREE = 2_000_000;

    private final Polynomial<Rational> numerator;
    private final List<Integer> denominatorDegrees;
    private volatile @Nullable LowestTerms lowestTerms;

    private record LowestTerms(Fraction fraction, Map<Integer, Integer> poleOrders) {}

    /** A quotient of two polynomials in t, the denominator with constant term 1. */
    public record Fraction(Polynomial<Rational> numerator, Polynomial<Rational> denominator) {}

    private PowerSeries(Polynomial<Rational> numerator, List<Integer> denominatorDegrees) {
        if (denominatorDegrees.stream().anyMatch(d -> d < 1)
                || !numerator.coefficients().stream().allMatch(Rational::isInteger)) {
            throw AlgebraException.invalid("A series needs integer coefficients and positive degrees.");
        }
        this.numerator = numerator.in(RING);
        this.denominatorDegrees = denominatorDegrees.stream().sorted().toList();
    }

    /** The numerator, in {@link #RING}, over the product of 1 - t^d for the given d. */
    public static PowerSeries of(Polynomial<Rational> numerator, List<Integer> denominatorDegrees) {
        return new PowerSeries(numerator, denominatorDegrees);
    }

    /** The same, with the numerator's coefficients listed from the constant term up. */
    public static PowerSeries of(List<BigInteger> numerator, List<Integer> denominatorDegrees) {
        return of(sparse(numerator.toArray(BigInteger[]::new)), denominatorDegrees);
    }

    public Polynomial<Rational> numerator() {
        return numerator;
    }

    /** The d of the factors 1 - t^d, ascending. */
    public List<Integer> denominatorDegrees() {
        return denominatorDegrees;
    }

    public Polynomial<Rational> denominator() {
        Polynomial<Rational> product = RING.one();
        for (int d : denominatorDegrees) {
            product = product.subtract(product.multiply(Monomial.of(d)));
        }
        return product;
    }

    /** The coefficients of t^0 to t^(count - 1). */
    public List<BigInteger> coefficients(int count) {
        return List.of(expansion(count));
    }

    public BigInteger coefficient(int degree) {
        return expansion(degree + 1)[degree];
    }

    /** The numerator that this series has over the factors 1 - t^d for other degrees, if that is a polynomial. */
    public Optional<Polynomial<Rational>> numeratorOver(List<Integer> degrees) {
        int length = Math.toIntExact(numerator.degree() + 1 + sum(degrees));
        BigInteger[] series = expansion(length);
        degrees.forEach(d -> TruncatedSeries.multiplyByOneMinusPower(series, d));
        return vanishesFrom(series, length - sum(denominatorDegrees)) ? Optional.of(sparse(series)) : Optional.empty();
    }

    /** The series in lowest terms. The denominator is a product of cyclotomic polynomials, so only those cancel. */
    public Fraction reduced() {
        return lowestTerms().fraction();
    }

    /**
     * For each m for which the primitive m-th roots of unity are poles, the order of those poles. Empty for a series
     * of so high a degree that it is not reduced.
     */
    public Map<Integer, Integer> poleOrders() {
        return lowestTerms().poleOrders();
    }

    /** The same series without the factors 1 - t^d that divide its numerator, the largest cancelled first. */
    public PowerSeries cancelled() {
        if (numerator.isZero() || isTooHighToCancel()) {
            return numerator.isZero() ? of(numerator, List.of()) : this;
        }
        BigInteger[] top = dense(numerator, (int) numerator.degree() + 1);
        List<Integer> kept = new ArrayList<>();
        for (int i = denominatorDegrees.size() - 1; i >= 0; i--) {
            int d = denominatorDegrees.get(i);
            BigInteger[] quotient = top.clone();
            TruncatedSeries.divideByOneMinusPower(quotient, d);
            if (vanishesFrom(quotient, top.length - d)) {
                top = Arrays.copyOf(quotient, top.length - d);
            } else {
                kept.add(d);
            }
        }
        return of(sparse(top), kept);
    }

    private boolean isTooHighToCancel() {
        return Math.max(numerator.degree(), sum(denominatorDegrees)) > MAX_DENSE_DEGREE;
    }

    private LowestTerms lowestTerms() {
        LowestTerms known = lowestTerms;
        if (known == null) {
            known = numerator.isZero() || isTooHighToCancel()
                    ? new LowestTerms(new Fraction(numerator, cancelled().denominator()), Map.of())
                    : cancelCyclotomicFactors();
            lowestTerms = known;
        }
        return known;
    }

    private LowestTerms cancelCyclotomicFactors() {
        Map<Integer, Integer> poleOrders = new HashMap<>();
        BigInteger[] top = dense(numerator, (int) numerator.degree() + 1);
        BigInteger[] bottom = dense(RING.one(), (int) sum(denominatorDegrees) + 1);
        for (int d : denominatorDegrees) {
            TruncatedSeries.multiplyByOneMinusPower(bottom, d);
        }
        for (int d : denominatorDegrees) {
            for (int n : IntStream.rangeClosed(1, d).filter(k -> d % k == 0).toArray()) {
                BigInteger[] quotient = top.clone();
                TruncatedSeries.multiplyByCyclotomicPower(quotient, n, -1);
                int length = top.length - Primes.totient(n);
                if (vanishesFrom(quotient, length)) {
                    top = Arrays.copyOf(quotient, length);
                    TruncatedSeries.multiplyByCyclotomicPower(bottom, n, -1);
                } else {
                    poleOrders.merge(n, 1, Integer::sum);
                }
            }
        }
        return new LowestTerms(new Fraction(sparse(top), sparse(bottom)), Map.copyOf(poleOrders));
    }

    private BigInteger[] expansion(int count) {
        BigInteger[] series = dense(numerator, count);
        denominatorDegrees.forEach(d -> TruncatedSeries.divideByOneMinusPower(series, d));
        return series;
    }

    private static long sum(List<Integer> degrees) {
        return degrees.stream().mapToLong(Integer::longValue).sum();
    }

    private static boolean vanishesFrom(BigInteger[] series, long start) {
        return Arrays.stream(series, (int) Math.max(0, start), series.length).allMatch(c -> c.signum() == 0);
    }

    private static BigInteger[] dense(Polynomial<Rational> f, int length) {
        BigInteger[] dense = IntegerPolynomials.zeros(length);
        for (int i = 0; i < f.size(); i++) {
            if (f.monomial(i).degree() < length) {
                dense[f.monomial(i).exponent(0)] = f.coefficient(i).numerator();
            }
        }
        return dense;
    }

    private static Polynomial<Rational> sparse(BigInteger[] coefficients) {
        PolynomialBuilder<Rational> sum = RING.builder();
        for (int i = 0; i < coefficients.length; i++) {
            if (coefficients[i].signum() != 0) {
                sum.add(Rational.of(coefficients[i]), Monomial.of(i));
            }
        }
        return sum.build();
    }

    @Override
    public String toString() {
        return "(" + numerator + ")/(" + denominator() + ")";
    }
}
