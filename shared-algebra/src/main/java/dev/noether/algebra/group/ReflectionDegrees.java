package dev.noether.algebra.group;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.ModularMatrices;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.internal.orbit.ModularOrbits;
import dev.noether.algebra.internal.orbit.TupleSet;
import dev.noether.algebra.linear.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Recognises a reflection group without listing it. If n invariants have a Jacobian that is not zero and degrees that
 * multiply to the order, they generate the ring (Kemper 1996). Power sums over short orbits of forms are tried.
 */
final class ReflectionDegrees {
    private static final int[] ORBIT_LIMITS = {300, 20_000};

    private ReflectionDegrees() {}

    /** The degrees of the basic invariants, none above the bound. An empty answer proves nothing. */
    static <E> Optional<List<Integer>> find(
            List<Matrix<E>> generators, Reduction<E> reduction, BigInteger order, int bound, Progress progress) {
        int n = generators.get(0).rowCount();
        List<int[][]> reduced =
                generators.stream().map(g -> reduction.applyToRows(g.rows())).toList();
        List<int[]> seeds = new ArrayList<>(List.of(ModularMatrices.identity(n)));
        seeds.add(new int[n]);
        Arrays.fill(seeds.get(n), 1);
        for (int limit : ORBIT_LIMITS) {
            List<TupleSet> orbits = new ArrayList<>();
            for (int[] seed : seeds) {
                progress.checkpoint();
                if (orbits.stream().allMatch(orbit -> orbit.find(seed) < 0)) {
                    ModularOrbits.of(seed, reduced, reduction.prime(), limit).ifPresent(orbits::add);
                }
            }
            List<Integer> degrees = independentDegrees(orbits, n, reduction.prime(), order, bound);
            if (degrees.size() == n && MolienSeries.product(degrees).equals(order)) {
                return Optional.of(degrees);
            }
        }
        return Optional.empty();
    }

    private static List<Integer> independentDegrees(
            List<TupleSet> orbits, int n, int prime, BigInteger order, int bound) {
        int[][] point =
                new Random(1).ints(n, 0, prime).mapToObj(x -> new int[] {x}).toArray(int[][]::new);
        ModularEchelon jacobian = new ModularEchelon(prime, n);
        List<Integer> degrees = new ArrayList<>();
        for (int d = 1; d <= bound && degrees.size() < n; d++) {
            if (MolienSeries.product(degrees)
                            .multiply(BigInteger.valueOf(d).pow(n - degrees.size()))
                            .compareTo(order)
                    > 0) {
                break;
            }
            for (TupleSet orbit : orbits) {
                int[][] forms = new int[orbit.size()][];
                Arrays.setAll(forms, orbit::get);
                int[] powers = new int[forms.length];
                for (int k = 0; k < forms.length; k++) {
                    powers[k] = Residues.power(ModularMatrices.combineRows(forms[k], point, prime)[0], d - 1L, prime);
                }
                if (jacobian.add(ModularMatrices.combineRows(powers, forms, prime))) {
                    degrees.add(d);
                }
            }
        }
        return degrees;
    }
}
