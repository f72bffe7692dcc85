package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.arithmetic.Residues;
import java.math.BigInteger;
import java.util.Arrays;

/** Polynomials over GF(p), for p below 2^31, as residues from the constant term up, without leading zeros. */
public final class ModularPolynomials {
    /** Below this prime, millions of products can be summed before they are reduced. */
    private static final int SMALL_PRIME = 1 << 20;

    private final int p;
    private final Modulus arithmetic;

    public ModularPolynomials(int p) {
        this.p = p;
        this.arithmetic = new Modulus(p);
    }

    public int p() {
        return p;
    }

    /** The residue of a number that is not negative. */
    public int residue(long x) {
        return arithmetic.residue(x);
    }

    public int[] of(BigInteger[] f) {
        int[] residues = new int[f.length];
        for (int i = 0; i < f.length; i++) {
            residues[i] = Residues.of(f[i], p);
        }
        return trimmed(residues);
    }

    public boolean isSquarefree(int[] a) {
        return gcd(a, derivative(a)).length == 1;
    }

    /** The product of the distinct monic linear factors. */
    public int[] linearPart(int[] a) {
        int[] x = {0, 1};
        return gcd(a, subtract(powerModulo(x, p, a), x));
    }

    /** The value at a residue. */
    public int evaluate(int[] a, int x) {
        long value = 0;
        for (int i = a.length - 1; i >= 0; i--) {
            value = residue(value * x + a[i]);
        }
        return (int) value;
    }

    public int[] scale(int[] a, int factor) {
        int[] scaled = new int[a.length];
        for (int i = 0; i < a.length; i++) {
            scaled[i] = residue((long) a[i] * factor);
        }
        return trimmed(scaled);
    }

    public int[] monic(int[] a) {
        return scale(a, Residues.inverse(a[a.length - 1], p));
    }

    public int[] subtract(int[] a, int[] b) {
        int[] difference = Arrays.copyOf(a, Math.max(a.length, b.length));
        for (int i = 0; i < b.length; i++) {
            difference[i] = Residues.subtract(difference[i], b[i], p);
        }
        return trimmed(difference);
    }

    public int[] derivative(int[] a) {
        int[] derivative = new int[Math.max(0, a.length - 1)];
        for (int i = 1; i < a.length; i++) {
            derivative[i - 1] = residue((long) a[i] * i);
        }
        return trimmed(derivative);
    }

    public int[] multiply(int[] a, int[] b) {
        long[] product = convolve(a, b);
        return reduce(product, product.length);
    }

    public int[] multiplyModulo(int[] a, int[] b, int[] modulus) {
        long[] product = convolve(a, b);
        return reduce(product, divideInPlace(product, modulus));
    }

    public int[] powerModulo(int[] base, int exponent, int[] modulus) {
        int[] power = {1};
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            power = multiplyModulo(power, power, modulus);
            if ((exponent & bit) != 0) {
                power = multiplyModulo(base, power, modulus);
            }
        }
        return power;
    }

    public int[] remainder(int[] a, int[] b) {
        long[] work = widen(a);
        return reduce(work, divideInPlace(work, b));
    }

    public int[] quotient(int[] a, int[] b) {
        long[] work = widen(a);
        int start = divideInPlace(work, b);
        return reduce(Arrays.copyOfRange(work, start, work.length), work.length - start);
    }

    /** Monic; the two must not both be zero. Leading terms are cancelled crosswise, which saves an inversion a step. */
    public int[] gcd(int[] first, int[] second) {
        int[] a = first.clone();
        int[] b = second.clone();
        int aLength = a.length;
        int bLength = b.length;
        while (bLength > 1) {
            while (aLength >= bLength) {
                aLength = cancelLeadingTerm(a, aLength, b, bLength);
            }
            int[] remainder = a;
            int remainderLength = aLength;
            a = b;
            aLength = bLength;
            b = remainder;
            bLength = remainderLength;
        }
        return bLength == 1 ? new int[] {1} : monic(Arrays.copyOf(a, aLength));
    }

    /** Returns the new length of {@code a}. */
    private int cancelLeadingTerm(int[] a, int aLength, int[] b, int bLength) {
        long aFactor = b[bLength - 1];
        long bFactor = (long) p - a[aLength - 1];
        int shift = aLength - bLength;
        for (int i = 0; i < aLength; i++) {
            a[i] = residue(aFactor * a[i] + (i < shift ? 0 : bFactor * b[i - shift]));
        }
        int length = aLength;
        while (length > 0 && a[length - 1] == 0) {
            length--;
        }
        return length;
    }

    /** The inverse of {@code a} modulo a polynomial coprime to it. */
    public int[] inverseModulo(int[] a, int[] modulus) {
        int[] previous = modulus;
        int[] current = remainder(a, modulus);
        int[] previousFactor = {};
        int[] factor = {1};
        while (current.length > 1) {
            int[] nextFactor = subtract(previousFactor, multiply(quotient(previous, current), factor));
            int[] next = remainder(previous, current);
            previous = current;
            current = next;
            previousFactor = factor;
            factor = nextFactor;
        }
        return scale(factor, Residues.inverse(current[0], p));
    }

    public int resultant(int[] a, int[] b) {
        int resultant = 1;
        while (b.length > 1) {
            int[] remainder = remainder(a, b);
            int scale = Residues.power(b[b.length - 1], a.length - remainder.length, p);
            boolean bothDegreesOdd = a.length % 2 == 0 && b.length % 2 == 0;
            resultant = Residues.multiply(resultant, bothDegreesOdd ? p - scale : scale, p);
            a = b;
            b = remainder;
        }
        return b.length == 0 ? 0 : Residues.multiply(resultant, Residues.power(b[0], a.length - 1, p), p);
    }

    /** The sum of the rows, each times its weight. */
    int[] combine(int[] weights, int[][] rows) {
        long[] sum = new long[rows.length];
        for (int i = 0; i < weights.length; i++) {
            addMultiple(sum, 0, weights[i], rows[i], rows[i].length);
        }
        return reduce(sum, sum.length);
    }

    public static int[] trimmed(int[] a) {
        int length = a.length;
        while (length > 0 && a[length - 1] == 0) {
            length--;
        }
        return length == a.length ? a : Arrays.copyOf(a, length);
    }

    /** Leaves the unreduced remainder below the returned index and the quotient from there on. */
    private int divideInPlace(long[] work, int[] divisor) {
        int degree = divisor.length - 1;
        long inverse = divisor[degree] == 1 ? 1 : Residues.inverse(divisor[degree], p);
        for (int top = work.length - 1; top >= degree; top--) {
            long digit = inverse == 1 ? residue(work[top]) : residue(residue(work[top]) * inverse);
            work[top] = digit;
            if (digit != 0) {
                addMultiple(work, top - degree, p - digit, divisor, degree);
            }
        }
        return Math.min(degree, work.length);
    }

    private int[] reduce(long[] sums, int length) {
        int[] residues = new int[length];
        for (int i = 0; i < length; i++) {
            residues[i] = residue(sums[i]);
        }
        return trimmed(residues);
    }

    private long[] convolve(int[] a, int[] b) {
        long[] product = new long[Math.max(0, a.length + b.length - 1)];
        for (int i = 0; i < a.length; i++) {
            if (a[i] != 0) {
                addMultiple(product, i, a[i], b, b.length);
            }
        }
        return product;
    }

    private void addMultiple(long[] sum, int offset, long factor, int[] row, int length) {
        if (p < SMALL_PRIME) {
            for (int j = 0; j < length; j++) {
                sum[offset + j] += factor * row[j];
            }
            return;
        }
        long square = (long) p * p;
        for (int j = 0; j < length; j++) {
            long excess = sum[offset + j] + factor * row[j] - square;
            sum[offset + j] = excess + (excess >> 63 & square);
        }
    }

    private static long[] widen(int[] a) {
        long[] wide = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            wide[i] = a[i];
        }
        return wide;
    }
}
