package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.invariant.internal.Invariant;
import dev.noether.algebra.invariant.internal.Sample;
import dev.noether.algebra.invariant.internal.generators.ProductBasis;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Generators modulo a prime, multidegree by multidegree: products of the earlier ones, and then projections, until their
 * values have the rank that the Molien-Weyl formula gives. What spans modulo a prime spans in characteristic 0.
 */
final class MultigradedSearch {
    static final int MAX_DIMENSION = 4_000;

    private final Space space;
    private final Dimensions dimensions;
    private final Progress progress;
    private final Reduction<Rational> reduction;
    private final PolynomialRing<Integer> ring;
    private final Sample<Integer> sample;
    private final ProductBasis<Integer> products;
    private final List<Step> steps = new ArrayList<>();
    private final List<Polynomial<Integer>> generators = new ArrayList<>();
    private int searched;
    private long terms;

    /**
     * A multidegree that needed generators.
     *
     * @param products those of earlier generators that the basis has, each as the numbers of its factors
     */
    record Step(Monomial degree, List<List<Integer>> products, List<Projection> added) {}

    MultigradedSearch(Space space, Dimensions dimensions, Progress progress) {
        this.space = space;
        this.dimensions = dimensions;
        this.progress = progress;
        reduction = Numbers.QQ.reduction(
                List.of(
                        Rational.of(space.dimension()),
                        Rational.of(space.group().n())),
                1);
        ring = PolynomialRing.numbered(reduction.target(), "x", space.dimension());
        sample = Sample.of(Reduction.toWords(ring.field(), List.of()).orElseThrow(), space.dimension());
        products = new ProductBasis<>(sample, progress);
    }

    Reduction<Rational> reduction() {
        return reduction;
    }

    PolynomialRing<Integer> ring() {
        return ring;
    }

    /** Without points. */
    Sample<Integer> sample() {
        return sample;
    }

    List<Step> steps() {
        return steps;
    }

    /** Those found so far, by ascending degree. */
    List<Polynomial<Integer>> generators() {
        return generators;
    }

    /** Goes on until all generators up to this degree are found. */
    void extendTo(int degree) {
        for (; searched < degree; searched++) {
            Map<Monomial, BigInteger> counts = dimensions.byMultidegree(searched + 1);
            counts.values().forEach(count -> requireSmall(count, searched + 1));
            counts.forEach((multidegree, count) -> fill(multidegree, count.intValue()));
            if (!counts.isEmpty()) {
                progress.report("degree " + (searched + 1) + ": "
                        + counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add) + " invariants; "
                        + generators.size() + " generators so far");
            }
        }
    }

    static void requireSmall(BigInteger dimension, int degree) {
        if (dimension.doubleValue() > MAX_DIMENSION) {
            throw AlgebraException.tooLarge("This needs linear algebra on " + dimension + " invariants of degree "
                    + degree + ", past the limit of " + MAX_DIMENSION + ". Choose a lower degree or maxDegree.");
        }
    }

    private void fill(Monomial degree, int dimension) {
        Candidates candidates = new Candidates(degree);
        ProductBasis.Filled<Integer> filled = products.complete(degree, dimension, candidates);
        if (!filled.chosen().isEmpty()) {
            steps.add(new Step(
                    degree,
                    filled.choice().products(),
                    filled.choice().candidates().stream()
                            .map(candidates.all::get)
                            .toList()));
            filled.chosen().forEach(generator -> generators.add(generator.polynomial()));
            terms += filled.chosen().stream()
                    .mapToLong(generator -> generator.polynomial().size())
                    .sum();
            Component.requireFew((double) terms, space, "The generators up to degree " + degree.degree());
        }
    }

    /** The monomials of a multidegree are listed only if products do not fill it. */
    private final class Candidates implements Iterator<Invariant<Integer>> {
        private final Monomial degree;
        private List<Projection> all = List.of();
        private int taken;

        Candidates(Monomial degree) {
            this.degree = degree;
        }

        @Override
        public boolean hasNext() {
            return taken == 0 || taken < all.size();
        }

        @Override
        public Invariant<Integer> next() {
            if (taken == 0) {
                all = Projection.all(space, degree, progress);
            }
            Projection projection = all.get(taken++);
            List<Integer> vector = IntStream.of(projection.modulo(reduction.prime(), progress))
                    .boxed()
                    .toList();
            return new Evaluated(projection.component().polynomial(ring, vector), progress);
        }
    }
}
