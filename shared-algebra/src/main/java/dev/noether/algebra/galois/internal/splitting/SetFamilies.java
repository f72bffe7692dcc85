package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.Progress;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.internal.orbit.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for a short orbit of a subgroup on sets of points that the group does not keep. */
public final class SetFamilies {
    private static final int LARGEST_SET = 12;
    private static final int TRIES = 40;

    private SetFamilies() {}

    /** One of the smallest sets found with at most so many images; unions of cycles have few. */
    static Optional<List<Integer>> find(
            Group group, Group subgroup, int[] points, int limit, Random random, Progress progress) {
        for (int size = 1; size <= Math.min(LARGEST_SET, points.length / 2); size++) {
            List<Integer> best = List.of();
            int shortest = limit;
            for (int attempt = 0; attempt < TRIES; attempt++) {
                progress.checkpoint();
                List<Integer> set = unionOfCycles(subgroup.random(random), points, size, random);
                Points<List<Integer>> orbit = new Points<>();
                if (set.size() == size
                        && new Orbit<>(set, subgroup.generators(), SetFamilies::image, orbit).exploreUpTo(shortest)) {
                    shortest = orbit.size() - 1;
                    if (isKept(orbit.asList(), group)) {
                        shortest = best.isEmpty() ? limit : shortest;
                    } else {
                        best = set;
                    }
                }
            }
            if (!best.isEmpty()) {
                return Optional.of(best);
            }
        }
        return Optional.empty();
    }

    /** Ascending. */
    public static List<Integer> image(List<Integer> set, Permutation element) {
        Integer[] image = new Integer[set.size()];
        Arrays.setAll(image, i -> element.image(set.get(i)));
        Arrays.sort(image);
        return List.of(image);
    }

    /** All sets of this size among the first points. */
    static Stream<List<Integer>> all(int points, int size) {
        return size == 0
                ? Stream.of(List.of())
                : IntStream.range(size - 1, points).boxed().flatMap(last -> all(last, size - 1)
                        .map(set -> Stream.concat(set.stream(), Stream.of(last)).toList()));
    }

    private static boolean isKept(List<List<Integer>> family, Group group) {
        Set<List<Integer>> members = new HashSet<>(family);
        return family.stream()
                .allMatch(set -> group.generators().stream().allMatch(g -> members.contains(image(set, g))));
    }

    private static List<Integer> unionOfCycles(Permutation element, int[] points, int size, Random random) {
        int order = element.order().intValueExact();
        int[] divisors = IntStream.rangeClosed(1, Math.min(order, size + 1))
                .filter(d -> order % d == 0)
                .toArray();
        List<int[]> cycles =
                new ArrayList<>(Permutations.power(element, order / divisors[random.nextInt(divisors.length)])
                        .cycles());
        Collections.shuffle(cycles, random);
        Set<Integer> set = new TreeSet<>();
        for (int[] cycle : cycles) {
            if (set.size() + cycle.length <= size && Arrays.binarySearch(points, cycle[0]) >= 0) {
                Arrays.stream(cycle).forEach(set::add);
            }
        }
        return List.copyOf(set);
    }
}
