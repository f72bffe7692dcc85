package dev.noether.algebra.invariant.internal.diagonal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.polynomial.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Minimal generators of the toric ideal of a diagonal group, without a Gröbner basis. The generators that divide an
 * invariant monomial form a graph, with an edge where their product divides it too, and the monomial has one minimal
 * relation for each component but the first (Briales, Campillo, Marijuán and Pisón 1998).
 */
public final class ToricRelations {
    private static final int MAX_RELATIONS = 3_000_000;

    private final List<Monomial> generators;
    /** For each variable, the generators whose exponent there is at most the key. */
    private final List<NavigableMap<Integer, BitSet>> atMost = new ArrayList<>();

    private final List<Binomial> relations = new ArrayList<>();

    private ToricRelations(List<Monomial> generators, int n) {
        this.generators = generators;
        for (int v = 0; v < n; v++) {
            NavigableMap<Integer, BitSet> sets = new TreeMap<>(Map.of(0, new BitSet()));
            for (int g = 0; g < generators.size(); g++) {
                sets.computeIfAbsent(generators.get(g).exponent(v), e -> new BitSet())
                        .set(g);
            }
            BitSet lower = new BitSet();
            for (BitSet set : sets.values()) {
                set.or(lower);
                lower = set;
            }
            atMost.add(sets);
        }
    }

    /** The relations among the minimal generators, which are given in the order of their symbols. */
    public static List<Binomial> minimal(DiagonalAction action, List<Monomial> generators, Progress progress) {
        int n = action.dimension();
        int[] orders = IntStream.range(0, n).map(action::variableOrder).toArray();
        long bound = 2 * longestZeroSum(action, orders);
        ToricRelations toric = new ToricRelations(generators, n);
        new InvariantExponents(action)
                .walk(
                        (exponents, last) -> {
                            // Beyond this exponent the variable's own generator is joined to all others.
                            boolean inside = exponents[last] <= 2L * orders[last] - 2 && degree(exponents) <= bound;
                            if (inside && last == n - 1) {
                                toric.addRelations(exponents);
                            }
                            return inside;
                        },
                        progress);
        return toric.relations;
    }

    /** The minimal relations that are two factorisations of one of these monomials in n variables. */
    public static List<Binomial> minimalAt(
            List<Monomial> monomials, List<Monomial> generators, int n, Progress progress) {
        ToricRelations toric = new ToricRelations(generators, n);
        for (Monomial monomial : monomials) {
            progress.checkpoint();
            toric.addRelations(monomial.exponents());
        }
        return toric.relations;
    }

    /**
     * A degree from which on every monomial has an invariant divisor; relations end at twice that (Derksen 2004). The
     * logarithmic bound on Davenport's constant is that of van Emde Boas and Kruyswijk (1969).
     */
    private static long longestZeroSum(DiagonalAction action, int[] orders) {
        double exponent = action.exponent();
        double davenport = exponent * (1 + Math.log(action.order().doubleValue() / exponent));
        return (long) Math.min(
                davenport + 0.5,
                1.0 + Arrays.stream(orders).mapToLong(order -> order - 1).sum());
    }

    private static long degree(int[] exponents) {
        long degree = 0;
        for (int exponent : exponents) {
            degree += exponent;
        }
        return degree;
    }

    private void addRelations(int[] monomial) {
        BitSet unvisited = divisors(monomial);
        int first = unvisited.nextSetBit(0);
        for (int start = first; start >= 0; start = unvisited.nextSetBit(0)) {
            if (start != first) {
                relations.add(new Binomial(factorisation(monomial, first), factorisation(monomial, start)));
            }
            unvisited.clear(start);
            BitSet open = new BitSet();
            open.set(start);
            for (int g = start; g >= 0 && !unvisited.isEmpty(); g = open.nextSetBit(0)) {
                open.clear(g);
                BitSet neighbours = divisors(quotient(monomial, g));
                neighbours.and(unvisited);
                unvisited.andNot(neighbours);
                open.or(neighbours);
            }
        }
        if (relations.size() > MAX_RELATIONS) {
            throw AlgebraException.tooLarge("There are more than " + MAX_RELATIONS
                    + " minimal relations, too many to list. invariants.generators lists the generators alone.");
        }
    }

    private SortedMap<Integer, Integer> factorisation(int[] monomial, int firstFactor) {
        SortedMap<Integer, Integer> powers = new TreeMap<>();
        int[] rest = monomial;
        for (int g = firstFactor; g >= 0; g = divisors(rest).nextSetBit(0)) {
            powers.merge(g, 1, Integer::sum);
            rest = quotient(rest, g);
        }
        return powers;
    }

    private int[] quotient(int[] monomial, int generator) {
        int[] quotient = new int[monomial.length];
        Arrays.setAll(quotient, v -> monomial[v] - generators.get(generator).exponent(v));
        return quotient;
    }

    private BitSet divisors(int[] monomial) {
        BitSet divisors =
                (BitSet) atMost.get(0).floorEntry(monomial[0]).getValue().clone();
        for (int v = 1; v < monomial.length; v++) {
            divisors.and(atMost.get(v).floorEntry(monomial[v]).getValue());
        }
        return divisors;
    }
}
