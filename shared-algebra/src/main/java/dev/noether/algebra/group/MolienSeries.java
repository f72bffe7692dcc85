package dev.noether.algebra.group;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.group.internal.MolienSum;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.TruncatedSeries;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The average of 1/det(1 - tg) over a group (Molien 1897). The caller names degrees d such that the product of the
 * 1 - t^d is a common denominator; the numerator then has a lower degree and follows from as many coefficients.
 */
final class MolienSeries {
    private MolienSeries() {}

    static BigInteger product(List<Integer> degrees) {
        return degrees.stream().map(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    static PowerSeries ofPolynomialRing(List<Integer> degrees) {
        return PowerSeries.of(List.of(BigInteger.ONE), degrees);
    }

    /** The ring is free over the symmetric polynomials on 1 and the Vandermonde determinant. */
    static PowerSeries ofAlternatingGroup(int n) {
        return PowerSeries.of(
                PowerSeries.RING.one().add(PowerSeries.RING.monomial(Monomial.of(n * (n - 1) / 2))),
                IntStream.rangeClosed(1, n).boxed().toList());
    }

    static PowerSeries ofCycleTypes(Map<List<Integer>, BigInteger> counts, List<Integer> degrees, Progress progress) {
        BigInteger[] sum = IntegerPolynomials.zeros(length(degrees));
        counts.forEach((type, count) -> {
            progress.checkpoint();
            BigInteger[] term = IntegerPolynomials.zeros(sum.length);
            term[0] = count;
            type.forEach(cycle -> TruncatedSeries.divideByOneMinusPower(term, cycle));
            Arrays.setAll(sum, i -> sum[i].add(term[i]));
        });
        BigInteger order = sum[0];
        Arrays.setAll(sum, i -> sum[i].divide(order));
        return over(degrees, sum);
    }

    /** Works modulo primes that hold the eigenvalues. No coefficient exceeds the number of monomials, in each component. */
    static PowerSeries ofSpectra(Spectra spectra, List<Integer> degrees, Progress progress) {
        int length = length(degrees);
        BigInteger bound = BigInteger.valueOf(Math.max(1, spectra.twists()));
        for (int k = 1; k < spectra.dimension(); k++) {
            bound = bound.multiply(BigInteger.valueOf((long) length + k)).divide(BigInteger.valueOf(k));
        }
        MolienSum sum = new MolienSum(spectra.exponent(), spectra.counts(), spectra.twists(), length);
        List<Rational> series = new MultiModular<>(Numbers.QQ, sum, List.of(), progress)
                .byBound(bound)
                .values()
                .get(0);
        return over(degrees, series.stream().map(Rational::numerator).toArray(BigInteger[]::new));
    }

    private static int length(List<Integer> degrees) {
        return degrees.stream().reduce(0, Math::addExact);
    }

    private static PowerSeries over(List<Integer> degrees, BigInteger[] series) {
        degrees.forEach(d -> TruncatedSeries.multiplyByOneMinusPower(series, d));
        return PowerSeries.of(List.of(series), degrees);
    }
}
