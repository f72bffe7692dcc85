package dev.noether.algebra.polynomial;

import dev.noether.algebra.internal.arithmetic.Limbs;
import dev.noether.algebra.internal.univariate.LargeModulus;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Text as UTF-8 bytes, with quick decimals: a large basis is tens of megabytes, and printing it is half the wait. */
final class TextBuffer {
    private static final int GROUP = 1_000_000_000;
    private static final int GROUP_DIGITS = 9;
    private static final int GROUPS_PER_PASS = 4;

    /** Longer numbers are halved by powers of ten, with so many digits times a power of two. */
    private static final int DIGITS_BY_DIVISION = 8 * GROUPS_PER_PASS * GROUP_DIGITS;

    private static final Map<Integer, LargeModulus> POWERS_OF_TEN = new ConcurrentHashMap<>();
    private static final double DIGITS_PER_BIT = Math.log10(2);

    private byte[] bytes;
    private int length;

    TextBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    int length() {
        return length;
    }

    private void reserve(int more) {
        if (bytes.length - length < more) {
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, more), length + length / 2));
        }
    }

    void append(char ascii) {
        reserve(1);
        bytes[length++] = (byte) ascii;
    }

    void append(String text) {
        append(text.getBytes(StandardCharsets.UTF_8));
    }

    void append(byte[] text) {
        reserve(text.length);
        System.arraycopy(text, 0, bytes, length, text.length);
        length += text.length;
    }

    /** A number that is not negative. */
    void appendDecimal(int value) {
        appendDigits(value, digitsOf(value));
    }

    private static int digitsOf(int value) {
        int digits = 1;
        for (long power = 10; power <= value; power *= 10) {
            digits++;
        }
        return digits;
    }

    private void appendDigits(int value, int digits) {
        reserve(digits);
        int rest = value;
        for (int at = length + digits - 1; at >= length; at--) {
            int quotient = rest / 10;
            bytes[at] = (byte) ('0' + rest - 10 * quotient);
            rest = quotient;
        }
        length += digits;
    }

    /** A number that is not negative. */
    void appendDecimal(BigInteger value) {
        appendDecimal(value, 0);
    }

    /** With zeros in front, up to so many digits. */
    private void appendDecimal(BigInteger value, int width) {
        int fewestDigits = (int) ((value.bitLength() - 2) * DIGITS_PER_BIT);
        if (fewestDigits < 2 * DIGITS_BY_DIVISION) {
            appendByDivision(value, width);
            return;
        }
        int lowDigits = DIGITS_BY_DIVISION * Integer.highestOneBit(fewestDigits / DIGITS_BY_DIVISION);
        LargeModulus.Division halves = POWERS_OF_TEN
                .computeIfAbsent(lowDigits, exponent -> LargeModulus.power(10, exponent))
                .divideWithRemainder(value);
        appendDecimal(halves.quotient(), width - lowDigits);
        appendDecimal(halves.remainder(), lowDigits);
    }

    private void appendByDivision(BigInteger value, int width) {
        int size = value.bitLength() / Integer.SIZE + 1;
        int[] limbs = Limbs.of(value, size);
        int[] groups = new int[size + size / 8 + 2 + GROUPS_PER_PASS];
        int count = 0;
        while (size > 0) {
            splitOffGroups(limbs, size, groups, count);
            count += GROUPS_PER_PASS;
            while (size > 0 && limbs[size - 1] == 0) {
                size--;
            }
        }
        while (count > 1 && groups[count - 1] == 0) {
            count--;
        }
        int leading = groups[--count];
        appendDigits(leading, Math.max(digitsOf(leading), width - count * GROUP_DIGITS));
        while (count > 0) {
            appendDigits(groups[--count], GROUP_DIGITS);
        }
    }

    /** Divides four times in one pass, since each division alone would leave the processor waiting for its remainder. */
    private static void splitOffGroups(int[] limbs, int size, int[] groups, int at) {
        long a = 0;
        long b = 0;
        long c = 0;
        long d = 0;
        for (int i = size - 1; i >= 0; i--) {
            a = a << Integer.SIZE | Integer.toUnsignedLong(limbs[i]);
            long quotient = a / GROUP;
            a -= quotient * GROUP;
            b = b << Integer.SIZE | quotient;
            quotient = b / GROUP;
            b -= quotient * GROUP;
            c = c << Integer.SIZE | quotient;
            quotient = c / GROUP;
            c -= quotient * GROUP;
            d = d << Integer.SIZE | quotient;
            quotient = d / GROUP;
            d -= quotient * GROUP;
            limbs[i] = (int) quotient;
        }
        groups[at] = (int) a;
        groups[at + 1] = (int) b;
        groups[at + 2] = (int) c;
        groups[at + 3] = (int) d;
    }

    byte[] bytesFrom(int start) {
        return Arrays.copyOfRange(bytes, start, length);
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }
}
