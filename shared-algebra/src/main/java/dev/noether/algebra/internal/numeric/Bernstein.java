package dev.noether.algebra.internal.numeric;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.Limbs;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A polynomial on an interval, by its coefficients in the Bernstein basis, each within {@code error} of the truth. Halving
 * the interval only takes averages, so the error barely grows, and the numbers get shorter as the polynomial gets smaller.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Bernstein(BigInteger[] coefficients, long error) {
    /** Limbs of 32 bits in long words can be summed so many times before they must carry. */
    private static final int ROWS_PER_CARRY = 30;

    private static final long LIMB = 0xFFFFFFFFL;

    /** (1 - u)^n f(u / (1 - u)) for u from 0 to 1, with so many bits in the smaller of its values at the ends. */
    static Bernstein onPositiveAxis(BigInteger[] f, int bits) {
        int n = f.length - 1;
        int shift = bits - Math.min(f[0].bitLength(), f[n].bitLength());
        BigInteger[] coefficients = new BigInteger[n + 1];
        BigInteger binomial = BigInteger.ONE;
        for (int k = 0; k <= n; k++) {
            coefficients[k] = f[k].shiftLeft(shift).divide(binomial);
            binomial = binomial.multiply(BigInteger.valueOf((long) n - k)).divide(BigInteger.valueOf(k + 1L));
        }
        return new Bernstein(coefficients, 2);
    }

    boolean hasKnownEnds() {
        return hasKnownSign(coefficients[0]) && hasKnownSign(coefficients[coefficients.length - 1]);
    }

    /** The number of roots, where Descartes' rule shows it to be 0 or 1. */
    OptionalInt roots() {
        int changes = signChanges(coefficients);
        return changes <= 1 && Arrays.stream(coefficients).allMatch(this::hasKnownSign)
                ? OptionalInt.of(changes)
                : OptionalInt.empty();
    }

    private boolean hasKnownSign(BigInteger coefficient) {
        return coefficient.bitLength() > Long.SIZE - Long.numberOfLeadingZeros(error);
    }

    static int signChanges(BigInteger[] sequence) {
        int[] signs = Arrays.stream(sequence)
                .mapToInt(BigInteger::signum)
                .filter(sign -> sign != 0)
                .toArray();
        return (int) IntStream.range(1, signs.length)
                .filter(i -> signs[i] != signs[i - 1])
                .count();
    }

    /** The left and the right half: the two edges of de Casteljau's triangle, which is summed one limb at a time. */
    List<Bernstein> halves(Progress progress) {
        int n = coefficients.length - 1;
        BigInteger offset = BigInteger.ONE.shiftLeft(IntegerPolynomials.height(coefficients));
        long[][] limbs = limbs(offset);
        BigInteger[] left = coefficients.clone();
        BigInteger[] right = coefficients.clone();
        long[][] firsts = new long[ROWS_PER_CARRY][limbs.length];
        long[][] lasts = new long[ROWS_PER_CARRY][limbs.length];
        for (int done = 0; done < n; done += ROWS_PER_CARRY) {
            progress.checkpoint();
            int rows = Math.min(ROWS_PER_CARRY, n - done);
            for (int limb = 0; limb < limbs.length; limb++) {
                for (int row = 0; row < rows; row++) {
                    addNeighbours(limbs[limb], n - done - row);
                    firsts[row][limb] = limbs[limb][0];
                    lasts[row][limb] = limbs[limb][n - done - row - 1];
                }
            }
            for (int row = 0; row < rows; row++) {
                left[done + row + 1] = value(firsts[row]).shiftRight(row + 1).subtract(offset);
                right[n - done - row - 1] =
                        value(lasts[row]).shiftRight(row + 1).subtract(offset);
            }
            carryAndAverage(limbs, n - done - rows + 1);
        }
        long larger = error + n / ROWS_PER_CARRY + 1;
        return List.of(new Bernstein(left, larger), new Bernstein(right, larger));
    }

    /** A row for each limb of the coefficients plus the offset, which makes them positive. */
    private long[][] limbs(BigInteger offset) {
        long[][] limbs = new long[offset.bitLength() / Integer.SIZE + 1][coefficients.length];
        for (int i = 0; i < coefficients.length; i++) {
            int[] digits = Limbs.of(coefficients[i].add(offset), limbs.length);
            for (int limb = 0; limb < limbs.length; limb++) {
                limbs[limb][i] = digits[limb] & LIMB;
            }
        }
        return limbs;
    }

    private static void addNeighbours(long[] row, int count) {
        for (int i = 0; i < count; i++) {
            row[i] += row[i + 1];
        }
    }

    private static void carryAndAverage(long[][] limbs, int count) {
        for (int limb = 1; limb < limbs.length; limb++) {
            long[] low = limbs[limb - 1];
            long[] high = limbs[limb];
            for (int i = 0; i < count; i++) {
                high[i] += low[i] >>> Integer.SIZE;
                low[i] = ((low[i] & LIMB) >>> ROWS_PER_CARRY | high[i] << (Integer.SIZE - ROWS_PER_CARRY)) & LIMB;
            }
        }
        long[] top = limbs[limbs.length - 1];
        for (int i = 0; i < count; i++) {
            top[i] >>>= ROWS_PER_CARRY;
        }
    }

    private static BigInteger value(long[] limbs) {
        int[] digits = new int[limbs.length + 1];
        long carry = 0;
        for (int limb = 0; limb < limbs.length; limb++) {
            carry += limbs[limb];
            digits[limb] = (int) carry;
            carry >>>= Integer.SIZE;
        }
        digits[limbs.length] = (int) carry;
        return Limbs.toBigInteger(digits, digits.length);
    }
}
