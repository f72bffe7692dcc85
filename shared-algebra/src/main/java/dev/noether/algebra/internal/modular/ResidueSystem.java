package dev.noether.algebra.internal.modular;

import dev.noether.algebra.internal.arithmetic.ChineseRemainders;
import dev.noether.algebra.internal.arithmetic.Digits;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.arithmetic.PrimeSource;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Enough primes to pin down integers whose length is bounded in advance, so that nothing need be reconstructed. */
public final class ResidueSystem {
    private final List<Modulus> moduli;
    private final int bits;

    private ResidueSystem(List<Modulus> moduli, int bits) {
        this.moduli = moduli;
        this.bits = bits;
    }

    /**
     * Primes that divide none of the denominators, and whose product has at least so many bits. For the same
     * denominators, a longer system begins with the primes of a shorter one.
     */
    public static ResidueSystem of(List<BigInteger> denominators, int bits) {
        Encoder seed = new Encoder();
        PrimeSource primes = new PrimeSource(seed.list(denominators, seed::integer), 1);
        Digits digits = new Digits(denominators);
        List<Modulus> moduli = new ArrayList<>();
        BigInteger product = BigInteger.ONE;
        while (product.bitLength() < bits) {
            Modulus modulus = new Modulus(primes.getAsInt());
            if (!digits.hasMultipleOf(modulus)) {
                moduli.add(modulus);
                product = product.multiply(BigInteger.valueOf(modulus.prime()));
            }
        }
        return new ResidueSystem(List.copyOf(moduli), product.bitLength());
    }

    public List<Modulus> moduli() {
        return moduli;
    }

    /** The length of the product of the primes. */
    public int bits() {
        return bits;
    }

    /** For each position, a bound on the length of the least integer that has these residues times the factor. */
    public IntUnaryOperator lengths(int[][] residues, BigInteger factor) {
        return new ChineseRemainders(moduli, residues, factor)::boundOnBits;
    }
}
