package dev.noether.algebra.internal.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Primes and divisors of machine integers. */
public final class Primes {
    /** No composite below 4,759,123,141 is a strong pseudoprime to all three (Jaeschke 1993). */
    private static final int[] WITNESSES = {2, 7, 61};

    private static final int SMALL_ODD_PRIMES = 3 * 5 * 7 * 11 * 13;
    private static final int CERTAINTY_BITS = 100;

    private Primes() {}

    public static boolean isPrime(BigInteger n) {
        return n.bitLength() < Integer.SIZE
                ? isPrime(n.intValue())
                : n.signum() > 0 && n.isProbablePrime(CERTAINTY_BITS);
    }

    public static boolean isPrime(int n) {
        if (n < 2 || n % 2 == 0) {
            return n == 2;
        }
        if (n > SMALL_ODD_PRIMES && gcd(n, SMALL_ODD_PRIMES) > 1) {
            return false;
        }
        for (int witness : WITNESSES) {
            if (witness != n && !isStrongProbablePrime(n, witness % n)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isStrongProbablePrime(int n, int base) {
        int twos = Integer.numberOfTrailingZeros(n - 1);
        int x = Residues.power(base, (n - 1) >> twos, n);
        if (x == 1) {
            return true;
        }
        for (int i = 1; i < twos && x != n - 1; i++) {
            x = Residues.multiply(x, x, n);
        }
        return x == n - 1;
    }

    /** The primes that are 1 modulo {@code order}, so that GF(p) holds E(order), from 2^31 down. */
    public static IntStream descending(int order) {
        int first = Integer.MAX_VALUE - 1 - Math.floorMod(Integer.MAX_VALUE - 2, order);
        return IntStream.iterate(first, n -> n > 1, n -> n - order).filter(Primes::isPrime);
    }

    /** The least prime above the bound. */
    public static int above(int bound) {
        int candidate = bound + 1;
        while (!isPrime(candidate)) {
            candidate++;
        }
        return candidate;
    }

    /** The primes that divide n, ascending. */
    public static int[] divisors(int n) {
        int[] primes = new int[Integer.SIZE];
        int count = 0;
        int rest = n;
        for (int d = 2; d <= rest / d; d++) {
            if (rest % d == 0) {
                primes[count++] = d;
                while (rest % d == 0) {
                    rest /= d;
                }
            }
        }
        if (rest > 1) {
            primes[count++] = rest;
        }
        return Arrays.copyOf(primes, count);
    }

    /** Euler's phi. */
    public static int totient(int n) {
        int totient = n;
        for (int prime : divisors(n)) {
            totient -= totient / prime;
        }
        return totient;
    }

    public static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    /** For positive numbers; an {@link ArithmeticException} on overflow. */
    public static long lcm(long a, long b) {
        return Math.multiplyExact(a / gcd(a, b), b);
    }
}
