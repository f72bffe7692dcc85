package dev.noether.algebra.internal.coefficients;

import java.math.BigInteger;

/**
 * The size of an algebraic number, or of a polynomial over such numbers: its multiple by {@code denominator} has integral
 * coefficients, whose absolute values sum to at most {@code norm} under every complex embedding.
 */
public record Height(BigInteger norm, BigInteger denominator) {
    public static final Height ZERO = new Height(BigInteger.ZERO, BigInteger.ONE);

    /** If so, a polynomial that vanishes modulo all prime ideals above the modulus is zero. */
    public boolean isBelow(BigInteger modulus) {
        return norm.compareTo(modulus) < 0;
    }

    public Height plus(Height other) {
        BigInteger common = denominator.gcd(other.denominator);
        BigInteger scale = other.denominator.divide(common);
        return new Height(
                norm.multiply(scale).add(other.norm.multiply(denominator.divide(common))), denominator.multiply(scale));
    }

    public Height times(Height other, int exponent) {
        return exponent == 0
                ? this
                : new Height(
                        norm.multiply(other.norm.pow(exponent)), denominator.multiply(other.denominator.pow(exponent)));
    }
}
