package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;

/** Arithmetic on the residues 0 to p - 1 of a modulus below 2^31. */
public final class Residues {
    private Residues() {}

    public static int of(BigInteger integer, int p) {
        return integer.bitLength() < Long.SIZE
                ? Math.floorMod(integer.longValue(), p)
                : integer.mod(BigInteger.valueOf(p)).intValue();
    }

    public static int add(int a, int b, int p) {
        int sum = a - p + b;
        return sum + (sum >> 31 & p);
    }

    public static int subtract(int a, int b, int p) {
        int difference = a - b;
        return difference + (difference >> 31 & p);
    }

    public static int multiply(int a, int b, int p) {
        return (int) ((long) a * b % p);
    }

    /** For an exponent that is not negative. */
    public static int power(int base, long exponent, int p) {
        int result = 1;
        int square = base;
        for (long rest = exponent; rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                result = multiply(result, square, p);
            }
            square = multiply(square, square, p);
        }
        return result;
    }

    public static int inverse(int a, int p) {
        int remainder = p;
        int nextRemainder = a;
        int factor = 0;
        int nextFactor = 1;
        while (nextRemainder != 0) {
            int quotient = remainder / nextRemainder;
            int rest = remainder - quotient * nextRemainder;
            int restFactor = factor - quotient * nextFactor;
            remainder = nextRemainder;
            nextRemainder = rest;
            factor = nextFactor;
            nextFactor = restFactor;
        }
        if (remainder != 1) {
            throw new ArithmeticException("division by zero");
        }
        return factor < 0 ? factor + p : factor;
    }

    /** The representative nearest to zero; 1 stays 1 modulo 2. */
    public static int centred(int a, int p) {
        return a > p / 2 ? a - p : a;
    }
}
