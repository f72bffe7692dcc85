package dev.noether.algebra.invariant.internal.modular;

import dev.noether.algebra.Proof;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.invariant.internal.Bases;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The elementary symmetric polynomials of a permutation group's orbits, which serve in every characteristic. */
record SymmetricGenerators<E>(PermutationGroup group, Bases<E> bases) {
    /** Up to a degree, ascending. */
    List<Polynomial<E>> elementary(int maxDegree) {
        return IntStream.rangeClosed(1, Math.min(maxDegree, group.degree()))
                .boxed()
                .flatMap(degree -> group.orbits().stream()
                        .filter(orbit -> degree <= orbit.length)
                        .map(orbit -> elementary(orbit, degree)))
                .toList();
    }

    private Polynomial<E> elementary(int[] orbit, int degree) {
        int n = group.degree();
        int[] exponents = new int[n];
        Arrays.stream(orbit).limit(degree).forEach(v -> exponents[v] = 1);
        return bases.orbitSum(
                exponents,
                orbit.length == 1
                        ? List.of()
                        : List.of(Permutation.cycle(n, orbit), Permutation.cycle(n, orbit[0], orbit[1])));
    }

    long degreeSum() {
        return group.orbits().stream()
                .mapToLong(orbit -> orbit.length * (orbit.length + 1L) / 2)
                .sum();
    }

    /** For a product of symmetric groups; and for An, with the positive half of the Vandermonde determinant. */
    Optional<GeneratingSet<E>> generators(int maxDegree) {
        int n = group.degree();
        if (bases.group().isReflectionGroup()) {
            List<Polynomial<E>> low = elementary(maxDegree);
            return Optional.of(new GeneratingSet<>(low, Proof.PROVED, low.size() == n));
        }
        if (!group.isAlternating()) {
            return Optional.empty();
        }
        List<Polynomial<E>> low = new ArrayList<>(elementary(maxDegree));
        if (maxDegree >= n * (n - 1) / 2) {
            low.add(bases.orbitSum(IntStream.range(0, n).map(i -> n - 1 - i).toArray(), group.generators()));
        }
        return Optional.of(new GeneratingSet<>(low, Proof.PROVED, low.size() > n));
    }
}
