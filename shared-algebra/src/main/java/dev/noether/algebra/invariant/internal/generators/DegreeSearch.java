package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.univariate.TruncatedSeries;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.Invariant;
import dev.noether.algebra.invariant.internal.InvariantSource;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.PolynomialSpan;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.invariant.internal.Sample;
import dev.noether.algebra.invariant.internal.generators.FinishedDegrees.Degree;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Minimal generators degree by degree. A degree with few invariants is settled by values at points, one with many by
 * normal forms. The search ends when the generators' ideal holds all monomials of a degree (King 2013), or when a
 * reflection group has its n generators (Chevalley 1955). What generates modulo a prime generates in characteristic 0.
 */
final class DegreeSearch<E> {
    /** Evaluation costs about the cube of the dimension; normal forms about the dimension times the group's order. */
    private static final double EVALUATION_ADVANTAGE = 30_000;

    private static final int CHEAP_DIMENSION = 1_000;
    private static final int MAX_EVALUATED = 6_000;

    /** So many generators in one degree, and then so many monomials, make a Gröbner basis hopeless. */
    private static final int MANY_GENERATORS = 50;

    private static final BigInteger VERY_MANY_MONOMIALS = BigInteger.valueOf(1_000_000);

    /** The matrix of values then takes 8 GB. */
    private static final BigInteger MAX_EVALUATED_INSTEAD = BigInteger.valueOf(32_000);

    private static final int MAX_TIDIED_PRODUCTS = 12;
    private static final BigInteger MAX_TIDIED_TERMS = BigInteger.valueOf(700);

    private final LinearGroup<E> group;
    private final PolynomialRing<E> ring;
    private final PowerSeries molien;
    private final Progress progress;
    private final InvariantSource<E> source;
    private final HilbertIdeal<E, ?> ideal;
    private final @Nullable DegreeBound<E> bound;
    private final boolean polynomialRing;
    private final boolean exact;
    private final FinishedDegrees<E> finished;
    private final List<Polynomial<E>> found = new ArrayList<>();
    private @Nullable ProductBasis<E> products;
    private List<BigInteger> dimensions = List.of();
    private Proof minimality = Proof.PROVED;
    private int abundantUpTo;

    /** Without a sample all the work is done over the field itself. */
    DegreeSearch(
            LinearGroup<E> group,
            PolynomialRing<E> ring,
            PowerSeries molien,
            Optional<Sample<E>> sample,
            Progress progress) {
        this.group = group;
        this.ring = ring;
        this.molien = molien;
        this.progress = progress;
        source = InvariantSource.of(group, ring, progress);
        polynomialRing = group.isReflectionGroup();
        exact = sample.isEmpty() || group.field().isFinite();
        ideal = exact
                ? HilbertIdeal.exact(group, ring, progress)
                : HilbertIdeal.modular(group, ring, sample.get().reduction(), progress);
        bound = sample.map(points -> new DegreeBound<>(ring, points.reduction(), progress))
                .orElse(null);
        finished = new FinishedDegrees<>(
                ring,
                () -> group.fingerprint() + "/" + sample.map(Sample::prime).orElse(0),
                progress);
        products = sample.map(points -> new ProductBasis<>(points, progress)).orElse(null);
    }

    GeneratingSet<E> run(int maxDegree) {
        boolean growing = true;
        Optional<Fibre<E>> fibre = exact || polynomialRing ? Optional.empty() : Fibre.of(group, molien, progress);
        for (int degree = 1; BigInteger.valueOf(degree).compareTo(group.order()) <= 0; degree++) {
            if (degree > ring.variableCount() && degree <= maxDegree && fibre.isPresent()) {
                return finishOn(fibre.get(), maxDegree);
            }
            BigInteger dimension = dimensionBeyondLinear(degree);
            if (dimension.signum() == 0) {
                continue;
            }
            double affordable = Math.min(
                    MAX_EVALUATED,
                    Math.sqrt(EVALUATION_ADVANTAGE * group.order().doubleValue()));
            boolean onlyValues = isBeyondGroebnerBases() && (growing || isEvaluable(maxDegree));
            products = (onlyValues && isEvaluable(degree)) || dimension.doubleValue() <= affordable ? products : null;
            if (degree > maxDegree) {
                // While many invariants keep bringing generators, a proof is costly and unlikely.
                boolean promising = polynomialRing || !growing || dimension.doubleValue() <= CHEAP_DIMENSION;
                return new GeneratingSet<>(found, minimality, promising && !onlyValues && isComplete(degree, false));
            }
            Optional<Degree<E>> known = finished.find(degree);
            boolean early = onlyValues || (growing && dimension.doubleValue() <= CHEAP_DIMENSION);
            if (known.isEmpty() && isComplete(degree, early)) {
                break;
            }
            List<Polynomial<E>> added =
                    known.isPresent() ? resume(degree, dimension, known.get()) : search(degree, dimension);
            growing = !added.isEmpty();
            abundantUpTo = added.size() >= MANY_GENERATORS ? degree : abundantUpTo;
            if (growing) {
                if (!exact && !polynomialRing && (products == null || products.hasRelations())) {
                    minimality = Proof.PROBABLE;
                }
                found.addAll(added);
                ideal.add(added);
                progress.report(
                        "degree " + degree + ": " + added.size() + " new; " + found.size() + " generators so far");
            }
        }
        return new GeneratingSet<>(found, minimality);
    }

    private boolean isBeyondGroebnerBases() {
        return products != null
                && Monomials.count(ring.variableCount(), abundantUpTo + 1).compareTo(VERY_MANY_MONOMIALS) > 0;
    }

    private boolean isEvaluable(int degree) {
        return degree <= 2 * abundantUpTo && dimensionBeyondLinear(degree).compareTo(MAX_EVALUATED_INSTEAD) <= 0;
    }

    /** Past the degrees of the elementary symmetric polynomials. Generators without relations so far are minimal. */
    private GeneratingSet<E> finishOn(Fibre<E> fibre, int maxDegree) {
        int count = found.size();
        GeneratingSet<E> all = fibre.complete(found, source, maxDegree);
        List<Integer> degrees = all.degrees();
        int top = degrees.get(degrees.size() - 1);
        boolean plain = degrees.size() == count
                || PowerSeries.of(List.of(BigInteger.ONE), degrees)
                        .coefficient(top)
                        .equals(molien.coefficient(top));
        return new GeneratingSet<>(all.polynomials(), plain ? minimality : Proof.PROBABLE, all.complete());
    }

    /** While generators keep coming and values are cheap, a Gröbner basis is put off. */
    private boolean isComplete(int degree, boolean early) {
        if (found.size() < ring.variableCount() || polynomialRing) {
            return found.size() == ring.variableCount();
        }
        if (products == null || bound == null) {
            return ideal.holdsAllMonomials(degree);
        }
        return !early && bound.excludes(degree, found);
    }

    /** The dimension of the invariants modulo the linear generators found. */
    private BigInteger dimensionBeyondLinear(int degree) {
        if (degree >= dimensions.size()) {
            dimensions = molien.coefficients(2 * degree + 1);
        }
        BigInteger[] series = dimensions.subList(0, degree + 1).toArray(BigInteger[]::new);
        found.stream()
                .filter(f -> f.leadingMonomial().degree() == 1)
                .forEach(f -> TruncatedSeries.multiplyByOneMinusPower(series, 1));
        return series[degree];
    }

    private List<Polynomial<E>> search(int degree, BigInteger dimension) {
        progress.report("degree " + degree + ": " + dimensions.get(degree) + " invariants; " + found.size()
                + " generators so far");
        Degree<E> result = products == null
                ? new Degree<>(byNormalForms(degree), Optional.empty())
                : byValues(products, degree, dimension.intValue());
        // Degree 1 changes the sample, and is cheap.
        if (degree > 1) {
            finished.keep(degree, result);
        }
        return result.generators();
    }

    private List<Polynomial<E>> resume(int degree, BigInteger dimension, Degree<E> known) {
        progress.report("degree " + degree + " is known from an earlier attempt");
        if (products != null) {
            products.repeat(
                    Monomial.of(degree),
                    dimension.intValue(),
                    source.spanningModuloProducts(degree),
                    known.choice().orElseThrow());
        }
        return known.generators();
    }

    private Degree<E> byValues(ProductBasis<E> basis, int degree, int dimension) {
        ProductBasis.Filled<E> filled =
                basis.complete(Monomial.of(degree), dimension, source.spanningModuloProducts(degree));
        List<Polynomial<E>> added = filled.chosen().stream()
                .map(Invariant::polynomial)
                .map(Primitive::of)
                .toList();
        boolean small = dimension <= MAX_TIDIED_PRODUCTS
                && Monomials.count(ring.variableCount(), degree).compareTo(MAX_TIDIED_TERMS) <= 0;
        if (degree == 1 && added.size() < ring.variableCount()) {
            products = new ProductBasis<>(basis.sample().vanishing(added), progress);
        } else if (small && !added.isEmpty() && !group.isMonomial()) {
            added = tidied(added, filled.choice().products(), degree);
        }
        return new Degree<>(added, Optional.of(filled.choice()));
    }

    /** Subtracts products where that makes a generator shorter, which gives the classical forms. */
    private List<Polynomial<E>> tidied(List<Polynomial<E>> added, List<List<Integer>> factorLists, int degree) {
        List<Polynomial<E>> nonlinear =
                found.stream().filter(f -> f.degree() > 1).toList();
        PolynomialSpan<E> span = new PolynomialSpan<>(ring, Monomials.descending(ring, degree));
        for (List<Integer> factors : factorLists) {
            span.add(factors.stream().map(nonlinear::get).reduce(ring.one(), Polynomial::multiply));
        }
        List<Polynomial<E>> tidy = new ArrayList<>();
        for (Polynomial<E> f : added) {
            Polynomial<E> reduced = Primitive.of(span.reduce(f));
            tidy.add(reduced.toString().length() < f.toString().length() ? reduced : f);
            span.add(f);
        }
        return tidy;
    }

    private List<Polynomial<E>> byNormalForms(int degree) {
        BigInteger dimension = dimensions.get(degree);
        BigInteger most = dimension;
        if (polynomialRing) {
            List<Integer> degrees = new GeneratingSet<>(found, minimality).degrees();
            most = dimension.subtract(
                    PowerSeries.of(List.of(BigInteger.ONE), degrees).coefficient(degree));
        }
        return ideal.seedsOfNewGenerators(degree, capped(dimension), capped(most)).stream()
                .map(seed -> Primitive.of(source.average(ring.monomial(seed))))
                .toList();
    }

    private static int capped(BigInteger count) {
        return count.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    }
}
