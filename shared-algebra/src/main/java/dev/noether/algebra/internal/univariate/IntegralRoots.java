package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.internal.arithmetic.Lehmer;
import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the roots of an integer polynomial into algebraic integers by a small common factor. */
public final class IntegralRoots {
    private static final int TRIAL_DIVISORS = 1000;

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
            denominators.add(f[n].divide(Lehmer.gcd(f[n], f[n - i])));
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

    /** A number by which the roots of a monic polynomial can be divided and stay integral; found without factoring. */
    static BigInteger commonFactor(BigInteger[] monic) {
        int n = monic.length - 1;
        BigInteger content = Arrays.stream(monic, 0, n).reduce(BigInteger.ZERO, Lehmer::gcd);
        if (content.compareTo(BigInteger.ONE) <= 0) {
            return BigInteger.ONE;
        }
        List<BigInteger> coprime = new ArrayList<>();
        IntStream.range(2, TRIAL_DIVISORS)
                .filter(Primes::isPrime)
                .mapToObj(BigInteger::valueOf)
                .filter(prime -> content.mod(prime).signum() == 0)
                .forEach(coprime::add);
        refine(coprime, content);
        Arrays.stream(monic, 0, n)
                .filter(coefficient -> coefficient.signum() != 0)
                .forEach(coefficient -> refine(coprime, Lehmer.gcd(coefficient, content.pow(2))));
        BigInteger common = BigInteger.ONE;
        for (BigInteger member : coprime) {
            BigInteger base = leastRoot(member, n);
            int exponent = IntStream.range(0, n)
                    .filter(i -> monic[i].signum() != 0)
                    .map(i -> valuation(monic[i], base) / (n - i))
                    .min()
                    .orElseThrow();
            common = common.multiply(base.pow(exponent));
        }
        return common;
    }

    /** The least number of which this is a power, as far as roots up to the given degree show. */
    private static BigInteger leastRoot(BigInteger number, int largestDegree) {
        for (int k = 2; k <= Math.min(largestDegree, number.bitLength()); k = Primes.above(k)) {
            BigInteger root = floorRoot(number, k);
            if (root.pow(k).equals(number)) {
                return leastRoot(root, largestDegree);
            }
        }
        return number;
    }

    public static boolean isSquare(BigInteger number) {
        return number.signum() == 0
                || (number.signum() > 0 && floorRoot(number, 2).pow(2).equals(number));
    }

    /** Newton's method from above, with doubling precision; {@link BigInteger#sqrt} works at full length throughout. */
    private static BigInteger floorRoot(BigInteger positive, int k) {
        int shift = positive.bitLength() / (2 * k);
        BigInteger root = shift == 0
                ? BigInteger.valueOf(4)
                : floorRoot(positive.shiftRight(k * shift), k)
                        .add(BigInteger.ONE)
                        .shiftLeft(shift);
        while (root.pow(k).compareTo(positive) > 0) {
            root = root.multiply(BigInteger.valueOf(k - 1L))
                    .add(positive.divide(root.pow(k - 1)))
                    .divide(BigInteger.valueOf(k));
        }
        return root;
    }

    /** Keeps the list pairwise coprime, and makes the number a product of its members (Bach, Driscoll and Shallit 1993). */
    private static void refine(List<BigInteger> coprime, BigInteger number) {
        List<BigInteger> pending = new ArrayList<>(List.of(number));
        while (!pending.isEmpty()) {
            BigInteger next = pending.remove(pending.size() - 1);
            int shared = 0;
            while (shared < coprime.size()
                    && Lehmer.gcd(coprime.get(shared), next).equals(BigInteger.ONE)) {
                shared++;
            }
            if (shared < coprime.size()) {
                BigInteger member = coprime.remove(shared);
                BigInteger common = Lehmer.gcd(member, next);
                pending.add(common);
                pending.add(member.divide(common.pow(valuation(member, common))));
                pending.add(next.divide(common.pow(valuation(next, common))));
            } else if (!next.equals(BigInteger.ONE)) {
                coprime.add(next);
            }
        }
    }

    /** By repeated squaring of the base, as it can run to many thousands. */
    private static int valuation(BigInteger number, BigInteger base) {
        if (number.mod(base).signum() != 0) {
            return 0;
        }
        int even = 2 * valuation(number, base.multiply(base));
        return number.mod(base.pow(even + 1)).signum() == 0 ? even + 1 : even;
    }
}
