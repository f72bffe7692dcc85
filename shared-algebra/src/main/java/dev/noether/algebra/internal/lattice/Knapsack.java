package dev.noether.algebra.internal.lattice;

import dev.noether.algebra.Progress;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Finds the subsets of some items whose values have small sums modulo large numbers (van Hoeij 2002). A lattice holds
 * the indicator vector of every such subset, and shrinks as congruences are fed to it a few bits each (van Hoeij and
 * Novocin 2010).
 */
public final class Knapsack {
    /** Over each subset sought, the values add up to a residue that lies this many bits below half the modulus. */
    public record Congruence(List<BigInteger> values, BigInteger modulus, double spareBits) {}

    private static final int LEAST_FEED = 12;
    private static final int MOST_FEED = 28;
    private static final int IDLE_CONGRUENCES = 2;
    private static final double LOVASZ = 0.99;

    private final int items;
    /** What an item counts in the lattice: as much as rounding the values can add to a sum. */
    private final long weight;

    private final List<BigInteger[]> basis = new ArrayList<>();
    private final Progress progress;

    public Knapsack(int items, Progress progress) {
        this.items = items;
        this.weight = items / 2 + 2L;
        this.progress = progress;
        for (int i = 0; i < items; i++) {
            BigInteger[] unit = new BigInteger[items];
            Arrays.fill(unit, BigInteger.ZERO);
            unit[i] = BigInteger.valueOf(weight);
            basis.add(unit);
        }
    }

    /** The spare bits without which a congruence is of no use. */
    public int leastSpareBits() {
        return LEAST_FEED + Long.SIZE - Long.numberOfLeadingZeros(weight);
    }

    /** Takes congruences while they tell something new. Every subset sought is a union of the classes returned. */
    public List<List<Integer>> classes(Supplier<Congruence> congruences) {
        for (int idle = 0, taken = 0; idle < IDLE_CONGRUENCES && basis.size() > 1 && taken < 2 * items + 8; taken++) {
            idle = impose(congruences.get()) ? 0 : idle + 1;
        }
        Map<List<BigInteger>, List<Integer>> byColumn = new LinkedHashMap<>();
        for (int item = 0; item < items; item++) {
            List<BigInteger> column = new ArrayList<>();
            for (BigInteger[] row : basis) {
                column.add(row[item]);
            }
            byColumn.computeIfAbsent(column, key -> new ArrayList<>()).add(item);
        }
        return List.copyOf(byColumn.values());
    }

    private boolean impose(Congruence congruence) {
        int bits = (int) Math.min(congruence.spareBits(), leastSpareBits() - LEAST_FEED + MOST_FEED);
        if (bits < leastSpareBits()) {
            return false;
        }
        long[] sums = sums(congruence, bits);
        int width = basis.get(0).length;
        if (IntStream.range(0, sums.length).allMatch(i -> Math.abs((double) sums[i]) <= 4 * length(basis.get(i)))) {
            return false;
        }
        for (int i = 0; i < sums.length; i++) {
            basis.set(i, Arrays.copyOf(basis.get(i), width + 1));
            basis.get(i)[width] = BigInteger.valueOf(sums[i]);
        }
        BigInteger[] modulus = new BigInteger[width + 1];
        Arrays.fill(modulus, BigInteger.ZERO);
        modulus[width] = BigInteger.ONE.shiftLeft(bits);
        basis.add(0, modulus);
        FloatingReduction.reduce(basis, width + 1, LOVASZ, progress);
        int kept = new GramSchmidt(basis, width + 1).spanningUpTo((double) weight * Math.sqrt(width + 1.0));
        basis.subList(kept, basis.size()).clear();
        return true;
    }

    /** For each vector of the basis, the leading bits of its sum as a fraction of the modulus, nearest to zero. */
    private long[] sums(Congruence congruence, int bits) {
        long[] sums = new long[basis.size()];
        for (int item = 0; item < items; item++) {
            BigInteger value = congruence.values().get(item).mod(congruence.modulus());
            long rounded =
                    (value.shiftLeft(bits + 1).divide(congruence.modulus()).longValue() + 1) / 2;
            for (int i = 0; i < sums.length; i++) {
                sums[i] += basis.get(i)[item].longValueExact() / weight * rounded;
            }
        }
        Arrays.setAll(sums, i -> sums[i] << (Long.SIZE - bits) >> (Long.SIZE - bits));
        return sums;
    }

    private static double length(BigInteger[] vector) {
        return Math.sqrt(LatticeReduction.dot(vector, vector).doubleValue());
    }
}
