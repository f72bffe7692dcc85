package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;
import java.util.Optional;

/** Recovers the denominator of a fraction from its residue, by stopping Euclid's algorithm part of the way. */
public final class RationalReconstruction {
    private BigInteger x;
    private BigInteger y;
    // Modulo the modulus, x and y are these multiples of the residue.
    private BigInteger factorX = BigInteger.ZERO;
    private BigInteger factorY = BigInteger.ONE;

    private RationalReconstruction(BigInteger residue, BigInteger modulus) {
        x = modulus;
        y = residue.mod(modulus);
    }

    /** That of the one fraction whose numerator and denominator are both below sqrt(modulus / 2) (Wang 1981). */
    public static Optional<BigInteger> balanced(BigInteger residue, BigInteger modulus) {
        int bits = (modulus.bitLength() - 2) / 2;
        RationalReconstruction euclid = new RationalReconstruction(residue, modulus);
        while (euclid.y.bitLength() > bits + Lehmer.LEADING_BITS) {
            euclid.takeSteps();
        }
        while (euclid.y.bitLength() > bits) {
            euclid.takeStep();
        }
        return euclid.factorY.abs().bitLength() > bits ? Optional.empty() : euclid.denominator(modulus);
    }

    /**
     * That of a fraction n/d such that |n|d is smaller than the modulus by about {@code margin} bits, which must exceed
     * 30. Such a fraction shows as a large quotient (Monagan 2004), however unequal n and d are in size.
     */
    public static Optional<BigInteger> withMargin(BigInteger residue, BigInteger modulus, int margin) {
        RationalReconstruction euclid = new RationalReconstruction(residue, modulus);
        while (euclid.x.bitLength() - euclid.y.bitLength() <= margin) {
            if (euclid.x.bitLength() <= margin) {
                return Optional.empty();
            }
            euclid.takeSteps();
        }
        return euclid.denominator(modulus);
    }

    private Optional<BigInteger> denominator(BigInteger modulus) {
        return Optional.of(factorY.abs()).filter(d -> Lehmer.gcd(d, modulus).equals(BigInteger.ONE));
    }

    private void takeStep() {
        BigInteger[] division = x.divideAndRemainder(y);
        BigInteger factor = factorX.subtract(division[0].multiply(factorY));
        x = y;
        y = division[1];
        factorX = factorY;
        factorY = factor;
    }

    /** As many as the leading words determine, and at least one. */
    private void takeSteps() {
        int dropped = Math.max(0, x.bitLength() - Lehmer.LEADING_BITS);
        Lehmer.Steps steps = Lehmer.Steps.of(
                x.shiftRight(dropped).longValue(), y.shiftRight(dropped).longValue());
        if (steps.b() == 0) {
            takeStep();
            return;
        }
        BigInteger nextX = combine(steps.a(), x, steps.b(), y);
        BigInteger nextFactorX = combine(steps.a(), factorX, steps.b(), factorY);
        y = combine(steps.c(), x, steps.d(), y);
        factorY = combine(steps.c(), factorX, steps.d(), factorY);
        x = nextX;
        factorX = nextFactorX;
    }

    private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
        return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }
}
