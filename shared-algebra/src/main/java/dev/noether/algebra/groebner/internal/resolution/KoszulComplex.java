package dev.noether.algebra.groebner.internal.resolution;

import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The Koszul complex, which resolves a complete intersection: a generator at step k for each k of the polynomials. */
public final class KoszulComplex<E> implements GradedComplex<E> {
    private final PolynomialRing<E> ring;
    private final List<Polynomial<E>> polynomials;
    private final long[] degrees;

    public KoszulComplex(PolynomialRing<E> ring, List<Polynomial<E>> polynomials, int[] weights) {
        this.ring = ring;
        this.polynomials = polynomials;
        this.degrees =
                polynomials.stream().mapToLong(f -> Grading.degree(f, weights)).toArray();
    }

    @Override
    public List<Map<Long, BigInteger>> ranks() {
        List<Map<Long, BigInteger>> counts = new ArrayList<>(List.of(Map.of(0L, BigInteger.ONE)));
        for (long added : degrees) {
            counts.add(new TreeMap<>());
            for (int step = counts.size() - 1; step > 0; step--) {
                Map<Long, BigInteger> larger = counts.get(step);
                counts.get(step - 1).forEach((degree, count) -> larger.merge(degree + added, count, BigInteger::add));
            }
        }
        return counts;
    }

    @Override
    public List<List<Polynomial<E>>> columns(int step) {
        Map<List<Integer>, Integer> rows = new HashMap<>();
        subsets(step - 1).forEach(subset -> rows.put(subset, rows.size()));
        List<List<Polynomial<E>>> columns = new ArrayList<>();
        for (List<Integer> subset : subsets(step)) {
            List<Polynomial<E>> column = new ArrayList<>(Collections.nCopies(rows.size(), ring.zero()));
            for (int position = 0; position < step; position++) {
                List<Integer> face = new ArrayList<>(subset);
                Polynomial<E> f = polynomials.get(face.remove(position));
                column.set(Objects.requireNonNull(rows.get(face)), (step - position) % 2 == 1 ? f : f.negate());
            }
            columns.add(column);
        }
        return columns;
    }

    /** By ascending degree, except that single polynomials stay as given. */
    private List<List<Integer>> subsets(int size) {
        List<List<Integer>> subsets = new ArrayList<>(List.of(List.of()));
        for (int k = 0; k < size; k++) {
            List<List<Integer>> longer = new ArrayList<>();
            for (List<Integer> subset : subsets) {
                for (int next = k == 0 ? 0 : subset.get(k - 1) + 1; next <= degrees.length - size + k; next++) {
                    List<Integer> extended = new ArrayList<>(subset);
                    extended.add(next);
                    longer.add(extended);
                }
            }
            subsets = longer;
        }
        if (size > 1) {
            subsets.sort(Comparator.comparingLong(
                    subset -> subset.stream().mapToLong(i -> degrees[i]).sum()));
        }
        return subsets;
    }
}
