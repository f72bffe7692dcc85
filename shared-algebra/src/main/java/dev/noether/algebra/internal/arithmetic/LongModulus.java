package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;

/** Reduction modulo an odd number below 2^64 by Montgomery's method (1985). All words here are unsigned. */
public final class LongModulus {
    private final long modulus;

    /** Modulo 2^64. */
    private final long inverse;

    public LongModulus(long modulus) {
        this.modulus = modulus;
        inverse = unsigned(modulus)
                .modInverse(BigInteger.ONE.shiftLeft(Long.SIZE))
                .longValue();
    }

    public static BigInteger unsigned(long word) {
        return word >= 0
                ? BigInteger.valueOf(word)
                : BigInteger.valueOf(word & Long.MAX_VALUE).setBit(Long.SIZE - 1);
    }

    /** A residue in the form that {@link #multiply} takes for its second factor. */
    public long prepare(BigInteger factor) {
        return factor.shiftLeft(Long.SIZE).mod(unsigned(modulus)).longValue();
    }

    /** The residue of any word times a prepared factor. */
    public long multiply(long word, long prepared) {
        return subtract(multiplyHigh(word, prepared), multiplyHigh(word * prepared * inverse, modulus));
    }

    public long subtract(long a, long b) {
        return a - b + (Long.compareUnsigned(a, b) < 0 ? modulus : 0);
    }

    private static long multiplyHigh(long a, long b) {
        return Math.multiplyHigh(a, b) + (a >> 63 & b) + (b >> 63 & a);
    }
}
