package dev.noether.algebra.internal.univariate;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Multiplies short polynomials with very long coefficients through their values at 0, 1, 2, ... (Toom 1963, Cook 1966).
 * That takes one long product for each coefficient of the result.
 */
public final class ToomCook {
    /** For each coefficient of the result, the factors' must be so many bits long to repay the additions. */
    private static final int BITS_PER_COEFFICIENT = 400;

    private static final int SHORTEST = 4;

    private ToomCook() {}

    public static boolean pays(BigInteger[] a, BigInteger[] b) {
        int bits = BITS_PER_COEFFICIENT * (a.length + b.length);
        return isDenseAndLong(a, bits) && isDenseAndLong(b, bits);
    }

    private static boolean isDenseAndLong(BigInteger[] f, int bits) {
        int count = 0;
        for (BigInteger coefficient : f) {
            count += coefficient.bitLength() > bits ? 1 : 0;
        }
        return count >= SHORTEST && 2 * count > f.length;
    }

    public static BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
        BigInteger[] product = new BigInteger[a.length + b.length - 1];
        Arrays.setAll(product, point -> IntegerPolynomials.evaluate(a, BigInteger.valueOf(point))
                .multiply(IntegerPolynomials.evaluate(b, BigInteger.valueOf(point))));
        toDividedDifferences(product);
        expandNewtonForm(product);
        return product;
    }

    private static void toDividedDifferences(BigInteger[] values) {
        for (int k = 1; k < values.length; k++) {
            for (int i = values.length - 1; i >= k; i--) {
                values[i] = values[i].subtract(values[i - 1]);
            }
        }
        BigInteger factorial = BigInteger.ONE;
        for (int k = 2; k < values.length; k++) {
            factorial = factorial.multiply(BigInteger.valueOf(k));
            values[k] = values[k].divide(factorial);
        }
    }

    private static void expandNewtonForm(BigInteger[] f) {
        for (int point = f.length - 2; point > 0; point--) {
            for (int i = point; i < f.length - 1; i++) {
                f[i] = f[i].subtract(f[i + 1].multiply(BigInteger.valueOf(point)));
            }
        }
    }
}
