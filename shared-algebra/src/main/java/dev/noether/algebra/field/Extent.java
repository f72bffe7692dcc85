package dev.noether.algebra.field;

import java.math.BigInteger;

/**
 * How long an element is, from which the cost of arithmetic with it can be told beforehand.
 *
 * @param terms the nonzero terms of its numerator
 * @param numeratorBits of the largest of their coefficients
 * @param denominatorBits of the largest coefficient of its denominator; 0 for 1
 * @param denominatorTerms those of a denominator that holds parameters; otherwise 0
 * @param degree in the parameters
 */
public record Extent(int terms, int numeratorBits, int denominatorBits, int denominatorTerms, int degree) {
    static Extent of(Coordinates x) {
        int bits = 0;
        int terms = 0;
        for (BigInteger numerator : x.numerators()) {
            bits = Math.max(bits, numerator.bitLength());
            terms += Math.abs(numerator.signum());
        }
        return new Extent(terms, bits, x.denominator().bitLength() - 1, 0, 0);
    }

    /** The larger of each measure. */
    public Extent max(Extent other) {
        return new Extent(
                Math.max(terms, other.terms),
                Math.max(numeratorBits, other.numeratorBits),
                Math.max(denominatorBits, other.denominatorBits),
                Math.max(denominatorTerms, other.denominatorTerms),
                Math.max(degree, other.degree));
    }
}
