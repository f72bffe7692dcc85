package dev.noether.algebra.groebner.internal.monomial;

import dev.noether.algebra.Progress;
import dev.noether.algebra.polynomial.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Measures a proper monomial ideal I by splitting it into I + (p) and I : p for a power p of a variable, and into
 * parts in disjoint variables (Bigatti 1997).
 */
final class Pivoting<T> {
    /** How a quantity behaves under the two splittings. */
    interface Measure<T> {
        T ofZeroIdeal();

        T ofPrincipal(Monomial generator);

        T ofDisjoint(T a, T b);

        T ofSplit(T sum, Monomial pivot, T colon);
    }

    private static final long MOST_KNOWN_EXPONENTS = 60_000_000;
    private static final int LEAST_COST = 100;

    private final int variableCount;
    private final Measure<T> measure;
    private final Progress progress;
    private final Map<Set<Monomial>, T> known = new HashMap<>();
    private long knownExponents;

    Pivoting(int variableCount, Measure<T> measure, Progress progress) {
        this.variableCount = variableCount;
        this.measure = measure;
        this.progress = progress;
    }

    T measure(List<Monomial> minimalGenerators) {
        progress.checkpoint();
        T value = measure.ofZeroIdeal();
        for (List<Monomial> part : Supports.disjointParts(variableCount, minimalGenerators, Supports::of)) {
            value = measure.ofDisjoint(value, part.size() == 1 ? measure.ofPrincipal(part.get(0)) : remembered(part));
        }
        return value;
    }

    /** Sparse ideals in many variables meet the same parts again and again. */
    private T remembered(List<Monomial> generators) {
        Set<Monomial> key = Set.copyOf(generators);
        T value = known.get(key);
        if (value == null) {
            value = split(generators);
            knownExponents += (long) generators.size() * Math.max(variableCount, LEAST_COST);
            if (knownExponents > MOST_KNOWN_EXPONENTS) {
                known.clear();
                knownExponents = 0;
            }
            known.put(key, value);
        }
        return value;
    }

    private T split(List<Monomial> generators) {
        Monomial pivot = pivot(generators);
        List<Monomial> sum = new ArrayList<>(List.of(pivot));
        List<Monomial> colon = new ArrayList<>();
        for (Monomial generator : generators) {
            if (!pivot.divides(generator)) {
                sum.add(generator);
            }
            colon.add(generator.isCoprimeTo(pivot) ? generator : generator.divide(generator.gcd(pivot)));
        }
        return measure.ofSplit(measure(sum), pivot, measure(MonomialIdeal.minimal(colon)));
    }

    /** The median power of a most frequent variable. Pure powers are left out, so the pivot is not in the ideal. */
    private Monomial pivot(List<Monomial> generators) {
        List<Monomial> mixed =
                generators.stream().filter(m -> Supports.of(m).length > 1).toList();
        int[] counts = new int[variableCount];
        for (Monomial monomial : mixed) {
            for (int v = 0; v < counts.length; v++) {
                counts[v] += Integer.signum(monomial.exponent(v));
            }
        }
        int most = Arrays.stream(counts).max().orElseThrow();
        // The middle one of equals cuts a chain of generators in half.
        int variable = median(IntStream.range(0, counts.length).filter(v -> counts[v] == most));
        int exponent = median(mixed.stream().mapToInt(m -> m.exponent(variable)).filter(e -> e > 0));
        return Monomial.ofVariable(counts.length, variable, exponent);
    }

    private static int median(IntStream values) {
        int[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
