package dev.noether.algebra.groebner.internal.monomial;

import dev.noether.algebra.Progress;
import dev.noether.algebra.polynomial.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The codimension of a monomial ideal is the least number of variables that meet the support of every generator. That
 * problem is NP-hard; this is branch and bound with the usual reductions.
 */
final class HittingSet {
    private final int variableCount;
    private final Progress progress;

    private HittingSet(int variableCount, Progress progress) {
        this.variableCount = variableCount;
        this.progress = progress;
    }

    static int leastSize(int variableCount, List<Monomial> nonconstant, Progress progress) {
        List<int[]> supports = nonconstant.stream().map(Supports::of).toList();
        return new HittingSet(variableCount, progress).least(supports, variableCount);
    }

    /** The least size, or the bound if that is smaller. */
    private int least(List<int[]> given, int bound) {
        List<int[]> sets = given;
        int size = 0;
        while (!sets.isEmpty()) {
            progress.checkpoint();
            BitSet forced = new BitSet();
            sets.stream().filter(set -> set.length == 1).forEach(set -> forced.set(set[0]));
            BitSet needless = forced.isEmpty() ? dominated(sets) : new BitSet();
            if (forced.isEmpty() && needless.isEmpty()) {
                break;
            }
            size += forced.cardinality();
            sets = without(missedBy(sets, forced), needless);
        }
        List<List<int[]>> parts = Supports.disjointParts(variableCount, sets, set -> set);
        int[] estimates = parts.stream().mapToInt(HittingSet::disjointCount).toArray();
        size += Arrays.stream(estimates).sum();
        for (int i = 0; i < estimates.length && size < bound; i++) {
            size -= estimates[i];
            size += branch(parts.get(i), bound - size);
        }
        return Math.min(size, bound);
    }

    private int branch(List<int[]> sets, int bound) {
        int[] counts = new int[variableCount];
        int busiest = 0;
        for (int[] set : sets) {
            for (int v : set) {
                counts[v]++;
                busiest = counts[v] > counts[busiest] ? v : busiest;
            }
        }
        BitSet chosen = new BitSet();
        chosen.set(busiest);
        return least(without(sets, chosen), 1 + least(missedBy(sets, chosen), bound - 1));
    }

    /** Variables that never occur without some other, which can stand in for them. */
    private BitSet dominated(List<int[]> sets) {
        int[][] companions = new int[variableCount][];
        for (int[] set : sets) {
            for (int v : set) {
                if (companions[v] == null || companions[v].length > 1) {
                    companions[v] = companions[v] == null ? set : common(companions[v], set);
                }
            }
        }
        BitSet dominated = new BitSet();
        for (int v = 0; v < variableCount; v++) {
            for (int k = 0; companions[v] != null && k < companions[v].length; k++) {
                if (companions[v][k] != v && !dominated.get(companions[v][k])) {
                    dominated.set(v);
                }
            }
        }
        return dominated;
    }

    private static int[] common(int[] a, int[] b) {
        return Arrays.stream(a).filter(v -> Arrays.binarySearch(b, v) >= 0).toArray();
    }

    /** A lower bound: sets that share no variable each need their own. */
    private static int disjointCount(List<int[]> sets) {
        BitSet used = new BitSet();
        int count = 0;
        for (int[] set :
                sets.stream().sorted(Comparator.comparingInt(s -> s.length)).toList()) {
            if (!meets(set, used)) {
                Arrays.stream(set).forEach(used::set);
                count++;
            }
        }
        return count;
    }

    private static List<int[]> missedBy(List<int[]> sets, BitSet variables) {
        List<int[]> missed = new ArrayList<>(sets);
        missed.removeIf(set -> meets(set, variables));
        return missed;
    }

    private static List<int[]> without(List<int[]> sets, BitSet variables) {
        List<int[]> smaller = new ArrayList<>(sets);
        smaller.replaceAll(set -> meets(set, variables)
                ? Arrays.stream(set).filter(v -> !variables.get(v)).toArray()
                : set);
        return smaller;
    }

    private static boolean meets(int[] set, BitSet variables) {
        for (int v : set) {
            if (variables.get(v)) {
                return true;
            }
        }
        return false;
    }
}
