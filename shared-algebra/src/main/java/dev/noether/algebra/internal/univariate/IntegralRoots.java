package dev.noether.algebra.internal.univariate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Turns the roots of an integer polynomial into algebraic integers by a small common factor. */
public final class IntegralRoots {
    private IntegralRoots() {}

    /**
     * A number c, made of the leading coefficient's primes, such that c^i clears the denominator of the i-th coefficient of
     * the monic polynomial. The leading coefficient itself would do, but can be n times as long.
     */
    public static BigInteger scale(BigInteger[] f) {
        int n = f.length - 1;
        List<BigInteger> denominators = new ArrayList<>();
        List<BigInteger> coprime = new ArrayList<>();
        for (int i = 1; i <= n && !f[n].equals(BigInteger.ONE); i++) {
            denominators.add(f[n].divide(f[n].gcd(f[n - i])));
            refine(coprime, denominators.get(i - 1));
        }
        BigInteger scale = BigInteger.ONE;
        for (BigInteger base : coprime) {
            int exponent = 0;
            for (int i = 1; i <= n; i++) {
                exponent = Math.max(exponent, (valuation(denominators.get(i - 1), base) + i - 1) / i);
            }
            scale = scale.multiply(base.pow(exponent));
        }
        return scale;
    }

    /** The monic polynomial whose roots are those of f times its {@link #scale}. */
    public static BigInteger[] scaled(BigInteger[] f, BigInteger scale) {
        BigInteger[] monic = new BigInteger[f.length];
        BigInteger power = BigInteger.ONE;
        for (int i = f.length - 1; i >= 0; i--) {
            monic[i] = f[i].multiply(power).divide(f[f.length - 1]);
            power = power.multiply(scale);
        }
        return monic;
    }

    /** Keeps the list pairwise coprime, and makes the number a product of its members (Bach, Driscoll and Shallit 1993). */
    private static void refine(List<BigInteger> coprime, BigInteger number) {
        List<BigInteger> pending = new ArrayList<>(List.of(number));
        while (!pending.isEmpty()) {
            BigInteger next = pending.remove(pending.size() - 1);
            int shared = 0;
            while (shared < coprime.size() && coprime.get(shared).gcd(next).equals(BigInteger.ONE)) {
                shared++;
            }
            if (shared < coprime.size()) {
                BigInteger member = coprime.remove(shared);
                BigInteger common = member.gcd(next);
                pending.add(common);
                pending.add(member.divide(common.pow(valuation(member, common))));
                pending.add(next.divide(common.pow(valuation(next, common))));
            } else if (!next.equals(BigInteger.ONE)) {
                coprime.add(next);
            }
        }
    }

    private static int valuation(BigInteger number, BigInteger base) {
        int valuation = 0;
        for (BigInteger rest = number; rest.mod(base).signum() == 0; rest = rest.divide(base)) {
            valuation++;
        }
        return valuation;
    }
}
