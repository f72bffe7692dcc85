package dev.noether.algebra.internal.arithmetic;

import java.util.Arrays;

/**
 * A matrix of residues in [0, p) that is multiplied by many vectors, at one product for two entries (Winograd 1968):
 * a x + b y = (a + y)(b + x) - a b - x y. Two entries share a long word, so that one addition makes both factors.
 */
public final class PairedRows {
    private static final long LOW = 0xFFFFFFFFL;

    private final Modulus modulus;
    private final long[][] rows;
    private final int[] rowTerms;
    private final long[] vector;

    /** Entry k is the sum of x y over the first k pairs of the vector. */
    private final int[] vectorTerms;

    /** Rows may end early. An instance is for one thread. */
    public PairedRows(int[][] matrix, int width, Modulus modulus) {
        this.modulus = modulus;
        vector = new long[(width + 1) / 2];
        vectorTerms = new int[vector.length + 1];
        rows = new long[matrix.length][];
        rowTerms = new int[matrix.length];
        for (int row = 0; row < rows.length; row++) {
            int[] entries = matrix[row];
            rows[row] = new long[(entries.length + 1) / 2];
            Arrays.setAll(
                    rows[row],
                    k -> entries[2 * k] | (2 * k + 1 < entries.length ? (long) entries[2 * k + 1] << Integer.SIZE : 0));
            rowTerms[row] = products(rows[row], vector);
        }
    }

    /** Multiplies by the first entries of an array that is longer than the rows, and writes the result from a place on. */
    public void multiply(int[] values, int resultFrom) {
        for (int k = 0; k < vector.length; k++) {
            vector[k] = values[2 * k + 1] | (long) values[2 * k] << Integer.SIZE;
            vectorTerms[k + 1] = modulus.residue(vectorTerms[k] + (long) values[2 * k] * values[2 * k + 1]);
        }
        int p = modulus.prime();
        for (int row = 0; row < rows.length; row++) {
            values[resultFrom + row] = Residues.subtract(
                    products(rows[row], vector), Residues.add(rowTerms[row], vectorTerms[rows[row].length], p), p);
        }
    }

    private int products(long[] row, long[] pairs) {
        long wrapped = 0;
        long high = 0;
        for (int k = 0; k < row.length; k++) {
            long factors = row[k] + pairs[k];
            long product = (factors & LOW) * (factors >>> Integer.SIZE);
            wrapped += product;
            high += product >>> Integer.SIZE;
        }
        return modulus.residueOfSum(wrapped, high);
    }
}
