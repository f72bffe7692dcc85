package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.group.internal.CycleTypes;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cycle types seen modulo primes. They rule out the groups that lack one of them, and they offer primes for the roots.
 * What has not been seen is never used.
 */
final class CycleTypeSieve {
    private static final int LEAST_PRIMES = 12;
    private static final int MOST_PRIMES = 1000;
    private static final int IDENTITY = 0;

    // Rough costs in units of one word multiplication in the ring of the roots. They steer the choice of a prime only.
    private static final double PRIME_COST = 600;
    private static final double DESCENT_COST = 2000;
    private static final double LONG_PROOF_COST = 60_000;
    private static final double COSET_COST = 40;

    private final FrobeniusSample sample;
    private final Map<Integer, ModularFactorisation> firstOfEachType = new LinkedHashMap<>();
    private int looked;

    CycleTypeSieve(FrobeniusSample sample) {
        this.sample = sample;
    }

    /** A factorisation whose cycle type the group lacks, if one was seen. */
    @Nullable
    ModularFactorisation witnessAgainst(TabledGroup group) {
        for (Map.Entry<Integer, ModularFactorisation> seen : firstOfEachType.entrySet()) {
            if (!group.hasCycleType(seen.getKey())) {
                return seen.getValue();
            }
        }
        return null;
    }

    /**
     * Looks at primes until these subgroups of Sn or An are all ruled out, or more primes would cost more than they could
     * save. Returns the prime that makes the descent cheapest: few short cosets in an extension of low degree.
     */
    ModularFactorisation choosePrime(List<Branch> branches) {
        while (looked < Math.max(1, sample.size())) {
            lookAtNextPrime();
        }
        double growth = 1 + IntegerPolynomials.height(sample.polynomial()) / (12.0 * sample.degree());
        while (true) {
            List<Branch> open = new ArrayList<>(branches);
            open.removeIf(branch -> witnessAgainst(branch.subgroup()) != null);
            if (open.isEmpty()) {
                return sample.get(0);
            }
            ModularFactorisation best = sample.get(0);
            double leastCost = Double.MAX_VALUE;
            for (ModularFactorisation candidate : firstOfEachType.values()) {
                double cost = looked < LEAST_PRIMES ? Double.MAX_VALUE : growth * cost(candidate, open);
                if (cost < leastCost) {
                    best = candidate;
                    leastCost = cost;
                }
            }
            // No prime does much better than an extension of degree 2, and the identity is the rarest type of all.
            double saving = firstOfEachType.containsKey(IDENTITY) ? 0 : leastCost - growth * 4 * fixedCost(open);
            double enough = looked < LEAST_PRIMES ? LEAST_PRIMES : Math.min(MOST_PRIMES, saving / PRIME_COST);
            if (looked >= enough) {
                return best;
            }
            boolean newType;
            do {
                newType = lookAtNextPrime();
            } while (!newType && looked < enough);
        }
    }

    private static double cost(ModularFactorisation prime, List<Branch> open) {
        double perMultiplication = (double) prime.order() * prime.order();
        double cost = fixedCost(open) * perMultiplication;
        for (Branch branch : open) {
            int multiplications = branch.invariant().program().multiplications();
            cost += ShortCosets.countInSymmetricGroup(branch, prime.cycleType())
                    * (COSET_COST + multiplications * perMultiplication);
        }
        return cost;
    }

    private static double fixedCost(List<Branch> open) {
        return DESCENT_COST + (open.get(0).hasLongProof() ? LONG_PROOF_COST : 0);
    }

    private boolean lookAtNextPrime() {
        ModularFactorisation factorisation = sample.get(looked++);
        return firstOfEachType.putIfAbsent(CycleTypes.rank(factorisation.cycleType()), factorisation) == null;
    }
}
