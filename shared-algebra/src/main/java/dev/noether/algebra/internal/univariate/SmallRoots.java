package dev.noether.algebra.internal.univariate;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A monic integer polynomial whose roots are (scale * r + shift) / divisor for the roots r of another, chosen to be
 * small. Both have the same field and the same Galois group.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record SmallRoots(BigInteger[] polynomial, BigInteger scale, BigInteger shift, BigInteger divisor) {
    /** A smaller gain is not worth a harder explanation. */
    private static final int LEAST_GAIN_BITS = 16;

    /** Centres the roots, divides out their common factor, or both, where that pays. */
    public static SmallRoots of(BigInteger[] f) {
        SmallRoots integral = integral(f);
        if (f.length < 3 || integral.bits() < LEAST_GAIN_BITS) {
            return integral;
        }
        SmallRoots divided = integral.divided();
        SmallRoots centred = divided.centred().divided();
        SmallRoots best = centred.bits() < divided.bits() ? centred : divided;
        return best.bits() + LEAST_GAIN_BITS < integral.bits() ? best : integral;
    }

    /** The roots only scaled to algebraic integers. */
    public static SmallRoots integral(BigInteger[] f) {
        BigInteger scale = IntegralRoots.scale(f);
        return new SmallRoots(IntegralRoots.scaled(f, scale), scale, BigInteger.ZERO, BigInteger.ONE);
    }

    /** The logarithm of a bound for the roots. */
    public double bits() {
        return Bounds.ofRoots(polynomial, 0);
    }

    public boolean isOnlyScaled() {
        return shift.signum() == 0 && divisor.equals(BigInteger.ONE);
    }

    /** With an integer added to each root. */
    public SmallRoots plus(BigInteger summand) {
        BigInteger[] moved = polynomial.clone();
        for (int i = 0; i < moved.length - 1; i++) {
            for (int j = moved.length - 2; j >= i; j--) {
                moved[j] = moved[j].subtract(summand.multiply(moved[j + 1]));
            }
        }
        return new SmallRoots(moved, scale, shift.add(summand.multiply(divisor)), divisor);
    }

    /** Times the degree, so that the mean is an integer and the sum can be made exactly zero. */
    private SmallRoots centred() {
        BigInteger n = BigInteger.valueOf(polynomial.length - 1L);
        return new SmallRoots(IntegralRoots.scaled(polynomial, n), scale.multiply(n), shift.multiply(n), divisor)
                .plus(polynomial[polynomial.length - 2]);
    }

    private SmallRoots divided() {
        BigInteger common = IntegralRoots.commonFactor(polynomial);
        BigInteger[] smaller = polynomial.clone();
        Arrays.setAll(smaller, i -> polynomial[i].divide(common.pow(polynomial.length - 1 - i)));
        return new SmallRoots(smaller, scale, shift, divisor.multiply(common));
    }
}
