package dev.noether.algebra.internal.univariate;

import java.math.BigInteger;
import java.util.List;

/** Reduction modulo one large integer; by Barrett's method (1986) where two products beat a division. */
public final class LargeModulus {
    private static final int BARRETT_BITS = 400;
    /** Room for sums of many products. */
    private static final int SPARE_BITS = 64;

    private final BigInteger value;
    private final int bits;
    private final BigInteger reciprocal;

    /** The remainder is not negative. */
    public record Division(BigInteger quotient, BigInteger remainder) {}

    public LargeModulus(BigInteger value) {
        this.value = value;
        this.bits = value.bitLength();
        this.reciprocal = bits < BARRETT_BITS
                ? BigInteger.ZERO
                : BigInteger.ONE.shiftLeft(2 * bits + SPARE_BITS).divide(value);
    }

    /** The least exponent for which the prime's power surely passes two to the given power. */
    public static int exponentFor(int prime, double bits) {
        return (int) (bits / (Bounds.of(prime) - 1e-5)) + 1;
    }

    public static LargeModulus power(int prime, int exponent) {
        return new LargeModulus(BigInteger.valueOf(prime).pow(exponent));
    }

    public BigInteger value() {
        return value;
    }

    /** The residue from 0 up. */
    public BigInteger reduce(BigInteger x) {
        int length = x.bitLength();
        if (length < bits) {
            return x.signum() < 0 ? x.add(value) : x;
        }
        if (bits < BARRETT_BITS || length > 2 * bits + SPARE_BITS) {
            return x.mod(value);
        }
        return divideWithRemainder(x).remainder();
    }

    /** For a modulus of 400 bits or more, and a number that is not much longer than its square. */
    public Division divideWithRemainder(BigInteger x) {
        // A short quotient needs only the leading bits of the reciprocal.
        int dropped = Math.min(bits, Math.max(0, 2 * bits - x.bitLength()));
        BigInteger quotient = x.shiftRight(bits - 1)
                .multiply(reciprocal.shiftRight(dropped))
                .shiftRight(bits + 1 + SPARE_BITS - dropped);
        BigInteger rest = x.subtract(quotient.multiply(value));
        for (; rest.signum() < 0; rest = rest.add(value)) {
            quotient = quotient.subtract(BigInteger.ONE);
        }
        for (; rest.compareTo(value) >= 0; rest = rest.subtract(value)) {
            quotient = quotient.add(BigInteger.ONE);
        }
        return new Division(quotient, rest);
    }

    /** The residue of x over a small divisor that is coprime to the modulus. */
    public BigInteger divide(BigInteger x, int divisor) {
        BigInteger small = BigInteger.valueOf(divisor);
        BigInteger residue = reduce(x);
        BigInteger multiple = residue.mod(small)
                .multiply(value.mod(small).modInverse(small))
                .negate()
                .mod(small);
        return residue.add(multiple.multiply(value)).divide(small);
    }

    /** The residue nearest to zero. */
    public BigInteger centre(BigInteger x) {
        BigInteger residue = reduce(x);
        return residue.shiftLeft(1).compareTo(value) > 0 ? residue.subtract(value) : residue;
    }

    public BigInteger[] reduce(BigInteger[] f) {
        BigInteger[] residues = new BigInteger[f.length];
        for (int i = 0; i < f.length; i++) {
            residues[i] = reduce(f[i]);
        }
        return residues;
    }

    public BigInteger[] centre(BigInteger[] f) {
        BigInteger[] residues = new BigInteger[f.length];
        for (int i = 0; i < f.length; i++) {
            residues[i] = centre(f[i]);
        }
        return residues;
    }

    /** The product of one or more polynomials, by halves. */
    public BigInteger[] product(List<BigInteger[]> factors) {
        int half = factors.size() / 2;
        return half == 0
                ? factors.get(0)
                : reduce(IntegerPolynomials.multiply(
                        product(factors.subList(0, half)), product(factors.subList(half, factors.size()))));
    }
}
