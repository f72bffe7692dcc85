package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;
import java.util.List;

/** Chinese remaindering of a whole vector by Garner's method (1959), on machine words until the last moment. */
final class MixedRadix {
    private static final long LIMB = 0xFFFFFFFFL;

    private final List<Modulus> moduli;
    private final int[][] digits;
    private final int[] limbs;

    /** For each prime, a number of bits that the product up to it does not exceed. */
    private final int[] productBits;

    /** The integers nearest to zero that are {@code factor} times the residues, which have a row for each modulus. */
    MixedRadix(List<Modulus> moduli, int[][] residues, BigInteger factor) {
        this.moduli = moduli;
        digits = new int[residues.length][];
        limbs = new int[residues.length + 1];
        long[] sums = new long[residues[0].length];
        productBits = new int[residues.length];
        double logarithm = 0;
        for (int j = 0; j < digits.length; j++) {
            Modulus modulus = moduli.get(j);
            logarithm += Math.log(modulus.prime());
            productBits[j] = (int) (logarithm / Math.log(2)) + 2;
            int[] weights = new int[j + 1];
            weights[0] = 1;
            for (int i = 0; i < j; i++) {
                weights[i + 1] =
                        modulus.reduce((long) weights[i] * moduli.get(i).prime());
            }
            int inverse = modulus.inverse(weights[j]);
            scale(sums, residues[j], modulus.reduce((long) Residues.of(factor, modulus.prime()) * inverse));
            for (int i = 0; i < j; i++) {
                weights[i] = -modulus.multiply(weights[i], inverse);
            }
            for (int i = 0; i < j % 4; i++) {
                modulus.addMultiple(sums, digits[i], weights[i]);
            }
            for (int i = j % 4; i < j; i += 4) {
                addFourDigits(sums, weights, i, modulus);
            }
            digits[j] = modulus.reduce(sums);
        }
    }

    private static void scale(long[] sums, int[] row, long factor) {
        for (int at = 0; at < sums.length; at++) {
            sums[at] = factor * row[at];
        }
    }

    private void addFourDigits(long[] sums, int[] weights, int first, Modulus modulus) {
        int[] a = digits[first];
        int[] b = digits[first + 1];
        int[] c = digits[first + 2];
        int[] d = digits[first + 3];
        long weightA = weights[first];
        long weightB = weights[first + 1];
        long weightC = weights[first + 2];
        long weightD = weights[first + 3];
        for (int at = 0; at < sums.length; at++) {
            sums[at] = modulus.fold(sums[at] + weightA * a[at] + weightB * b[at] + weightC * c[at] + weightD * d[at]);
        }
    }

    private int top(int at) {
        int top = digits.length - 1;
        while (top > 0 && digits[top][at] == 0) {
            top--;
        }
        return top;
    }

    int boundOnBits(int at) {
        return productBits[top(at)];
    }

    BigInteger get(int at) {
        int top = top(at);
        limbs[0] = digits[top][at];
        int length = 1;
        for (int j = top - 1; j >= 0; j--) {
            long prime = moduli.get(j).prime();
            long carry = digits[j][at];
            for (int i = 0; i < length - 1; i++) {
                carry += (limbs[i] & LIMB) * prime;
                limbs[i] = (int) carry;
                carry >>= Integer.SIZE;
            }
            carry += limbs[length - 1] * prime;
            limbs[length - 1] = (int) carry;
            limbs[length++] = (int) (carry >> Integer.SIZE);
        }
        return Limbs.toSignedBigInteger(limbs, length);
    }
}
