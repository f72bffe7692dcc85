package dev.noether.algebra.group;

import dev.noether.algebra.group.internal.StabiliserChain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Whether a group is known to be Sn or An, the two groups that need no stabiliser chain. */
enum Giant {
    SYMMETRIC,
    ALTERNATING,
    UNKNOWN;

    /** Below this degree a stabiliser chain costs less than the search. */
    private static final int LEAST_DEGREE = 16;

    private static final int STEPS = 1000;

    /**
     * Jordan's theorem: a transitive group with a cycle of prime length p, n/2 &lt; p &lt; n - 2, contains An. A random
     * walk looks for one; missing it only costs time.
     */
    static Giant recognise(int degree, List<Permutation> generators) {
        if (degree < LEAST_DEGREE || Orbits.of(degree, generators).size() > 1) {
            return UNKNOWN;
        }
        Random random = new Random(0);
        Permutation[] pool = new Permutation[generators.size() + 4];
        for (int i = 0; i < pool.length; i++) {
            pool[i] = generators.get(i % generators.size());
        }
        for (int step = 0; step < STEPS; step++) {
            int i = random.nextInt(pool.length);
            pool[i] = pool[i].then(pool[(i + 1 + random.nextInt(pool.length - 1)) % pool.length]);
            int longest = pool[i].cycleType().get(0);
            if (2 * longest > degree
                    && longest < degree - 2
                    && BigInteger.valueOf(longest).isProbablePrime(64)) {
                return generators.stream().allMatch(Permutation::isEven) ? ALTERNATING : SYMMETRIC;
            }
        }
        return UNKNOWN;
    }

    /** The chain on the points in their natural order, from transversals that are written down. */
    StabiliserChain<Permutation> chain(int degree) {
        List<Permutation> transversals = new ArrayList<>();
        for (int from = 0; from < degree - (this == ALTERNATING ? 2 : 1); from++) {
            for (int to = from + 1; to < degree; to++) {
                int third = to == degree - 1 ? degree - 2 : degree - 1;
                transversals.add(
                        this == ALTERNATING
                                ? Permutation.cycle(degree, from, to, third)
                                : Permutation.cycle(degree, from, to));
            }
        }
        return StabiliserChain.ofTransversals(
                Permutation.identity(degree).images(), Permutation.identity(degree), transversals);
    }

    BigInteger order(int degree) {
        BigInteger order = BigInteger.ONE;
        for (int factor = this == ALTERNATING ? 3 : 2; factor <= degree; factor++) {
            order = order.multiply(BigInteger.valueOf(factor));
        }
        return order;
    }
}
