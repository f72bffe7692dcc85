package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Integer polynomials as coefficients from the constant term up. Only {@link #reduceInPlace} changes its argument. */
public final class IntegerPolynomials {
    /** Karatsuba's method pays once the number of terms times the bits of a coefficient passes this. */
    private static final int KARATSUBA_BITS = 8000;

    private IntegerPolynomials() {}

    public static BigInteger[] of(int[] coefficients) {
        BigInteger[] f = new BigInteger[coefficients.length];
        for (int i = 0; i < f.length; i++) {
            f[i] = BigInteger.valueOf(coefficients[i]);
        }
        return f;
    }

    public static BigInteger[] add(BigInteger[] a, BigInteger[] b) {
        BigInteger[] sum = (a.length >= b.length ? a : b).clone();
        for (int i = 0; i < Math.min(a.length, b.length); i++) {
            sum[i] = a[i].add(b[i]);
        }
        return sum;
    }

    public static BigInteger[] subtract(BigInteger[] a, BigInteger[] b) {
        BigInteger[] difference = new BigInteger[Math.max(a.length, b.length)];
        for (int i = 0; i < difference.length; i++) {
            BigInteger minuend = i < a.length ? a[i] : BigInteger.ZERO;
            difference[i] = i < b.length ? minuend.subtract(b[i]) : minuend;
        }
        return difference;
    }

    public static BigInteger[] scale(BigInteger[] f, BigInteger factor) {
        BigInteger[] scaled = new BigInteger[f.length];
        for (int i = 0; i < f.length; i++) {
            scaled[i] = f[i].multiply(factor);
        }
        return scaled;
    }

    public static BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
        int shorter = Math.min(a.length, b.length);
        int half = (Math.max(a.length, b.length) + 1) / 2;
        if (shorter <= half || (long) shorter * Math.min(height(a), height(b)) < KARATSUBA_BITS) {
            return schoolbookProduct(a, b);
        }
        if (ToomCook.pays(a, b)) {
            return ToomCook.multiply(a, b);
        }
        BigInteger[] aLow = Arrays.copyOf(a, half);
        BigInteger[] bLow = Arrays.copyOf(b, half);
        BigInteger[] aHigh = Arrays.copyOfRange(a, half, a.length);
        BigInteger[] bHigh = Arrays.copyOfRange(b, half, b.length);
        BigInteger[] low = multiply(aLow, bLow);
        BigInteger[] high = multiply(aHigh, bHigh);
        BigInteger[] middle = subtract(multiply(add(aLow, aHigh), add(bLow, bHigh)), add(low, high));
        BigInteger[] product = zeros(a.length + b.length - 1);
        System.arraycopy(low, 0, product, 0, low.length);
        System.arraycopy(high, 0, product, 2 * half, high.length);
        for (int i = 0; i < middle.length; i++) {
            product[half + i] = product[half + i].add(middle[i]);
        }
        return product;
    }

    /** The product modulo a monic polynomial. */
    public static BigInteger[] multiplyModulo(BigInteger[] a, BigInteger[] b, BigInteger[] monic) {
        BigInteger[] product = multiply(a, b);
        reduceInPlace(product, monic);
        return Arrays.copyOf(product, Math.min(product.length, monic.length - 1));
    }

    /** The quotient, or null if the divisor leaves a remainder over the integers. */
    public static BigInteger @Nullable [] divide(BigInteger[] f, BigInteger[] divisor) {
        int degree = divisor.length - 1;
        BigInteger[] rest = f.clone();
        for (int top = f.length - 1; top >= degree; top--) {
            BigInteger[] division = rest[top].divideAndRemainder(divisor[degree]);
            if (division[1].signum() != 0) {
                return null;
            }
            rest[top] = division[0];
            for (int j = 0; j < degree; j++) {
                rest[top - degree + j] = rest[top - degree + j].subtract(division[0].multiply(divisor[j]));
            }
        }
        return f.length > degree && isZero(Arrays.copyOf(rest, degree))
                ? Arrays.copyOfRange(rest, degree, f.length)
                : null;
    }

    public static BigInteger[] derivative(BigInteger[] f) {
        BigInteger[] derivative = new BigInteger[f.length - 1];
        for (int i = 1; i < f.length; i++) {
            derivative[i - 1] = f[i].multiply(BigInteger.valueOf(i));
        }
        return derivative;
    }

    /** The polynomial f(-x). */
    public static BigInteger[] reflect(BigInteger[] f) {
        BigInteger[] reflected = new BigInteger[f.length];
        Arrays.setAll(reflected, i -> i % 2 == 0 ? f[i] : f[i].negate());
        return reflected;
    }

    public static BigInteger evaluate(BigInteger[] f, BigInteger x) {
        BigInteger value = BigInteger.ZERO;
        for (int i = f.length - 1; i >= 0; i--) {
            value = value.multiply(x).add(f[i]);
        }
        return value;
    }

    /** Divided by its content, with a positive leading coefficient. */
    public static BigInteger[] primitive(BigInteger[] f) {
        BigInteger content = BigInteger.ZERO;
        for (int i = f.length - 1; i >= 0 && !content.equals(BigInteger.ONE); i--) {
            content = content.gcd(f[i]);
        }
        BigInteger divisor = f[f.length - 1].signum() < 0 ? content.negate() : content;
        BigInteger[] primitive = new BigInteger[f.length];
        for (int i = 0; i < f.length; i++) {
            primitive[i] = f[i].divide(divisor);
        }
        return primitive;
    }

    public static boolean isZero(BigInteger[] f) {
        for (BigInteger coefficient : f) {
            if (coefficient.signum() != 0) {
                return false;
            }
        }
        return true;
    }

    /** No coefficient passes two to this power in absolute value. */
    public static int height(BigInteger[] f) {
        int bits = 0;
        for (BigInteger coefficient : f) {
            bits = Math.max(bits, coefficient.bitLength());
        }
        return bits;
    }

    public static BigInteger[] zeros(int length) {
        BigInteger[] zeros = new BigInteger[length];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    public static BigInteger[] schoolbookProduct(BigInteger[] a, BigInteger[] b) {
        BigInteger[] product = zeros(Math.max(0, a.length + b.length - 1));
        for (int i = 0; i < a.length; i++) {
            if (a[i].signum() != 0) {
                for (int j = 0; j < b.length; j++) {
                    if (b[j].signum() != 0) {
                        product[i + j] = product[i + j].add(a[i].multiply(b[j]));
                    }
                }
            }
        }
        return product;
    }

    /** Leaves the remainder by a monic polynomial in {@code a}. */
    public static void reduceInPlace(BigInteger[] a, BigInteger[] monic) {
        int degree = monic.length - 1;
        for (int top = a.length - 1; top >= degree; top--) {
            BigInteger lead = a[top];
            for (int j = 0; j <= degree && lead.signum() != 0; j++) {
                if (monic[j].signum() != 0) {
                    a[top - degree + j] = a[top - degree + j].subtract(lead.multiply(monic[j]));
                }
            }
        }
    }

    /** The n-th cyclotomic polynomial: the product of (1 - t^d)^mu(n/d) over the divisors d of n. */
    public static BigInteger[] cyclotomic(int n) {
        if (n == 1) {
            return new BigInteger[] {BigInteger.ONE.negate(), BigInteger.ONE};
        }
        BigInteger[] series = zeros(Primes.totient(n) + 1);
        series[0] = BigInteger.ONE;
        TruncatedSeries.multiplyByCyclotomicPower(series, n, 1);
        return series;
    }
}
