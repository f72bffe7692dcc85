package dev.noether.algebra.internal.numeric;

import dev.noether.algebra.internal.univariate.Bounds;
import java.math.BigInteger;

/** Evaluates integer polynomials at balls, in fixed point and with an error bound that is known beforehand. */
public final class Horner {
    private Horner() {}

    /** The error is about 2^-bits of the largest term, unless the radius of z makes it larger. */
    public static Ball evaluate(BigInteger[] f, Ball z, int bits) {
        double size = z.logBound();
        if (f.length <= 1 || size == Double.NEGATIVE_INFINITY) {
            return f.length == 0 ? Ball.ZERO : Ball.of(f[0]);
        }
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < f.length; k++) {
            largest = f[k].signum() == 0 ? largest : Math.max(largest, f[k].bitLength() + k * size);
        }
        double terms = Bounds.of(f.length);
        double rounding = largest - bits + terms + 2;
        double spread = largest + 2 * terms + z.logRadius() - size;
        return atCentre(f, z, largest - bits, size).within(Ball.logSum(rounding, spread));
    }

    /** The sum from term k on is kept in units that |z|^k takes to at most 2^unit, and loses under three of them. */
    private static Ball atCentre(BigInteger[] f, Ball z, double unit, double size) {
        BigInteger re = BigInteger.ZERO;
        BigInteger im = BigInteger.ZERO;
        boolean real = z.im().signum() == 0;
        int exponent = 0;
        for (int k = f.length - 1; k >= 0; k--) {
            int next = Math.toIntExact((long) Math.floor(unit - k * size));
            int shift = exponent + z.exponent() - next;
            BigInteger product = re.multiply(z.re());
            if (!real) {
                product = product.subtract(im.multiply(z.im()));
                im = re.multiply(z.im()).add(im.multiply(z.re())).shiftLeft(shift);
            }
            re = product.shiftLeft(shift).add(f[k].shiftRight(next));
            exponent = next;
        }
        return new Ball(re, im, exponent, 0);
    }
}
