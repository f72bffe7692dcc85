package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;

/** The first coefficients of a power series over the integers, changed in place. */
public final class TruncatedSeries {
    private TruncatedSeries() {}

    /** Multiplies a truncated power series by 1 - t^d. */
    public static void multiplyByOneMinusPower(BigInteger[] series, int d) {
        for (int i = series.length - 1; i >= d; i--) {
            series[i] = series[i].subtract(series[i - d]);
        }
    }

    /** Divides a truncated power series by 1 - t^d. */
    public static void divideByOneMinusPower(BigInteger[] series, int d) {
        for (int i = d; i < series.length; i++) {
            series[i] = series[i].add(series[i - d]);
        }
    }

    /** Multiplies a truncated series by the n-th cyclotomic polynomial with constant term 1, to the power 1 or -1. */
    public static void multiplyByCyclotomicPower(BigInteger[] series, int n, int sign) {
        int[] primes = Primes.divisors(n);
        for (int subset = 0; subset < 1 << primes.length; subset++) {
            int d = n;
            for (int i = 0; i < primes.length; i++) {
                d /= (subset >> i & 1) == 1 ? primes[i] : 1;
            }
            if ((Integer.bitCount(subset) % 2 == 0) == (sign > 0)) {
                multiplyByOneMinusPower(series, d);
            } else {
                divideByOneMinusPower(series, d);
            }
        }
    }
}
