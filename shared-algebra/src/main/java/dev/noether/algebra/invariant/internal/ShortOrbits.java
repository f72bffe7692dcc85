package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.arithmetic.ModularMatrices;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.internal.orbit.ModularOrbits;
import dev.noether.algebra.internal.orbit.TupleSet;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Orbits of linear forms with small integer coefficients, simple forms and short orbits first. The d-th powers of
 * forms span degree d, so the power sums over enough orbits span its invariants.
 */
final class ShortOrbits<E> {
    /** Variables, then their sums and differences, are tried under each limit on the length of an orbit in turn. */
    private static final int[] LIMITS = {250, 2_500, 25_000};

    private static final int LONGEST = 1_000_000;
    private static final int RANDOM_FORMS = 20_000;

    private final LinearGroup<E> group;
    private final PolynomialRing<E> ring;
    private final int prime;
    private final List<int[][]> generators;
    private final Progress progress;
    private final List<List<Orbit>> rounds = new ArrayList<>();
    private final Random random = new Random(1);

    private record Orbit(List<Integer> form, TupleSet residues) {}

    ShortOrbits(LinearGroup<E> group, PolynomialRing<E> ring, Reduction<E> reduction, Progress progress) {
        this.group = group;
        this.ring = ring;
        this.prime = reduction.prime();
        this.generators = group.generators().stream()
                .map(g -> reduction.applyToRows(g.rows()))
                .toList();
        this.progress = progress;
    }

    Iterator<Invariant<E>> powerSums(int degree) {
        Iterator<Orbit> orbits =
                Iterators.flatten(IntStream.range(0, RANDOM_FORMS).iterator(), k -> round(k).iterator());
        return Iterators.present(
                orbits,
                orbit -> Optional.of(new PowerSum<>(group, ring, orbit.form(), orbit.residues(), degree, progress)));
    }

    private List<Orbit> round(int number) {
        if (number == rounds.size()) {
            List<Orbit> found = new ArrayList<>();
            rounds.add(found);
            boolean simple = number < 2 * LIMITS.length;
            for (int[] form : !simple ? List.of(randomForm(number)) : number % 2 == 0 ? variables() : pairs()) {
                progress.checkpoint();
                int[] residues =
                        Arrays.stream(form).map(c -> Math.floorMod(c, prime)).toArray();
                if (rounds.stream()
                        .flatMap(List::stream)
                        .allMatch(known -> known.residues().find(residues) < 0)) {
                    ModularOrbits.of(residues, generators, prime, simple ? LIMITS[number / 2] : LONGEST)
                            .ifPresent(orbit -> found.add(
                                    new Orbit(Arrays.stream(form).boxed().toList(), orbit)));
                }
            }
            found.sort(Comparator.comparingInt(orbit -> orbit.residues().size()));
        }
        return rounds.get(number);
    }

    private List<int[]> variables() {
        return List.of(ModularMatrices.identity(ring.variableCount()));
    }

    private List<int[]> pairs() {
        int n = ring.variableCount();
        List<int[]> forms = new ArrayList<>();
        for (int weight : new int[] {1, -1, 2, -2}) {
            for (int i = 0; i < n; i++) {
                for (int j = Math.abs(weight) == 1 ? i + 1 : 0; j < n; j++) {
                    if (i != j) {
                        int[] form = new int[n];
                        form[i] = 1;
                        form[j] = weight;
                        forms.add(form);
                    }
                }
            }
        }
        return forms;
    }

    /** The range grows, so that every polynomial condition is escaped in the end. */
    private int[] randomForm(int number) {
        int height = (int) Math.sqrt(number / 2.0);
        return random.ints(ring.variableCount(), -height, height + 1).toArray();
    }
}
