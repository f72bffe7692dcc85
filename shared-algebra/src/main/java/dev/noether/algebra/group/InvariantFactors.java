package dev.noether.algebra.group;

import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** The invariant factors of a finite abelian group A, from the indices of its subgroups of m-th powers. */
final class InvariantFactors {
    private InvariantFactors() {}

    /**
     * Ascending, and without ones.
     *
     * @param exponent a multiple of the order of every element
     * @param indexOfPowers for a prime power m, the order of A/A^m
     */
    static List<Integer> of(int exponent, IntFunction<BigInteger> indexOfPowers) {
        List<Integer> factors = new ArrayList<>();
        for (int prime : Primes.divisors(exponent)) {
            BigInteger index = BigInteger.ONE;
            for (long power = prime; exponent % power == 0; power *= prime) {
                // The index grows by the prime once for each factor that this power divides.
                BigInteger next = indexOfPowers.apply((int) power);
                for (int k = 0; index.compareTo(next) < 0; k++) {
                    if (k == factors.size()) {
                        factors.add(1);
                    }
                    factors.set(k, factors.get(k) * prime);
                    index = index.multiply(BigInteger.valueOf(prime));
                }
            }
        }
        Collections.reverse(factors);
        return factors;
    }
}
