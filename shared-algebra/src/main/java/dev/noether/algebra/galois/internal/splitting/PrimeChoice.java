package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Weighs looking at more primes against working at the best so far. Costs are rough counts of word operations. */
final class PrimeChoice {
    private static final int LEAST_PRIMES = 8;
    /** A prime is tried only if it could make the work this many times less. */
    private static final int TRIAL_FACTOR = 4;

    private static final int MOST_PRIMES = 3000;
    /** Finding the roots takes the fourth power of the extension's degree. */
    private static final int LARGEST_EXTENSION = 128;

    private PrimeChoice() {}

    /** An extension of low degree, with few enough cycles to leave few short cosets. */
    static ModularFactorisation cheapest(FrobeniusSample sample, int factors) {
        ModularFactorisation best = sample.get(0);
        for (int i = 1; i < LEAST_PRIMES || isWorthLooking(sample, i, cost(best, factors)); i++) {
            best = cost(sample.get(i), factors) < cost(best, factors) ? sample.get(i) : best;
        }
        if (best.order() > LARGEST_EXTENSION) {
            throw AlgebraException.tooLarge("No prime was found at which the roots lie in an extension of degree up to "
                    + LARGEST_EXTENSION + ".");
        }
        return best;
    }

    /** The same, where the caller can count the operations on roots that a prime would take. */
    static ModularFactorisation improve(
            FrobeniusSample sample, ModularFactorisation first, Function<ModularFactorisation, Double> operations) {
        ModularFactorisation best = first;
        double least = cost(first, operations.apply(first));
        Set<List<Integer>> seen = new HashSet<>(List.of(first.cycleType()));
        double spent = 0;
        for (int i = 0; isWorthLooking(sample, i, least - spent); i++) {
            ModularFactorisation prime = sample.get(i);
            if (prime.order() <= LARGEST_EXTENSION
                    && spent + TRIAL_FACTOR * cost(prime, 0.0) < least
                    && seen.add(prime.cycleType())) {
                spent += cost(prime, 0.0);
                double cost = cost(prime, operations.apply(prime));
                best = cost < least ? prime : best;
                least = Math.min(least, cost);
            }
        }
        return best;
    }

    private static boolean isWorthLooking(FrobeniusSample sample, int looked, double cost) {
        double n = sample.degree();
        return looked < MOST_PRIMES && looked * (4 * n + 200) * n * n < cost;
    }

    private static double cost(ModularFactorisation prime, int factors) {
        return cost(prime, 30.0 * (1 << Math.min(20, prime.cycleType().size() / (2 * factors))));
    }

    private static double cost(ModularFactorisation prime, double operations) {
        double square = (double) prime.order() * prime.order();
        return square * (100 * (2000 + operations) + 200 * square);
    }
}
