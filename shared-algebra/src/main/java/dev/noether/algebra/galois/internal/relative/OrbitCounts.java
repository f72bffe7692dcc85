package dev.noether.algebra.galois.internal.relative;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.TruncatedSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells from cycle types alone where a subgroup has more orbits on monomials than its group. */
final class OrbitCounts {
    /** Sn has over 200,000 cycle types beyond this. */
    private static final int MOST_POINTS_OF_GIANT = 50;

    /** For each cycle type, its share of the subgroup minus its share of the group, times both orders. */
    private final Map<List<Integer>, BigInteger> excess = new HashMap<>();

    private final Progress progress;

    OrbitCounts(PermutationGroup group, PermutationGroup subgroup, Progress progress) {
        if (group.degree() > MOST_POINTS_OF_GIANT && (group.isSymmetric() || group.isAlternating())) {
            throw AlgebraException.tooLarge(
                    "Relative invariants in Sn and An are computed up to n = " + MOST_POINTS_OF_GIANT + ".");
        }
        this.progress = progress;
        BigInteger groupOrder = group.order();
        BigInteger negatedSubgroupOrder = subgroup.order().negate();
        subgroup.cycleTypeCounts(progress::checkpoint)
                .forEach((type, count) -> excess.put(type, count.multiply(groupOrder)));
        group.cycleTypeCounts(progress::checkpoint)
                .forEach((type, count) -> excess.merge(type, count.multiply(negatedSubgroupOrder), BigInteger::add));
    }

    /** The least degree in which the two Molien series differ; for a proper subgroup there is one. */
    int firstMolienDifference() {
        for (int terms = 8; ; terms *= 2) {
            BigInteger[] difference = IntegerPolynomials.zeros(terms);
            excess.forEach((type, weight) -> {
                progress.checkpoint();
                BigInteger[] series = IntegerPolynomials.zeros(difference.length);
                series[0] = weight;
                type.forEach(length -> TruncatedSeries.divideByOneMinusPower(series, length));
                for (int degree = 0; degree < series.length; degree++) {
                    difference[degree] = difference[degree].add(series[degree]);
                }
            });
            for (int degree = 0; degree < terms; degree++) {
                if (difference[degree].signum() != 0) {
                    return degree;
                }
            }
        }
    }

    /** Burnside's lemma on the monomials of one shape. */
    boolean differOn(Shape shape) {
        BigInteger difference = BigInteger.ZERO;
        for (Map.Entry<List<Integer>, BigInteger> entry : excess.entrySet()) {
            progress.checkpoint();
            difference = difference.add(entry.getValue().multiply(fixedMonomials(entry.getKey(), shape)));
        }
        return difference.signum() != 0;
    }

    /** A fixed monomial gives each cycle one exponent; the state is how often each exponent is still to be used. */
    private static BigInteger fixedMonomials(List<Integer> cycleType, Shape shape) {
        Map<List<Integer>, BigInteger> ways = Map.of(shape.multiplicities(), BigInteger.ONE);
        for (int length : cycleType) {
            Map<List<Integer>, BigInteger> next = new HashMap<>();
            ways.forEach((left, count) -> {
                for (int exponent = 0; exponent < left.size(); exponent++) {
                    if (left.get(exponent) >= length) {
                        List<Integer> fewer = new ArrayList<>(left);
                        fewer.set(exponent, left.get(exponent) - length);
                        Collections.sort(fewer);
                        next.merge(fewer, count, BigInteger::add);
                    }
                }
            });
            ways = next;
        }
        return ways.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }
}
