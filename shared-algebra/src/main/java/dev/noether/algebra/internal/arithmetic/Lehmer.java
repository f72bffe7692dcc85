package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;

/**
 * Euclid's algorithm on large integers, 30 bits at a time from their leading words (Lehmer 1938, with the exit test
 * of Collins and Jebelean 1993). It is many times faster than {@link BigInteger#gcd}, which goes bit by bit.
 */
public final class Lehmer {
    static final int LEADING_BITS = 60;
    private static final long LIMB = 0xFFFFFFFFL;

    private Lehmer() {}

    /** Several steps of Euclid's algorithm in one: (x, y) becomes (ax + by, cx + dy). None were safe if b is 0. */
    record Steps(long a, long b, long c, long d) {
        static Steps of(long leadingX, long leadingY) {
            long x = leadingX;
            long y = leadingY;
            long a = 1;
            long b = 0;
            long c = 0;
            long d = 1;
            while (y != 0) {
                long quotient = x / y;
                long rest = x - quotient * y;
                long nextC = a - quotient * c;
                long nextD = b - quotient * d;
                if (rest < Math.abs(nextD) || y - rest < Math.abs(nextD - d)) {
                    break;
                }
                x = y;
                y = rest;
                a = c;
                b = d;
                c = nextC;
                d = nextD;
            }
            return new Steps(a, b, c, d);
        }
    }

    public static BigInteger gcd(BigInteger first, BigInteger second) {
        BigInteger x = first.abs().max(second.abs());
        BigInteger y = first.abs().min(second.abs());
        while (y.bitLength() >= Long.SIZE) {
            if (x.bitLength() - y.bitLength() < LEADING_BITS / 3) {
                int length = (x.bitLength() + Integer.SIZE - 1) / Integer.SIZE;
                int[] xs = Limbs.of(x, length);
                int[] ys = Limbs.of(y, length);
                length = shrink(xs, ys);
                x = Limbs.toBigInteger(xs, length);
                y = Limbs.toBigInteger(ys, length);
            }
            if (y.signum() != 0) {
                BigInteger rest = x.mod(y);
                x = y;
                y = rest;
            }
        }
        if (y.signum() == 0) {
            return x;
        }
        long rest = x.bitLength() < Long.SIZE ? x.longValue() : x.mod(y).longValue();
        return BigInteger.valueOf(Primes.gcd(y.longValue(), rest));
    }

    /** Takes steps in place until the numbers are short or a quotient is large, and returns their length. */
    private static int shrink(int[] x, int[] y) {
        int length = x.length;
        while (length > 2) {
            int spare = Integer.numberOfLeadingZeros(x[length - 1]);
            Steps steps = Steps.of(leading(x, length, spare), leading(y, length, spare));
            if (steps.b() == 0) {
                break;
            }
            long carryX = 0;
            long carryY = 0;
            for (int i = 0; i < length; i++) {
                carryX += steps.a() * (x[i] & LIMB) + steps.b() * (y[i] & LIMB);
                carryY += steps.c() * (x[i] & LIMB) + steps.d() * (y[i] & LIMB);
                x[i] = (int) carryX;
                y[i] = (int) carryY;
                carryX >>= Integer.SIZE;
                carryY >>= Integer.SIZE;
            }
            while (x[length - 1] == 0) {
                length--;
            }
        }
        return length;
    }

    private static long leading(int[] limbs, int length, int spare) {
        long top = (long) limbs[length - 1] << Integer.SIZE | (limbs[length - 2] & LIMB);
        return (top << spare | (limbs[length - 3] & LIMB) >>> (Integer.SIZE - spare)) >>> (Long.SIZE - LEADING_BITS);
    }

    /** For positive numbers. */
    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return b.equals(BigInteger.ONE) || a.equals(b) ? a : a.multiply(b.divide(gcd(a, b)));
    }
}
