package dev.noether.algebra.internal.elimination;

import dev.noether.algebra.internal.arithmetic.LongModulus;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/**
 * Exact sums of products of integers of a few signed words. A 128-bit product x is added to three words: x and x / 2^42,
 * both modulo 2^64, and x / 2^84. For up to 2^20 products each of them settles the top bits of the one before.
 */
final class WideSums {
    private static final int PARTS = 3;
    private static final int STEP = 42;

    private final int words;

    /** The words of one column. */
    private final int stride;

    private final long[] sums;

    WideSums(int width, int words) {
        this.words = words;
        stride = PARTS * (2 * words - 1);
        sums = new long[Math.multiplyExact(width, stride)];
    }

    void addMultiple(long[] factor, long[] row, IntUnaryOperator columns) {
        if (words == 1) {
            addMultiple(factor[0], row, columns);
            return;
        }
        for (int i = 0; i < row.length / words; i++) {
            addProduct(factor, row, i * words, columns.applyAsInt(i) * stride);
        }
    }

    private void addMultiple(long factor, long[] row, IntUnaryOperator columns) {
        long[] target = sums;
        for (int i = 0; i < row.length; i++) {
            int at = columns.applyAsInt(i) * PARTS;
            long low = factor * row[i];
            long high = Math.multiplyHigh(factor, row[i]);
            target[at] += low;
            target[at + 1] += high << (Long.SIZE - STEP) | low >>> STEP;
            target[at + 2] += high >> (2 * STEP - Long.SIZE);
        }
    }

    private void addProduct(long[] factor, long[] row, int from, int place) {
        for (int k = 0; k < 2 * words - 1; k++) {
            long bottom = 0;
            long middle = 0;
            long top = 0;
            for (int j = Math.max(0, k - words + 1); j <= Math.min(k, words - 1); j++) {
                long low = factor[k - j] * row[from + j];
                long high = Math.multiplyHigh(factor[k - j], row[from + j]);
                bottom += low;
                middle += high << (Long.SIZE - STEP) | low >>> STEP;
                top += high >> (2 * STEP - Long.SIZE);
            }
            sums[place + PARTS * k] += bottom;
            sums[place + PARTS * k + 1] += middle;
            sums[place + PARTS * k + 2] += top;
        }
    }

    boolean isEmpty(int column) {
        long any = 0;
        for (int at = column * stride; at < (column + 1) * stride; at++) {
            any |= sums[at];
        }
        return any == 0;
    }

    /** For integers of one word, the way to take a column's sum modulo a number of one word, with no long division. */
    IntToLongFunction takingModulo(BigInteger number) {
        LongModulus modulus = new LongModulus(number.longValue());
        long one = modulus.prepare(BigInteger.ONE);
        long minusMiddle = modulus.prepare(BigInteger.ONE.shiftLeft(STEP).negate());
        long plusTop = modulus.prepare(BigInteger.ONE.shiftLeft(2 * STEP));
        long minusTop = modulus.prepare(BigInteger.ONE.shiftLeft(2 * STEP).negate());
        return column -> {
            int at = column * PARTS;
            long top = sums[at + 2];
            long middle = sums[at + 1] - (top << STEP);
            long low = modulus.subtract(
                    modulus.multiply(sums[at] - (middle << STEP), one), modulus.multiply(middle, minusMiddle));
            Arrays.fill(sums, at, at + PARTS, 0);
            return modulus.subtract(low, modulus.multiply(Math.abs(top), top < 0 ? plusTop : minusTop));
        };
    }

    /** The sum in a column, which is cleared. */
    BigInteger take(int column) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (2 * words + 1));
        // The carry into the next word, as a signed number of 128 bits.
        long low = 0;
        long high = 0;
        for (int k = 0, at = column * stride; k < 2 * words - 1; k++, at += PARTS) {
            long top = sums[at + 2];
            long middle = sums[at + 1] - (top << STEP);
            long bottom = sums[at] - (middle << STEP);
            // The part is top 2^84 + middle 2^42 + bottom, where middle and bottom are below 2^62.
            long first = bottom + (middle << STEP);
            long second = (middle >>> (Long.SIZE - STEP)) + carry(first, bottom);
            long word = low + first;
            second += carry(word, first) + high;
            low = second + (top << (2 * STEP - Long.SIZE));
            high = (top >> (2 * Long.SIZE - 2 * STEP)) + (second >> 63) + carry(low, second);
            bytes.putLong(bytes.capacity() - Long.BYTES * (k + 1), word);
        }
        Arrays.fill(sums, column * stride, (column + 1) * stride, 0);
        return new BigInteger(bytes.putLong(high).putLong(low).array());
    }

    private static long carry(long sum, long summand) {
        return Long.compareUnsigned(sum, summand) < 0 ? 1 : 0;
    }
}
