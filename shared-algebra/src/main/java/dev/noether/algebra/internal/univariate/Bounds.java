package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.internal.arithmetic.Arithmetic;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Upper bounds on absolute values, kept as logarithms to base 2. Every operation rounds up by far more than floating
 * point can lose, and uses strict arithmetic, so that all machines agree.
 */
public final class Bounds {
    /** Bounds for sums, differences and products. */
    public static final Arithmetic<Double> ARITHMETIC = new Arithmetic<>() {
        @Override
        public Double add(Double a, Double b) {
            return ofSum(a, b);
        }

        @Override
        public Double subtract(Double a, Double b) {
            return ofSum(a, b);
        }

        @Override
        public Double multiply(Double a, Double b) {
            return a + b;
        }
    };

    private static final double ROUNDING = 1e-6;
    private static final double LN_2 = StrictMath.log(2);
    private static final int MANTISSA_BITS = 50;

    private Bounds() {}

    /** At least 0, so also a bound for 1. */
    public static double of(BigInteger value) {
        int shift = Math.max(0, value.bitLength() - MANTISSA_BITS);
        return shift + of((double) value.abs().shiftRight(shift).longValue());
    }

    public static double of(double value) {
        return StrictMath.log(Math.max(1, value)) / LN_2 + ROUNDING;
    }

    /** A bound for a sum, from bounds for its two terms. */
    public static double ofSum(double a, double b) {
        return Math.max(a, b) + of(1 + StrictMath.exp(-Math.abs(a - b) * LN_2));
    }

    /** A bound for the sum of the coefficients' absolute values. */
    public static double ofAbsoluteSum(BigInteger[] f) {
        return of(Arrays.stream(f).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add));
    }

    /** A bound for the Euclidean norm of the coefficients, and so for the Mahler measure (Landau 1905). */
    public static double ofNorm(BigInteger[] f) {
        BigInteger squares = BigInteger.ZERO;
        for (BigInteger coefficient : f) {
            squares = squares.add(coefficient.multiply(coefficient));
        }
        return of(squares) / 2;
    }

    /**
     * A bound for the complex roots of a monic polynomial. Fujiwara's bound (1916) is at most 2n times too large; each of
     * Graeffe's root squarings takes the square root of that excess.
     */
    public static double ofRoots(BigInteger[] monic, int squarings) {
        if (squarings > 0) {
            return ofRoots(withSquaredRoots(monic), squarings - 1) / 2;
        }
        double bound = 0;
        for (int i = 1; i < monic.length; i++) {
            bound = Math.max(bound, of(monic[monic.length - 1 - i]) / i);
        }
        return bound + 1;
    }

    /** Fujiwara's bound from bit lengths alone, for any leading coefficient. No root reaches it, and it may be negative. */
    public static int ofAllRoots(BigInteger[] f) {
        int n = f.length - 1;
        int leading = f[n].abs().bitLength() - 1;
        return 2
                + IntStream.rangeClosed(1, n)
                        .map(k -> Math.floorDiv(f[n - k].abs().bitLength() - leading, k))
                        .max()
                        .orElse(0);
    }

    /** Up to sign, e^2 - x o^2 for f = e(x^2) + x o(x^2). */
    private static BigInteger[] withSquaredRoots(BigInteger[] f) {
        BigInteger[] even = IntegerPolynomials.zeros((f.length + 1) / 2);
        BigInteger[] odd = IntegerPolynomials.zeros(f.length / 2);
        for (int i = 0; i < f.length; i++) {
            (i % 2 == 0 ? even : odd)[i / 2] = f[i];
        }
        BigInteger[] shifted = IntegerPolynomials.zeros(2 * odd.length);
        System.arraycopy(IntegerPolynomials.multiply(odd, odd), 0, shifted, 1, shifted.length - 1);
        return IntegerPolynomials.subtract(IntegerPolynomials.multiply(even, even), shifted);
    }
}
