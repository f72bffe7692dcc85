package dev.noether.algebra.invariant.internal.weights;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.TruncatedSeries;
import dev.noether.algebra.invariant.internal.structure.DegreeVectors;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The Hilbert series of the invariants of a reductive group, whose degree as a fraction is at most 0 (Kempf 1979). */
public final class HilbertSeries {
    private static final int MAX_DEGREE = 20_000;
    private static final double STEPS_FOR_DEGREES = 3e7;

    private HilbertSeries() {}

    /**
     * From as many coefficients as a multiple of its denominator has.
     *
     * @param poles for each k, a bound on the order of the poles at the primitive k-th roots of unity
     * @param dimensions gives the dimensions in these degrees, or nothing if they are out of reach
     */
    public static Optional<PowerSeries> of(
            Map<Integer, Integer> poles, Function<List<Monomial>, Optional<List<BigInteger>>> dimensions) {
        long degree = poles.entrySet().stream()
                .mapToLong(pole -> (long) Primes.totient(pole.getKey()) * pole.getValue())
                .sum();
        return degree > MAX_DEGREE
                ? Optional.empty()
                : dimensions
                        .apply(IntStream.rangeClosed(0, (int) degree)
                                .mapToObj(Monomial::of)
                                .toList())
                        .map(coefficients -> fraction(coefficients, poles));
    }

    private static PowerSeries fraction(List<BigInteger> coefficients, Map<Integer, Integer> poles) {
        BigInteger[] low = coefficients.toArray(BigInteger[]::new);
        multiply(low, poles, 1);
        List<Integer> degrees = cover(poles);
        BigInteger[] numerator =
                IntegerPolynomials.zeros(degrees.stream().mapToInt(d -> d).sum() + 1);
        System.arraycopy(low, 0, numerator, 0, low.length);
        degrees.forEach(d -> TruncatedSeries.multiplyByOneMinusPower(numerator, d));
        multiply(numerator, poles, -1);
        return PowerSeries.of(List.of(numerator), degrees).cancelled();
    }

    private static void multiply(BigInteger[] series, Map<Integer, Integer> poles, int sign) {
        poles.forEach((k, order) -> {
            for (int i = 0; i < order; i++) {
                TruncatedSeries.multiplyByCyclotomicPower(series, k, sign);
            }
        });
    }

    /** Degrees d for which the product of 1 - t^d has all these zeros. */
    private static List<Integer> cover(Map<Integer, Integer> poles) {
        List<Integer> degrees = new ArrayList<>();
        new TreeMap<>(poles).descendingMap().forEach((k, order) -> {
            long covered = degrees.stream().filter(d -> d % k == 0).count();
            degrees.addAll(Collections.nCopies((int) Math.max(0, order - covered), k));
        });
        return degrees;
    }

    /** The bounds on the poles that generators of these degrees give. */
    public static Map<Integer, Integer> polesOfGenerators(List<Integer> degrees) {
        Map<Integer, Integer> poles = new HashMap<>();
        degrees.forEach(d -> PoleBound.divisors(d).forEach(k -> poles.merge(k, 1, Integer::sum)));
        return poles;
    }

    /** Over the least degrees that leave a numerator without negative terms, if they are soon found. */
    public static PowerSeries inUsualForm(PowerSeries series, Progress progress) {
        return series.numerator().isConstant() || series.poleOrders().isEmpty()
                ? series
                : DegreeVectors.of(series, STEPS_FOR_DEGREES, progress)
                        .nextSeries()
                        .orElse(series);
    }
}
