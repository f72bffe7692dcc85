package dev.noether.algebra.polynomial;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.TruncatedSeries;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A Hilbert or Molien series: an integer polynomial in t over a product of factors 1 - t^d. */
public final class PowerSeries {
    /** The ring of numerators and denominators. */
    public static final PolynomialRing<Rational> RING = PolynomialRing.of(RationalField.QQ, "t");

    /** Cancelling is dense work; series of higher degree are left as they are. */
    private static final int MAX_DENSE_DEGREE = 2_000_000;

    private final Polynomial<Rational> numerator;
    private final List<Integer> denominatorDegrees;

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
        if (numerator.isZero()) {
            return new Fraction(numerator, RING.one());
        }
        if (Math.max(numerator.degree(), sum(denominatorDegrees)) > MAX_DENSE_DEGREE) {
            return new Fraction(numerator, denominator());
        }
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
                }
            }
        }
        return new Fraction(sparse(top), sparse(bottom));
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
