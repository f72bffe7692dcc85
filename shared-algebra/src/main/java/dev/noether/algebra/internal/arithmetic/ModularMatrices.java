package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;

/** Small matrices modulo a prime below 2^31, as arrays of rows. */
public final class ModularMatrices {
    private ModularMatrices() {}

    public static int[][] identity(int n) {
        int[][] unit = new int[n][n];
        for (int i = 0; i < n; i++) {
            unit[i][i] = 1;
        }
        return unit;
    }

    /** The row vector times the matrix. */
    public static int[] combineRows(int[] weights, int[][] rows, int prime) {
        long square = (long) prime * prime;
        long[] sums = new long[rows[0].length];
        for (int i = 0; i < weights.length; i++) {
            long weight = weights[i];
            int[] row = rows[i];
            for (int j = 0; weight != 0 && j < sums.length; j++) {
                long sum = sums[j] + weight * row[j] - square;
                sums[j] = sum + (sum >> 63 & square);
            }
        }
        int[] combination = new int[sums.length];
        for (int j = 0; j < sums.length; j++) {
            combination[j] = (int) (sums[j] % prime);
        }
        return combination;
    }

    public static int[][] times(int[][] left, int[][] right, int prime) {
        int[][] product = new int[left.length][];
        Arrays.setAll(product, i -> combineRows(left[i], right, prime));
        return product;
    }

    public static int[][] power(int[][] matrix, BigInteger exponent, int prime) {
        int[][] power = identity(matrix.length);
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            power = times(power, power, prime);
            power = exponent.testBit(bit) ? times(power, matrix, prime) : power;
        }
        return power;
    }
}
