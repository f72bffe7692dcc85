package dev.noether.algebra.group;

import dev.noether.algebra.group.internal.StabiliserChain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts the elements of a permutation group by cycle type without listing a large group. */
final class CycleTypeCounter {
    /** Cosets up to this size are cheaper to list than to split. */
    private static final BigInteger LISTED = BigInteger.valueOf(200);

    private final Map<List<Integer>, BigInteger> counts = new TreeMap<>(CycleTypeCounter::compare);
    private final Runnable checkpoint;

    private CycleTypeCounter(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    static Map<List<Integer>, BigInteger> count(PermutationGroup group, Runnable checkpoint) {
        CycleTypeCounter counter = new CycleTypeCounter(checkpoint);
        if (group.isSymmetric() || group.isAlternating()) {
            BigInteger all = PermutationGroup.symmetric(group.degree()).order();
            counter.countPartitions(group.degree(), new ArrayList<>(), all, !group.isSymmetric());
        } else if (!counter.countDirectProduct(group)) {
            counter.countCoset(group, Permutation.identity(group.degree()), 0, BigInteger.ONE);
        }
        return Collections.unmodifiableMap(counter.counts);
    }

    /** Cauchy's formula: n! over the product of k^m m!, for m cycles of length k. */
    private void countPartitions(int remaining, List<Integer> parts, BigInteger size, boolean evenOnly) {
        if (remaining == 0) {
            checkpoint.run();
            if (!evenOnly || parts.stream().filter(part -> part % 2 == 0).count() % 2 == 0) {
                counts.put(List.copyOf(parts), size);
            }
            return;
        }
        int longest = parts.isEmpty() ? remaining : Math.min(remaining, parts.get(parts.size() - 1));
        for (int part = 1; part <= longest; part++) {
            parts.add(part);
            BigInteger symmetries = BigInteger.valueOf((long) part * Collections.frequency(parts, part));
            countPartitions(remaining - part, parts, size.divide(symmetries), evenOnly);
            parts.remove(parts.size() - 1);
        }
    }

    /** Multiplies the counts on the orbits, if the group is the direct product of its actions on them. */
    private boolean countDirectProduct(PermutationGroup group) {
        List<PermutationGroup> factors =
                group.orbits().stream().map(group::restrictedTo).toList();
        BigInteger order = factors.stream().map(PermutationGroup::order).reduce(BigInteger.ONE, BigInteger::multiply);
        if (factors.size() == 1 || !order.equals(group.order())) {
            return false;
        }
        Map<List<Integer>, BigInteger> product = Map.of(List.of(), BigInteger.ONE);
        for (PermutationGroup factor : factors) {
            Map<List<Integer>, BigInteger> next = new HashMap<>();
            for (Map.Entry<List<Integer>, BigInteger> right :
                    count(factor, checkpoint).entrySet()) {
                checkpoint.run();
                product.forEach((left, count) -> {
                    List<Integer> type = new ArrayList<>(left);
                    type.addAll(right.getKey());
                    type.sort(Comparator.reverseOrder());
                    next.merge(List.copyOf(type), count.multiply(right.getValue()), BigInteger::add);
                });
            }
            product = next;
        }
        counts.putAll(product);
        return true;
    }

    /**
     * Counts the products "an element of the group, then {@code last}" by following their cycles. The group fixes every
     * point whose image is settled, and all those images but {@code point}. So the stabiliser of {@code point}
     * conjugates the coset to itself, and one image of the point stands for its whole orbit.
     */
    private void countCoset(PermutationGroup group, Permutation last, int point, BigInteger weight) {
        checkpoint.run();
        if (group.order().compareTo(LISTED) <= 0) {
            for (Permutation element : group.elements()) {
                counts.merge(element.then(last).cycleType(), weight, BigInteger::add);
            }
            return;
        }
        StabiliserChain<Permutation> chain = group.chainFrom(point);
        StabiliserChain.Level<Permutation> top = chain.levels().get(0);
        if (top.point() != point) {
            countCoset(group, last, nextMoved(group, last, point), weight);
            return;
        }
        PermutationGroup stabiliser = PermutationGroup.ofChain(group.degree(), chain.firstStabiliser());
        int[] orbitSizeAtLeastPoint = new int[group.degree()];
        for (int[] orbit : stabiliser.orbits()) {
            orbitSizeAtLeastPoint[orbit[0]] = orbit.length;
        }
        for (Permutation step : top.transversal()) {
            Permutation next = step.then(last);
            int image = next.image(point);
            if (orbitSizeAtLeastPoint[image] > 0) {
                countCoset(stabiliser, next, image, weight.multiply(BigInteger.valueOf(orbitSizeAtLeastPoint[image])));
            }
        }
    }

    /** The first point that the group moves along the cycle through {@code start}, else the first it moves at all. */
    private static int nextMoved(PermutationGroup group, Permutation last, int start) {
        boolean[] moved = new boolean[group.degree()];
        for (int[] orbit : group.orbits()) {
            Arrays.stream(orbit).forEach(point -> moved[point] = orbit.length > 1);
        }
        for (int point = last.image(start); point != start; point = last.image(point)) {
            if (moved[point]) {
                return point;
            }
        }
        int point = 0;
        while (!moved[point]) {
            point++;
        }
        return point;
    }

    private static int compare(List<Integer> left, List<Integer> right) {
        for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
            int comparison = left.get(i).compareTo(right.get(i));
            if (comparison != 0) {
                return comparison;
            }
        }
        return left.size() - right.size();
    }
}
