package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.arithmetic.Residues;

/**
 * The shortest linear recurrence of a sequence modulo a prime (Berlekamp 1968, Massey 1969).
 *
 * @param polynomial its monic minimal polynomial P
 * @param normaliser the inverse modulo P of the numerator N, where N/P is the sum of term_k / x^(k+1)
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Recurrence(int[] polynomial, int[] normaliser) {
    /** For at least twice as many terms as the degree. */
    public static Recurrence of(int[] terms, Modulus modulus) {
        int p = modulus.prime();
        int[] current = {1};
        // The polynomial before the degree last rose, divided by its discrepancy then.
        int[] previous = {1};
        int gap = 1;
        for (int k = 0; k < terms.length; k++, gap++) {
            int degree = current.length - 1;
            int discrepancy = modulus.dot(terms, k - degree, current, current.length);
            if (discrepancy == 0) {
                continue;
            }
            int[] next = new int[Math.max(degree, k + 1 - degree) + 1];
            System.arraycopy(current, 0, next, next.length - current.length, current.length);
            addMultiple(next, next.length - gap - previous.length, p - discrepancy, previous, modulus);
            if (next.length > current.length) {
                previous = new int[current.length];
                addMultiple(previous, 0, Residues.inverse(discrepancy, p), current, modulus);
                gap = 0;
            }
            current = next;
        }
        return new Recurrence(current, previous);
    }

    private static void addMultiple(int[] sum, int from, long factor, int[] row, Modulus modulus) {
        for (int i = 0; i < row.length; i++) {
            sum[from + i] = modulus.residue(sum[from + i] + factor * row[i]);
        }
    }
}
