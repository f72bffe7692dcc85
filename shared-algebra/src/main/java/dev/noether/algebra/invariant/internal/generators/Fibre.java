package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.invariant.internal.FiniteAction;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.Invariant;
import dev.noether.algebra.invariant.internal.InvariantSource;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.invariant.internal.Sample;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The invariants of a permutation group modulo the symmetric polynomials, by their values at the arrangements of the
 * n-th roots of unity (Borie and Thiéry 2011). There all elementary symmetric polynomials vanish but the last, which is
 * constant. So degree d continues degree d - n, and no space has a dimension above the number of points: one for each
 * double coset of the group and the rotation. Reaching the dimension that the series gives proves that a degree is
 * generated, and the last degree is that of the last secondary invariant.
 */
final class Fibre<E> {
    /** The work grows with the cube of the number of points, and normal forms are cheap for a small group. */
    private static final int MAX_POINTS = 1_500;

    private static final int POINTS_PER_ELEMENT = 25;

    private final PermutationGroup group;
    private final int n;
    private final PowerSeries molien;
    private final Reduction<E> reduction;
    private final Modulus modulus;
    private final Progress progress;
    private final Random random = new Random(1);

    /** The values of the generators, by degree. */
    private final SortedMap<Integer, List<int[]>> generators = new TreeMap<>();

    /** A basis of the values of each degree so far. */
    private final List<List<int[]>> bases = new ArrayList<>();

    private Fibre(PermutationGroup group, PowerSeries molien, Reduction<E> reduction, Progress progress) {
        this.group = group;
        this.n = group.degree();
        this.molien = molien;
        this.reduction = reduction;
        this.modulus = new Modulus(reduction.prime());
        this.progress = progress;
    }

    /** For a permutation group of small index, in characteristic 0. */
    static <E> Optional<Fibre<E>> of(LinearGroup<E> group, PowerSeries molien, Progress progress) {
        return group.asPermutations().filter(Fibre::hasFewPoints).flatMap(permutations -> Numbers.of(group.field())
                .map(numbers -> new Fibre<>(
                        permutations,
                        molien,
                        numbers.reduction(FiniteAction.definingNumbers(group), group.dimension()),
                        progress)));
    }

    private static boolean hasFewPoints(PermutationGroup group) {
        double arrangements =
                IntStream.range(1, group.degree()).asDoubleStream().reduce(1, (a, b) -> a * b);
        double order = group.order().doubleValue();
        return arrangements / order <= Math.min(MAX_POINTS, POINTS_PER_ELEMENT * order);
    }

    /** Adds the generators of higher degrees to those up to degree n. A random check says that each is needed. */
    GeneratingSet<E> complete(List<Polynomial<E>> low, InvariantSource<E> source, int maxDegree) {
        Sample<E> sample = points();
        Polynomial<Rational> secondaries = molien.numeratorOver(
                        IntStream.rangeClosed(1, n).boxed().toList())
                .orElseThrow();
        List<ModularEchelon> spans = Stream.generate(() -> new ModularEchelon(sample.prime(), sample.size()))
                .limit(n)
                .toList();
        List<Polynomial<E>> found = new ArrayList<>(low);
        low.forEach(f -> generatorsOf((int) f.degree()).add(sample.values(f)));
        int[] one = IntStream.range(0, sample.size()).map(point -> 1).toArray();
        spans.get(0).add(one);
        bases.add(List.of(one));
        for (int degree = 1; degree <= secondaries.degree(); degree++) {
            List<int[]> basis = new ArrayList<>(degree < n ? List.of() : bases.get(degree - n));
            bases.add(basis);
            ModularEchelon span = spans.get(degree % n);
            int dimension = basis.size()
                    + secondaries.coefficientOf(Monomial.of(degree)).numerator().intValueExact();
            Predicate<int[]> enlarges = values -> basis.size() < dimension && span.add(values) && basis.add(values);
            addProducts(degree, sample, enlarges);
            if (basis.size() < dimension && degree > maxDegree) {
                return new GeneratingSet<>(found, Proof.PROBABLE, false);
            }
            for (Iterator<Invariant<E>> candidates = source.spanningModuloProducts(degree);
                    basis.size() < dimension; ) {
                Invariant<E> candidate = candidates.next();
                int[] values = candidate.values(sample);
                if (enlarges.test(values)) {
                    generatorsOf(degree).add(values);
                    found.add(Primitive.of(candidate.polynomial()));
                }
            }
            if (degree > n) {
                progress.report("degree " + degree + " of at most " + secondaries.degree() + ": " + found.size()
                        + " generators so far");
            }
        }
        return new GeneratingSet<>(found, Proof.PROBABLE);
    }

    private List<int[]> generatorsOf(int degree) {
        return generators.computeIfAbsent(degree, d -> new ArrayList<>());
    }

    /** A random product enlarges the span unless all products of its kind lie in it, so almost none is tried in vain. */
    private void addProducts(int degree, Sample<E> sample, Predicate<int[]> enlarges) {

        generators.headMap(degree + 1).forEach((low, factors) -> {
            while (enlarges.test(
                    sample.product(combination(factors, sample), combination(bases.get(degree - low), sample)))) {
                progress.checkpoint();
            }
        });
    }

    private int[] combination(List<int[]> rows, Sample<E> sample) {
        long[] sums = new long[sample.size()];
        rows.forEach(row -> modulus.addMultiple(sums, row, modulus.reduce(random.nextInt())));
        return Arrays.stream(sums).mapToInt(modulus::residue).toArray();
    }

    private Sample<E> points() {
        BiFunction<Permutation, Permutation, Permutation> action = (coset, next) -> {
            progress.checkpoint();
            return group.leastInCoset(coset.then(next));
        };
        List<Permutation> cosets = Orbit.of(
                group.leastInCoset(Permutation.identity(n)),
                PermutationGroup.symmetric(n).generators(),
                action);
        List<List<Permutation>> rays =
                Orbit.all(cosets, PermutationGroup.cyclic(n).generators(), action);
        int root = reduction.target().rootOfUnity(n);
        return Sample.at(
                reduction,
                IntStream.range(0, n)
                        .mapToObj(v -> rays.stream()
                                .mapToInt(ray -> Residues.power(root, ray.get(0).image(v), reduction.prime()))
                                .toArray())
                        .toArray(int[][]::new));
    }
}
