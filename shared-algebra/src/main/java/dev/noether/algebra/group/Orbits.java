package dev.noether.algebra.group;

import dev.noether.algebra.internal.orbit.Orbit;
import java.util.List;
import java.util.stream.IntStream;

/** Orbits of permutations on points. */
final class Orbits {
    private Orbits() {}

    /** Each ascending, by their least points. */
    static List<int[]> of(int degree, List<Permutation> generators) {
        List<Integer> points = IntStream.range(0, degree).boxed().toList();
        return Orbit.all(points, generators, Orbits::move).stream()
                .map(orbit ->
                        orbit.stream().mapToInt(Integer::intValue).sorted().toArray())
                .toList();
    }

    static boolean[] reachedFrom(int point, int degree, List<Permutation> generators) {
        boolean[] reached = new boolean[degree];
        Orbit.of(point, generators, Orbits::move).forEach(image -> reached[image] = true);
        return reached;
    }

    private static int move(int point, Permutation permutation) {
        return permutation.image(point);
    }
}
