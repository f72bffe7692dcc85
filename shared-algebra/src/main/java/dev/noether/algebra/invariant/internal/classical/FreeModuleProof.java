package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.ModularMatrices;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.invariant.internal.ProductExponents;
import dev.noether.algebra.invariant.internal.Sample;
import dev.noether.algebra.invariant.internal.structure.DegreeVectors;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A proof that the generators found are all, by a Hironaka decomposition made of them. The Hilbert series proposes degrees
 * for primary invariants f and secondary invariants s. If the f are algebraically independent and the s are linearly
 * independent over K[f], their module has the series of the whole ring, and so is the ring. The Jacobian shows the
 * first. For the second, an invariant g maps the module to itself by a matrix over K[f], and so is a root of its
 * characteristic polynomial; if that is irreducible, the powers of g alone have the full rank.
 *
 * <p>All is done modulo a prime, where independence proves independence, and by values at points that tell all invariants
 * of a degree apart. Linear invariants split off, so the points are taken where they vanish.
 */
final class FreeModuleProof {
    private static final int MAX_SECONDARIES = 1_000;
    private static final int MAX_DEGREE_VECTORS = 200;
    private static final double STEPS_FOR_DEGREES = 1e8;

    /** The sum of the cubes of the dimensions after which no further degrees are tried. */
    private static final double MAX_WORK = 3e11;

    private final MultigradedSearch search;
    private final int maxDegree;
    private final Progress progress;
    private final int prime;
    private final Random random = new Random(1);
    private final List<Polynomial<Integer>> linear;

    /** The generators that are not linear. */
    private final List<Evaluated> generators = new ArrayList<>();

    private Sample<Integer> sample;
    private double work;

    private FreeModuleProof(MultigradedSearch search, int maxDegree, Progress progress) {
        this.search = search;
        this.maxDegree = maxDegree;
        this.progress = progress;
        prime = search.reduction().prime();
        search.extendTo(1);
        linear = search.generators().stream().filter(f -> f.degree() == 1).toList();
        boolean restricted = !linear.isEmpty() && linear.size() < search.ring().variableCount();
        sample = (restricted ? search.sample().vanishing(linear) : search.sample()).withPoints(1);
    }

    /** Extends the search as far as the proof needs, but not past a degree, and tells whether a proof was found. */
    static boolean find(MultigradedSearch search, PowerSeries series, int maxDegree, Progress progress) {
        return series.poleOrders().isEmpty() || new FreeModuleProof(search, maxDegree, progress).find(series);
    }

    private boolean find(PowerSeries series) {
        DegreeVectors vectors = DegreeVectors.of(series, STEPS_FOR_DEGREES, progress);
        for (int tried = 0; tried < MAX_DEGREE_VECTORS && work < MAX_WORK; tried++) {
            Optional<PowerSeries> form = vectors.nextSeries();
            if (form.isEmpty() || secondaryCount(form.get()) > MAX_SECONDARIES) {
                return false;
            }
            List<Integer> degrees = form.get().denominatorDegrees();
            if (Collections.frequency(degrees, 1) == linear.size()) {
                PowerSeries rest =
                        PowerSeries.of(form.get().numerator(), degrees.subList(linear.size(), degrees.size()));
                if (isInReach(rest, leastLastDegree(rest)) && new Attempt(rest).succeeds()) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double secondaryCount(PowerSeries form) {
        return form.numerator().coefficients().stream()
                .mapToDouble(c -> c.numerator().doubleValue())
                .sum();
    }

    /** That of the last secondary invariant times the first. */
    private static int leastLastDegree(PowerSeries form) {
        Polynomial<Rational> counts = form.numerator();
        return counts.size() == 1
                ? 0
                : (int) (counts.degree() + counts.monomial(counts.size() - 2).degree());
    }

    private static boolean isInReach(PowerSeries series, int degree) {
        return series.coefficient(degree).doubleValue() <= MultigradedSearch.MAX_DIMENSION;
    }

    /** Tells whether that gave new generators. */
    private boolean extendSearch(int degree) {
        search.extendTo(Math.min(degree, maxDegree));
        List<Polynomial<Integer>> added = search.generators().stream()
                .skip((long) linear.size() + generators.size())
                .filter(f -> f.degree() <= maxDegree)
                .toList();
        added.forEach(f -> generators.add(new Evaluated(f, progress)));
        return !added.isEmpty();
    }

    private int degreeOf(int generator) {
        return (int) generators.get(generator).polynomial().leadingMonomial().degree();
    }

    /** Whether polynomials modulo a prime are algebraically independent, by their gradients at the sample's first point. */
    static boolean areIndependent(List<Polynomial<Integer>> polynomials, Sample<Integer> sample, int variables) {
        ModularEchelon span = new ModularEchelon(sample.prime(), variables);
        return polynomials.stream().allMatch(f -> span.add(gradient(f, sample)));
    }

    private static int[] gradient(Polynomial<Integer> f, Sample<Integer> sample) {
        Sample<Integer> point = sample.range(0, 1);
        return IntStream.range(0, f.ring().variableCount())
                .map(v -> point.values(f.derivative(v))[0])
                .toArray();
    }

    /** One choice of the degrees of the primary invariants. */
    private final class Attempt {
        private final PowerSeries series;
        private final List<Integer> primaryDegrees;

        /** Random combinations of all products of their degrees, as polynomials in the first generators. */
        private final List<Polynomial<Integer>> primary = new ArrayList<>();

        /** Each as the ascending numbers of its factors. */
        private final List<List<Integer>> secondary = new ArrayList<>(List.of(List.of()));

        private final NavigableMap<Integer, List<Integer>> secondaryByDegree = new TreeMap<>(Map.of(0, List.of(0)));
        private final Map<Monomial, int[]> primaryPowers = new HashMap<>();
        private final Map<List<Integer>, int[]> products = new HashMap<>();

        Attempt(PowerSeries series) {
            this.series = series;
            primaryDegrees = series.denominatorDegrees();
        }

        boolean succeeds() {
            if (primaryDegrees.isEmpty()) {
                return true;
            }
            extendSearch(Collections.max(primaryDegrees));
            if (!choosePrimary()) {
                return false;
            }
            progress.report("trying primary invariants of degrees " + primaryDegrees);
            Polynomial<Rational> counts = series.numerator();
            for (int term = counts.size() - 2; term >= 0; term--) {
                if (!chooseSecondary(counts.monomial(term).exponent(0))) {
                    return false;
                }
            }
            return secondary.size() == 1 || hasFullRank();
        }

        private boolean choosePrimary() {
            List<Integer> degrees = IntStream.range(0, generators.size())
                    .mapToObj(FreeModuleProof.this::degreeOf)
                    .filter(degree -> degree <= Collections.max(primaryDegrees))
                    .toList();
            if (degrees.size() < primaryDegrees.size()) {
                return false;
            }
            PolynomialRing<Integer> symbols =
                    PolynomialRing.numbered(search.ring().field(), "y", degrees.size());
            for (int degree : primaryDegrees) {
                PolynomialBuilder<Integer> sum = symbols.builder();
                ProductExponents.of(degrees, degree, progress)
                        .forEach(product -> sum.add(random.nextInt(prime), product));
                primary.add(sum.build());
            }
            return isJacobianFull(degrees.size());
        }

        /** By the chain rule. */
        private boolean isJacobianFull(int used) {
            int[][] gradients = generators.stream()
                    .limit(used)
                    .map(g -> gradient(g.polynomial(), sample))
                    .toArray(int[][]::new);
            Sample<Integer> values = generatorValues(used).range(0, 1);
            ModularEchelon span = new ModularEchelon(prime, search.ring().variableCount());
            linear.forEach(f -> span.add(gradient(f, sample)));
            return primary.stream()
                    .allMatch(f -> span.add(ModularMatrices.combineRows(gradient(f, values), gradients, prime)));
        }

        private Sample<Integer> generatorValues(int count) {
            return sample.withCoordinates(
                    generators.stream().limit(count).map(g -> g.values(sample)).toArray(int[][]::new));
        }

        /** Fills a degree with products, and searches it for generators only if they are too few. */
        private boolean chooseSecondary(int degree) {
            if (!isInReach(series, degree)) {
                return false;
            }
            int dimension = widen(degree);
            ModularEchelon span = new ModularEchelon(prime, sample.size());
            for (MultiplicationMatrix.Multiple multiple : multiples(degree)) {
                if (!span.add(values(multiple))) {
                    return false;
                }
            }
            List<Integer> chosen = new ArrayList<>();
            do {
                for (List<Integer> factors : candidates(degree)) {
                    progress.checkpoint();
                    if (span.rank() < dimension && span.add(values(factors))) {
                        chosen.add(secondary.size());
                        secondary.add(factors);
                    }
                }
            } while (span.rank() < dimension && extendSearch(degree));
            secondaryByDegree.put(degree, chosen);
            progress.report("degree " + degree + ": " + chosen.size() + " secondary invariants among " + dimension);
            return span.rank() == dimension;
        }

        private List<List<Integer>> candidates(int degree) {
            return IntStream.range(0, generators.size())
                    .boxed()
                    .flatMap(g -> secondaryByDegree.getOrDefault(degree - degreeOf(g), List.of()).stream()
                            .map(secondary::get)
                            .filter(rest -> rest.isEmpty() || secondary.contains(List.of(g)))
                            .map(rest -> Stream.concat(Stream.of(g), rest.stream())
                                    .sorted()
                                    .toList()))
                    .distinct()
                    .toList();
        }

        /** The invariant g takes in the irreducible secondary invariants of one degree after another. */
        private boolean hasFullRank() {
            MultiplicationMatrix matrix =
                    new MultiplicationMatrix(search.reduction().target(), secondary.size(), primary.size());
            for (Map.Entry<Integer, List<Integer>> part : secondaryByDegree.entrySet()) {
                Map<Integer, Integer> summand = new TreeMap<>();
                part.getValue().stream()
                        .filter(s -> secondary.get(s).size() == 1)
                        .forEach(s -> summand.put(s, random.nextInt(prime)));
                if (summand.isEmpty()) {
                    continue;
                }
                if (!secondaryByDegree.descendingKeySet().stream().allMatch(d -> isInReach(series, d + part.getKey()))
                        || !secondaryByDegree.keySet().stream()
                                .allMatch(d -> multiply(summand, part.getKey(), d, matrix))) {
                    return false;
                }
                if (matrix.isIrreducible(progress)) {
                    return true;
                }
            }
            return false;
        }

        /** Solves for the products of a combination of secondary invariants with all those of one degree. */
        private boolean multiply(
                Map<Integer, Integer> factor, int factorDegree, int degree, MultiplicationMatrix matrix) {
            int dimension = widen(factorDegree + degree);
            progress.report("degree " + (factorDegree + degree) + ": multiplying among " + dimension + " invariants");
            int[] factorValues = ModularMatrices.combineRows(
                    factor.values().stream().mapToInt(c -> c).toArray(),
                    factor.keySet().stream().map(s -> values(secondary.get(s))).toArray(int[][]::new),
                    prime);
            List<Integer> rows = secondaryByDegree.getOrDefault(degree, List.of());
            List<MultiplicationMatrix.Multiple> multiples = multiples(factorDegree + degree);
            List<int[]> columns = Stream.concat(
                            multiples.stream().map(this::values),
                            rows.stream().map(s -> sample.product(factorValues, values(secondary.get(s)))))
                    .toList();
            ModularEchelon system = new ModularEchelon(prime, columns.size(), dimension);
            IntStream.range(0, dimension + Sample.SPARE_POINTS).forEachOrdered(point -> {
                progress.checkpoint();
                system.add(columns.stream().mapToInt(column -> column[point]).toArray());
            });
            if (system.rank() == dimension) {
                matrix.add(rows, multiples, system.solvedColumns());
            }
            return system.rank() == dimension;
        }

        /** Of the secondary invariants chosen so far. */
        private List<MultiplicationMatrix.Multiple> multiples(int degree) {
            List<MultiplicationMatrix.Multiple> multiples = new ArrayList<>();
            secondaryByDegree.headMap(degree, true).forEach((own, numbers) -> {
                for (Monomial monomial : ProductExponents.of(primaryDegrees, degree - own, progress)) {
                    numbers.forEach(s -> multiples.add(new MultiplicationMatrix.Multiple(monomial, s)));
                }
            });
            return multiples;
        }

        /** Takes enough points for a degree, and gives its dimension. */
        private int widen(int degree) {
            int dimension = series.coefficient(degree).intValueExact();
            work += Math.pow(dimension, 3);
            if (sample.size() < dimension + Sample.SPARE_POINTS) {
                sample = sample.withPoints(dimension + Sample.SPARE_POINTS);
                primaryPowers.clear();
                products.clear();
            }
            return dimension;
        }

        private int[] values(MultiplicationMatrix.Multiple multiple) {
            progress.checkpoint();
            int[] values = values(secondary.get(multiple.secondary()));
            for (int i = 0; i < primary.size(); i++) {
                int exponent = multiple.monomial().exponent(i);
                values = exponent == 0 ? values : sample.product(values, power(i, exponent));
            }
            return values;
        }

        private int[] power(int index, int exponent) {
            Monomial key = Monomial.ofVariable(primary.size(), index, exponent);
            int[] known = primaryPowers.get(key);
            if (known == null) {
                Polynomial<Integer> f = primary.get(index);
                known = exponent == 1
                        ? generatorValues(f.ring().variableCount()).values(f)
                        : sample.product(power(index, 1), power(index, exponent - 1));
                primaryPowers.put(key, known);
            }
            return known;
        }

        private int[] values(List<Integer> factors) {
            return products.computeIfAbsent(factors, key -> factors.stream()
                    .map(g -> generators.get(g).values(sample))
                    .reduce(sample::product)
                    .orElseGet(() -> sample.values(search.ring().one())));
        }
    }
}
