package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.invariant.internal.Invariant;
import dev.noether.algebra.invariant.internal.Sample;
import dev.noether.algebra.polynomial.Monomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A basis of the invariants up to some degree, made of products of generators and known by its values at points. The
 * products are the standard monomials of the relations in reverse lexicographic order, so few are tried in vain. A
 * product is the ascending list of the numbers of its factors. A degree is a monomial, with one exponent for each
 * grading.
 */
public final class ProductBasis<E> {
    /** From here on the matrix outgrows the caches, and each thread reduces several rows in a pass. */
    private static final int LARGE_DIMENSION = 500;

    private static final int ROWS_AT_ONCE = 8;

    private final Progress progress;
    private final List<Invariant<E>> generators = new ArrayList<>();
    private final List<Monomial> degrees = new ArrayList<>();
    private final Map<Monomial, List<List<Integer>>> standardByDegree = new HashMap<>();
    private final Set<List<Integer>> standard = new HashSet<>();
    private final Map<List<Integer>, int[]> values = new HashMap<>();
    private Sample<E> sample;
    private boolean relations;

    /**
     * How a degree was filled.
     *
     * @param candidates the places of the new generators among the candidates
     * @param relations whether any products so far were dependent
     */
    public record Choice(List<List<Integer>> products, List<Integer> candidates, boolean relations) {
        void write(Encoder out) {
            out.list(products, out::numbers).numbers(candidates).flag(relations);
        }

        static Choice read(Decoder in) {
            return new Choice(in.list(() -> in.list(in::number)), in.list(in::number), in.flag());
        }
    }

    /** A choice, with the candidates that it names. */
    public record Filled<E>(Choice choice, List<Invariant<E>> chosen) {}

    public ProductBasis(Sample<E> sample, Progress progress) {
        this.sample = sample;
        this.progress = progress;
    }

    Sample<E> sample() {
        return sample;
    }

    /** Whether any products so far were dependent. */
    boolean hasRelations() {
        return relations;
    }

    /** Fills the next degree with products, then with as many candidates as are needed. */
    public Filled<E> complete(Monomial degree, int dimension, Iterator<Invariant<E>> candidates) {
        widen(dimension);
        ModularEchelon span = new ModularEchelon(sample.prime(), sample.size());
        List<List<Integer>> products = independent(border(degree), span, dimension);
        List<Invariant<E>> chosen = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        for (int place = 0; span.rank() < dimension; place++) {
            progress.checkpoint();
            Invariant<E> candidate = candidates.next();
            if (span.add(candidate.values(sample))) {
                chosen.add(candidate);
                places.add(place);
            }
        }
        adopt(degree, products, chosen);
        return new Filled<>(new Choice(products, places, relations), chosen);
    }

    /** Adds products to the span, in order, until it has the dimension; returns those that raised its rank. */
    private List<List<Integer>> independent(List<List<Integer>> products, ModularEchelon span, int dimension) {
        List<List<Integer>> kept = new ArrayList<>();
        int round = dimension < LARGE_DIMENSION ? 1 : ROWS_AT_ONCE * Math.max(1, progress.threads());
        for (int from = 0; from < products.size() && span.rank() < dimension; from += round) {
            progress.checkpoint();
            List<List<Integer>> next = products.subList(from, Math.min(products.size(), from + round));
            List<int[]> rows = reduced(next.stream().map(this::multiplied).toList(), span);
            for (int i = 0; i < rows.size(); i++) {
                if (span.rank() < dimension && span.add(rows.get(i))) {
                    kept.add(next.get(i));
                }
            }
        }
        relations |= kept.size() < products.size();
        return kept;
    }

    private List<int[]> reduced(List<int[]> rows, ModularEchelon span) {
        if (rows.size() == 1) {
            return rows;
        }
        List<List<int[]>> shares = Workers.map(
                progress.threads(),
                (rows.size() + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE,
                i -> span.reduceAll(rows.subList(i * ROWS_AT_ONCE, Math.min(rows.size(), (i + 1) * ROWS_AT_ONCE))));
        return shares.stream().flatMap(List::stream).toList();
    }

    /** Fills the next degree as {@link #complete} once did, without evaluating anything. */
    void repeat(Monomial degree, int dimension, Iterator<Invariant<E>> candidates, Choice choice) {
        widen(dimension);
        List<Invariant<E>> chosen = new ArrayList<>();
        for (int place = 0; chosen.size() < choice.candidates().size(); place++) {
            progress.checkpoint();
            Invariant<E> candidate = candidates.next();
            if (place == choice.candidates().get(chosen.size())) {
                chosen.add(candidate);
            }
        }
        relations = choice.relations();
        adopt(degree, choice.products(), chosen);
    }

    private void widen(int dimension) {
        int width = dimension + Sample.SPARE_POINTS;
        if (sample.size() < width) {
            sample = sample.withPoints(width);
            values.clear();
        }
    }

    private void adopt(Monomial degree, List<List<Integer>> products, List<Invariant<E>> chosen) {
        List<List<Integer>> basis = new ArrayList<>(products);
        for (Invariant<E> generator : chosen) {
            basis.add(List.of(generators.size()));
            generators.add(generator);
            degrees.add(degree);
        }
        standardByDegree.put(degree, basis);
        standard.addAll(basis);
    }

    private List<List<Integer>> ofDegree(Monomial degree) {
        return standardByDegree.getOrDefault(degree, List.of());
    }

    /** The products of this degree whose proper divisors are all standard, ascending. */
    private List<List<Integer>> border(Monomial degree) {
        List<List<Integer>> border = new ArrayList<>();
        for (int first = 0; first < generators.size(); first++) {
            if (!degrees.get(first).divides(degree)) {
                continue;
            }
            for (List<Integer> rest : ofDegree(degree.divide(degrees.get(first)))) {
                if (first <= rest.get(0)) {
                    List<Integer> factors = new ArrayList<>(rest);
                    factors.add(0, first);
                    if (divisorsAreStandard(factors)) {
                        border.add(factors);
                    }
                }
            }
        }
        return border;
    }

    private boolean divisorsAreStandard(List<Integer> factors) {
        for (int left = 1; left < factors.size(); left++) {
            List<Integer> divisor = new ArrayList<>(factors);
            divisor.remove(left);
            if (!standard.contains(divisor)) {
                return false;
            }
        }
        return true;
    }

    private int[] multiplied(List<Integer> factors) {
        return factors.size() == 1
                ? generators.get(factors.get(0)).values(sample)
                : sample.product(remembered(factors.subList(0, 1)), remembered(factors.subList(1, factors.size())));
    }

    private int[] remembered(List<Integer> factors) {
        int[] known = values.get(factors);
        if (known == null) {
            known = multiplied(factors);
            values.put(List.copyOf(factors), known);
        }
        return known;
    }
}
