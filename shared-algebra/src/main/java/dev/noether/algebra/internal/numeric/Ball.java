package dev.noether.algebra.internal.numeric;

import dev.noether.algebra.internal.univariate.Bounds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The complex numbers within 2^logRadius of (re + i im) 2^exponent. Every operation gives a ball that holds all its possible
 * results. Sizes are logarithms to base 2, rounded outwards by far more than floating point can lose.
 */
public record Ball(BigInteger re, BigInteger im, int exponent, double logRadius) {
    private static final double NOTHING = Double.NEGATIVE_INFINITY;
    public static final Ball ZERO = of(BigInteger.ZERO);

    private static final Ball EVERYTHING = ZERO.within(Double.POSITIVE_INFINITY);
    private static final double SLACK = 1e-4;
    private static final double LN_2 = StrictMath.log(2);
    private static final int MANTISSA_BITS = 60;

    public static Ball of(BigInteger integer) {
        return exactly(integer, 0);
    }

    static Ball exactly(BigInteger mantissa, int exponent) {
        return new Ball(mantissa, BigInteger.ZERO, exponent, NOTHING);
    }

    /** The ball around the same centre with another radius. */
    Ball within(double radius) {
        return new Ball(re, im, exponent, radius);
    }

    Ball centre() {
        return within(NOTHING);
    }

    public Ball realPart() {
        return new Ball(re, BigInteger.ZERO, exponent, logRadius);
    }

    public Ball imaginaryPart() {
        return new Ball(im, BigInteger.ZERO, exponent, logRadius);
    }

    public Ball conjugate() {
        return new Ball(re, im.negate(), exponent, logRadius);
    }

    public Ball negate() {
        return new Ball(re.negate(), im.negate(), exponent, logRadius);
    }

    /** Times two to this power. */
    Ball shift(int bits) {
        return new Ball(re, im, exponent + bits, logRadius + bits);
    }

    Ball add(Ball other) {
        int least = Math.min(exponent, other.exponent);
        return new Ball(
                re.shiftLeft(exponent - least).add(other.re.shiftLeft(other.exponent - least)),
                im.shiftLeft(exponent - least).add(other.im.shiftLeft(other.exponent - least)),
                least,
                logSum(logRadius, other.logRadius));
    }

    Ball subtract(Ball other) {
        return add(other.negate());
    }

    /** With about so many significant bits, if the balls have them. */
    public Ball divide(Ball divisor, int bits) {
        if (!divisor.isAccurate(1)) {
            return EVERYTHING;
        }
        Ball a = round(bits + 2);
        Ball b = divisor.round(Math.max(bits, MANTISSA_BITS));
        int shift = Math.max(0, bits + b.length() - a.length()) + 2;
        BigInteger norm = b.re.multiply(b.re).add(b.im.multiply(b.im));
        Ball quotient = new Ball(
                a.re.multiply(b.re).add(a.im.multiply(b.im)).shiftLeft(shift).divide(norm),
                a.im.multiply(b.re)
                        .subtract(a.re.multiply(b.im))
                        .shiftLeft(shift)
                        .divide(norm),
                a.exponent - b.exponent - shift,
                NOTHING);
        double size = b.logSize();
        double spread = logSum(a.logRadius, a.logSize() - size + b.logRadius) - size + 2;
        return quotient.within(logSum(spread, quotient.exponent + 1));
    }

    /** With a centre of at most so many bits. */
    Ball round(int bits) {
        int excess = length() - bits;
        return excess <= 0
                ? this
                : new Ball(
                        re.shiftRight(excess),
                        im.shiftRight(excess),
                        exponent + excess,
                        logSum(logRadius, exponent + excess + 1));
    }

    private int length() {
        return Math.max(re.bitLength(), im.bitLength());
    }

    /** That of the centre, to well within the slack. */
    double logSize() {
        int dropped = Math.max(0, length() - MANTISSA_BITS);
        double x = (double) re.shiftRight(dropped).longValue();
        double y = (double) im.shiftRight(dropped).longValue();
        return StrictMath.log(x * x + y * y) / (2 * LN_2) + dropped + exponent;
    }

    /** No number in the ball is larger. */
    double logBound() {
        return logSum(logSize() + SLACK, logRadius);
    }

    /** By how many bits the radius is smaller than the centre, at least. */
    public double accuracy() {
        double size = logSize();
        return size == NOTHING ? NOTHING : size - logRadius - SLACK;
    }

    public boolean isAccurate(int bits) {
        return accuracy() > bits;
    }

    public boolean mayBeZero() {
        return !isAccurate(0);
    }

    public boolean mayEqual(Ball other) {
        return subtract(other).mayBeZero();
    }

    /** The real part of the centre, rounded to so many significant digits, trailing zeros among them. */
    public BigDecimal toDecimal(int digits) {
        BigDecimal exact = exponent >= 0
                ? new BigDecimal(re.shiftLeft(exponent))
                : new BigDecimal(re.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
        BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        return re.signum() == 0
                ? BigDecimal.ZERO
                : rounded.setScale(rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY);
    }

    /** A bound for a sum, from bounds for its two terms. */
    static double logSum(double a, double b) {
        return Double.isInfinite(a) || Double.isInfinite(b) ? Math.max(a, b) : Bounds.ofSum(a, b) + SLACK;
    }
}
