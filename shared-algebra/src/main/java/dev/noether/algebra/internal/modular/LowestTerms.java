package dev.noether.algebra.internal.modular;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Lehmer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cancels fractions over one denominator. Most numerators have little in common with it, so one long gcd with the product of
 * a group of them, as in Pollard's rho method, leaves a short one for each.
 */
final class LowestTerms {
    private static final int GROUP = 32;

    /** A shorter gcd costs no more than a product modulo the denominator. */
    private static final int FEWEST_BITS = 128;

    private final BigInteger denominator;

    /** Fractions that cancel alike share what is left of the denominator. */
    private final Map<BigInteger, BigInteger> cancelled = new HashMap<>();

    /** Products are given up after so many more groups that share most of the denominator. */
    private int missesAllowed;

    private LowestTerms(BigInteger denominator) {
        this.denominator = denominator;
        missesAllowed = denominator.bitLength() < FEWEST_BITS ? 0 : 2;
    }

    /** For a positive denominator. */
    static List<Rational> of(List<BigInteger> numerators, BigInteger denominator, Progress progress) {
        LowestTerms terms = new LowestTerms(denominator);
        List<Rational> fractions = new ArrayList<>(numerators.size());
        for (int from = 0; from < numerators.size(); from += GROUP) {
            progress.checkpoint();
            List<BigInteger> group = numerators.subList(from, Math.min(from + GROUP, numerators.size()));
            BigInteger shared = terms.sharedWith(group);
            for (BigInteger numerator : group) {
                fractions.add(numerator.signum() == 0 ? Rational.ZERO : terms.cancel(numerator, shared));
            }
        }
        return fractions;
    }

    /** A divisor of the denominator that holds its gcd with each of the numerators but zero. */
    private BigInteger sharedWith(List<BigInteger> numerators) {
        if (missesAllowed == 0) {
            return denominator;
        }
        BigInteger product = BigInteger.ONE;
        for (BigInteger numerator : numerators) {
            product = numerator.signum() == 0
                    ? product
                    : product.multiply(numerator).remainder(denominator);
        }
        BigInteger shared = Lehmer.gcd(product, denominator);
        missesAllowed -= 2 * shared.bitLength() > denominator.bitLength() ? 1 : 0;
        return shared;
    }

    private Rational cancel(BigInteger numerator, BigInteger shared) {
        BigInteger common = Lehmer.gcd(numerator, shared);
        return common.equals(BigInteger.ONE)
                ? Rational.inLowestTerms(numerator, denominator)
                : Rational.inLowestTerms(
                        numerator.divide(common), cancelled.computeIfAbsent(common, denominator::divide));
    }
}
