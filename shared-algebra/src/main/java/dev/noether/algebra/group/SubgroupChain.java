package dev.noether.algebra.group;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.Primes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/** A chain of subgroups of a listed group with small indices, built upwards by the least step among some tried. */
final class SubgroupChain {
    private static final int TRIALS = 40;

    private SubgroupChain() {}

    /** For each step from H up to K, one element r of every coset Hr in K. */
    static List<List<Integer>> transversals(ElementTable table, Progress progress) {
        List<List<Integer>> transversals = new ArrayList<>();
        List<int[]> words = new ArrayList<>();
        Random random = new Random(1);
        BitSet subgroup = table.closure(words, 1);
        while (subgroup.cardinality() < table.size()) {
            int[] best = {};
            int bestOrder = table.size() + 1;
            for (int trial = 0; trial < TRIALS && bestOrder > 2 * subgroup.cardinality(); trial++) {
                progress.checkpoint();
                int element = subgroup.nextClearBit(random.nextInt(table.size()));
                int[] word = table.word(
                        leastStep(table, subgroup, element < table.size() ? element : subgroup.nextClearBit(0)));
                words.add(word);
                int order = table.closure(words, bestOrder).cardinality();
                words.remove(words.size() - 1);
                if (order < bestOrder) {
                    best = word;
                    bestOrder = order;
                }
            }
            words.add(best);
            BitSet larger = table.closure(words, bestOrder);
            transversals.add(cosetRepresentatives(table, subgroup, larger));
            subgroup = larger;
        }
        return transversals;
    }

    /** A power of the element outside the subgroup that has a prime power inside. */
    private static int leastStep(ElementTable table, BitSet subgroup, int element) {
        int[] word = table.word(element);
        List<Integer> powers = new ArrayList<>(List.of(0));
        for (int power = element; !subgroup.get(power); power = table.times(power, word)) {
            powers.add(power);
        }
        return powers.get(powers.size() / Primes.divisors(powers.size())[0]);
    }

    private static List<Integer> cosetRepresentatives(ElementTable table, BitSet subgroup, BitSet group) {
        List<Integer> representatives = new ArrayList<>();
        BitSet uncovered = (BitSet) group.clone();
        for (int next = 0; next >= 0; next = uncovered.nextSetBit(next)) {
            representatives.add(next);
            int[] word = table.word(next);
            subgroup.stream().forEach(member -> uncovered.clear(table.times(member, word)));
        }
        return representatives;
    }
}
