package dev.noether.algebra.invariant.internal.diagonal;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.polynomial.Monomial;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Kemper's criterion for a diagonal group. The common zeros of the invariants of some degrees are coordinate
 * subspaces, so parameters of given degrees exist, over an infinite field, just when every set of k variables carries
 * invariant monomials in k of the degrees.
 */
public final class SupportCriterion implements Predicate<List<Integer>> {
    private static final int MAX_CHARACTERS = 16;

    /** For the generators' degrees that occur on a set of variables, the size of the largest such set. */
    private final Map<DegreeMonoid, Integer> demands = new LinkedHashMap<>();

    /** The sums of some degrees, listed as far as they are asked for. */
    private static final class DegreeMonoid {
        private final int[] generators;
        private final BitSet members = new BitSet();
        private int known;

        DegreeMonoid(Set<Integer> generators) {
            this.generators =
                    generators.stream().mapToInt(Integer::intValue).sorted().toArray();
            members.set(0);
        }

        boolean contains(int degree) {
            for (; known < degree; known++) {
                for (int i = 0; i < generators.length && generators[i] <= known + 1 && !members.get(known + 1); i++) {
                    members.set(known + 1, members.get(known + 1 - generators[i]));
                }
            }
            return members.get(degree);
        }
    }

    private SupportCriterion(int[] characters, int count, List<Monomial> generators, Progress progress) {
        Map<Integer, Set<Integer>> degreesBySupport = new HashMap<>();
        for (Monomial generator : generators) {
            int support = IntStream.range(0, characters.length)
                    .filter(v -> generator.exponent(v) > 0)
                    .map(v -> 1 << characters[v])
                    .reduce(0, (a, b) -> a | b);
            degreesBySupport.computeIfAbsent(support, s -> new HashSet<>()).add((int) generator.degree());
        }
        Map<Set<Integer>, DegreeMonoid> monoids = new HashMap<>();
        for (int set = 1; set < 1 << count; set++) {
            progress.checkpoint();
            int chosen = set;
            Set<Integer> degrees = new HashSet<>();
            degreesBySupport.forEach((support, own) -> degrees.addAll((support & ~chosen) == 0 ? own : Set.of()));
            int size = (int) Arrays.stream(characters)
                    .filter(c -> (chosen >> c & 1) == 1)
                    .count();
            demands.merge(monoids.computeIfAbsent(degrees, DegreeMonoid::new), size, Math::max);
        }
    }

    /** None where the variables have too many different weights for all sets of them to be listed. */
    public static Optional<SupportCriterion> of(DiagonalAction action, Progress progress) {
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        int[] characters = new int[action.dimension()];
        for (int v = 0; v < characters.length; v++) {
            int variable = v;
            List<Integer> weights =
                    action.weights().stream().map(row -> row.get(variable)).toList();
            characters[v] = numbers.computeIfAbsent(weights, added -> numbers.size());
        }
        return numbers.size() > MAX_CHARACTERS
                ? Optional.empty()
                : Optional.of(
                        new SupportCriterion(characters, numbers.size(), ZeroSums.minimal(action, progress), progress));
    }

    @Override
    public boolean test(List<Integer> degrees) {
        return demands.entrySet().stream()
                .allMatch(demand ->
                        degrees.stream().filter(demand.getKey()::contains).count() >= demand.getValue());
    }
}
