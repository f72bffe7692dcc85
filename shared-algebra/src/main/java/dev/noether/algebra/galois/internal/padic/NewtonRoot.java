package dev.noether.algebra.galois.internal.padic;

import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import dev.noether.algebra.internal.univariate.TrinomialField;
import java.math.BigInteger;

/** A simple p-adic root under Newton's iteration, with the inverse of the derivative to at least half its precision. */
final class NewtonRoot {
    private final BigInteger[] f;
    private final BigInteger[] derivative;
    private BigInteger[] value;
    private BigInteger[] inverseSlope;

    NewtonRoot(BigInteger[] f, TrinomialField field, int[] residue) {
        this.f = f;
        this.derivative = IntegerPolynomials.derivative(f);
        this.value = IntegerPolynomials.of(residue);
        int[] slope = field.evaluate(new ModularPolynomials(field.prime()).of(derivative), residue);
        this.inverseSlope = IntegerPolynomials.of(field.inverse(slope));
    }

    BigInteger[] value() {
        return value;
    }

    /** Lifts the root to a ring of at most twice its precision. */
    void improve(UnramifiedRing ring) {
        BigInteger[][] powers = ring.powers(value, f.length - 1);
        BigInteger[] nearOne = ring.multiply(ring.combine(derivative, powers), inverseSlope);
        inverseSlope = ring.multiply(inverseSlope, ring.subtract(ring.of(BigInteger.TWO), nearOne));
        value = ring.reduce(ring.subtract(value, ring.multiply(ring.combine(f, powers), inverseSlope)));
    }
}
