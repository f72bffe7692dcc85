package dev.noether.algebra.galois.internal.radicals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.function.UnaryOperator;

/** A complex number in decimal floating point. */
public record Complex(BigDecimal re, BigDecimal im) {
    private static final int DOUBLE_DIGITS = 10;

    static Complex of(BigDecimal real) {
        return new Complex(real, BigDecimal.ZERO);
    }

    /** E(n). */
    static Complex rootOfUnity(int n, MathContext precision) {
        return of(BigDecimal.ONE).improveRoot(polar(1, 2 * Math.PI / n, 0), n, precision);
    }

    boolean isZero() {
        return re.signum() == 0 && im.signum() == 0;
    }

    Complex add(Complex other) {
        return new Complex(re.add(other.re), im.add(other.im));
    }

    Complex multiply(Complex other, MathContext precision) {
        return new Complex(
                re.multiply(other.re).subtract(im.multiply(other.im), precision),
                re.multiply(other.im).add(im.multiply(other.re), precision));
    }

    Complex divide(Complex other, MathContext precision) {
        BigDecimal norm = other.re.pow(2).add(other.im.pow(2), precision);
        Complex product = multiply(new Complex(other.re, other.im.negate()), precision);
        return new Complex(product.re.divide(norm, precision), product.im.divide(norm, precision));
    }

    Complex power(int exponent, MathContext precision) {
        return Collections.nCopies(exponent, this).stream()
                .reduce(of(BigDecimal.ONE), (a, b) -> a.multiply(b, precision));
    }

    /** A part that lies beyond these digits of the other becomes zero. */
    Complex round(int digits) {
        BigDecimal least = re.abs().max(im.abs()).scaleByPowerOfTen(-digits);
        UnaryOperator<BigDecimal> round = part -> {
            BigDecimal rounded = part.round(new MathContext(digits));
            return part.abs().compareTo(least) <= 0
                    ? BigDecimal.ZERO
                    : rounded.setScale(rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY);
        };
        return new Complex(round.apply(re), round.apply(im));
    }

    /** The principal one; of a real number, a real one where there is such. */
    Complex root(int degree, MathContext precision) {
        if (isZero()) {
            return this;
        }
        BigDecimal larger = re.abs().max(im.abs());
        int exponent = larger.precision() - larger.scale();
        double x = re.scaleByPowerOfTen(-exponent).doubleValue();
        double y = im.scaleByPowerOfTen(-exponent).doubleValue();
        double size = StrictMath.pow(
                10, (StrictMath.log10(StrictMath.hypot(x, y)) + Math.floorMod(exponent, degree)) / degree);
        double angle = StrictMath.atan2(y, x) / (im.signum() == 0 && degree % 2 == 1 ? 1 : degree);
        return improveRoot(polar(size, angle, Math.floorDiv(exponent, degree)), degree, precision);
    }

    private static Complex polar(double size, double angle, int powerOfTen) {
        return new Complex(
                BigDecimal.valueOf(size * StrictMath.cos(angle)).scaleByPowerOfTen(powerOfTen),
                BigDecimal.valueOf(size * StrictMath.sin(angle)).scaleByPowerOfTen(powerOfTen));
    }

    /** Newton's method. */
    private Complex improveRoot(Complex guess, int degree, MathContext precision) {
        Complex root = guess;
        for (int digits = DOUBLE_DIGITS; digits < precision.getPrecision(); digits *= 2) {
            root = root.multiply(of(BigDecimal.valueOf(degree - 1L)), precision)
                    .add(divide(root.power(degree - 1, precision), precision))
                    .divide(of(BigDecimal.valueOf(degree)), precision);
        }
        return root;
    }
}
