package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.GroebnerOptions;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.internal.arithmetic.ModularMatrices;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.invariant.internal.FiniteAction;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.InvariantSource;
import dev.noether.algebra.invariant.internal.PolynomialSpan;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Generators in characteristic 0 of a permutation group with a normal n-cycle, such as a dihedral group. Modulo a prime,
 * the group only scales and permutes the cycle's eigenvectors, so there the ideal of the generators splits by
 * characters and has a sparse Gröbner basis. An average in the original variables is known modulo that ideal from its
 * coefficients at the few invariant monomials of the cycle that lie outside.
 */
final class AffineSearch<E> {
    private final int n;
    private final Averages<E> averages;
    private final Progress progress;
    private final int prime;
    private final PolynomialRing<Integer> eigenring;
    private final DiagonalAction rotation;

    /** Averages over the stabiliser of a point, which permutes the eigenvectors. */
    private final InvariantSource<Integer> multipliers;

    /** Each variable in the eigenvectors. */
    private final int[][] forms;

    private GroebnerBasis<Integer> ideal;

    private AffineSearch(LinearGroup<E> group, Permutation cycle, PolynomialRing<E> ring, Progress progress) {
        this.n = group.dimension();
        this.progress = progress;
        averages = new Averages<>(group, ring, InvariantSource.of(group, ring, progress), progress);
        SmallPrimeField field = Numbers.of(group.field())
                .orElseThrow()
                .reduction(FiniteAction.definingNumbers(group), n)
                .target();
        prime = field.prime();
        eigenring = PolynomialRing.numbered(field, "y", n);
        rotation = DiagonalAction.cyclic(n, IntStream.range(0, n).boxed().toArray(Integer[]::new));
        List<Integer> points = Stream.iterate(0, cycle::image).limit(n).toList();
        int root = field.rootOfUnity(n);
        forms = IntStream.range(0, n)
                .mapToObj(v -> IntStream.range(0, n)
                        .map(j -> Residues.power(root, (long) points.indexOf(v) * j, prime))
                        .toArray())
                .toArray(int[][]::new);
        List<Permutation> scalings = group.asPermutations().orElseThrow().generators().stream()
                .map(g -> points.indexOf(g.image(points.get(1))) - points.indexOf(g.image(0)))
                .map(a -> Permutation.of(
                        IntStream.range(0, n).map(j -> Math.floorMod(a * j, n)).toArray()))
                .toList();
        multipliers = InvariantSource.of(
                LinearGroup.ofPermutations(field, PermutationGroup.of(n, scalings)), eigenring, progress);
        ideal = GroebnerBasis.ofReduced(eigenring, List.of(), Proof.PROVED);
    }

    /** An n-cycle commutes with its own powers only, so it is normal if it commutes with its conjugates. */
    static <E> Optional<AffineSearch<E>> of(LinearGroup<E> group, PolynomialRing<E> ring, Progress progress) {
        int n = group.dimension();
        return group.asPermutations()
                .filter(all -> !group.field().isFinite() && all.order().compareTo(BigInteger.valueOf((long) n * n)) < 0)
                .flatMap(all -> StreamSupport.stream(all.elements().spliterator(), false)
                        .filter(c -> c.cycleType().equals(List.of(n))
                                && all.generators().stream().allMatch(g -> c.conjugate(c.conjugate(g))
                                        .equals(c)))
                        .min(Comparator.naturalOrder()))
                .map(cycle -> new AffineSearch<>(group, cycle, ring, progress));
    }

    /** Ends when the ideal holds all monomials of a degree (King 2013). */
    GeneratingSet<E> run(int maxDegree) {
        List<Polynomial<E>> found = new ArrayList<>();
        List<Polynomial<Integer>> added = List.of();
        List<Monomial> outside = List.of(Monomial.one(n));
        for (int degree = 1; ; degree++) {
            ideal = ideal.extend(
                    added, GroebnerOptions.DEFAULT.withCertify(true).withMaxDegree(degree), progress.quiet());
            outside = nextOutside(outside);
            if (outside.isEmpty() || degree > maxDegree) {
                return new GeneratingSet<>(found, Proof.PROBABLE, outside.isEmpty());
            }
            List<Monomial> targets =
                    outside.stream().filter(m -> rotation.fixes(m.exponents())).toList();
            List<Polynomial<Integer>> classes = ideal.normalForms(
                    targets.stream()
                            .map(eigenring::monomial)
                            .map(multipliers::average)
                            .toList(),
                    progress.quiet());
            added = echelon(classes);
            found.addAll(pulledBack(degree, targets, classes, added));
            progress.report("degree " + degree + ": " + added.size() + " new; " + found.size() + " generators so far");
        }
    }

    /** The monomials of the next degree that are not in the ideal. */
    private List<Monomial> nextOutside(List<Monomial> lower) {
        List<Monomial> multiples = lower.stream()
                .flatMap(m -> IntStream.range(0, n).mapToObj(v -> m.multiply(Monomial.ofVariable(n, v, 1))))
                .distinct()
                .toList();
        List<Polynomial<Integer>> remainders =
                ideal.normalForms(multiples.stream().map(eigenring::monomial).toList(), progress.quiet());
        return IntStream.range(0, multiples.size())
                .filter(k -> !remainders.get(k).isZero())
                .mapToObj(multiples::get)
                .toList();
    }

    private List<Polynomial<Integer>> echelon(List<Polynomial<Integer>> classes) {
        PolynomialSpan<Integer> span = new PolynomialSpan<>(
                eigenring,
                classes.stream()
                        .flatMap(f -> f.monomials().stream())
                        .distinct()
                        .sorted(eigenring.order().reversed())
                        .toList());
        classes.stream().distinct().forEach(span::add);
        return span.basis();
    }

    /** Averages in the original variables whose classes are a basis. */
    private List<Polynomial<E>> pulledBack(
            int degree, List<Monomial> targets, List<Polynomial<Integer>> classes, List<Polynomial<Integer>> basis) {
        if (basis.isEmpty()) {
            return List.of();
        }
        List<Integer> used = IntStream.range(0, targets.size())
                .filter(k -> !classes.get(k).isZero())
                .boxed()
                .toList();
        int[][] coordinates = used.stream()
                .map(k -> basis.stream()
                        .mapToInt(b -> classes.get(k).coefficientOf(b.leadingMonomial()))
                        .toArray())
                .toArray(int[][]::new);
        TruncatedProducts products =
                new TruncatedProducts(used.stream().map(targets::get).toList(), forms, prime);
        return averages.independent(
                degree,
                basis.size(),
                prime,
                seed -> ModularMatrices.combineRows(products.coefficients(seed), coordinates, prime));
    }
}
