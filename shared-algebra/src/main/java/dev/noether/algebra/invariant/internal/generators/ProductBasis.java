package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.invariant.internal.Invariant;
import dev.noether.algebra.invariant.internal.Sample;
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
 * product is the ascending list of the numbers of its factors.
 */
final class ProductBasis<E> {
    private final Progress progress;
    private final List<Invariant<E>> generators = new ArrayList<>();
    private final List<Integer> degrees = new ArrayList<>();
    private final Map<Integer, List<List<Integer>>> standardByDegree = new HashMap<>();
    private final Set<List<Integer>> standard = new HashSet<>();
    private final Map<List<Integer>, int[]> values = new HashMap<>();
    private Sample<E> sample;
    private boolean relations;

    ProductBasis(Sample<E> sample, Progress progress) {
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

    /** The basis elements of a completed degree that are not generators. */
    List<List<Integer>> products(int degree) {
        return ofDegree(degree).stream().filter(factors -> factors.size() > 1).toList();
    }

    /** Fills the next degree with products, then with candidates, and returns the candidates that were needed. */
    List<Invariant<E>> complete(int degree, int dimension, Iterator<Invariant<E>> candidates) {
        int width = dimension + Sample.SPARE_POINTS;
        if (sample.size() < width) {
            sample = sample.withPoints(width);
            values.clear();
        }
        ModularEchelon span = new ModularEchelon(sample.prime(), sample.size());
        List<List<Integer>> basis = new ArrayList<>();
        for (List<Integer> factors : border(degree)) {
            progress.checkpoint();
            if (span.rank() < dimension && span.add(multiplied(factors))) {
                basis.add(factors);
            } else {
                relations = true;
            }
        }
        List<Invariant<E>> chosen = new ArrayList<>();
        while (span.rank() < dimension) {
            progress.checkpoint();
            Invariant<E> candidate = candidates.next();
            if (span.add(candidate.values(sample))) {
                chosen.add(candidate);
                basis.add(List.of(generators.size()));
                generators.add(candidate);
                degrees.add(degree);
            }
        }
        standardByDegree.put(degree, basis);
        standard.addAll(basis);
        return chosen;
    }

    private List<List<Integer>> ofDegree(int degree) {
        return standardByDegree.getOrDefault(degree, List.of());
    }

    /** The products of this degree whose proper divisors are all standard, ascending. */
    private List<List<Integer>> border(int degree) {
        List<List<Integer>> border = new ArrayList<>();
        for (int first = 0; first < generators.size(); first++) {
            for (List<Integer> rest : ofDegree(degree - degrees.get(first))) {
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
