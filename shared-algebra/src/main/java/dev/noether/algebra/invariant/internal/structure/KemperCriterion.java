package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Over an infinite field, parameters of degrees d_1..d_n exist just when, for any k of them, all invariants of those
 * degrees together cut the dimension by at least k (Kemper 1999). A set that fails is a witness.
 */
final class KemperCriterion<E, F> {
    /** Up to this many terms, a witness found modulo a prime is always confirmed in the field itself. */
    private static final int CHEAP_TERMS = 2_000;

    private final Study<E> study;
    private final Shadow<E, F> shadow;
    private final Map<Integer, List<Polynomial<E>>> bases = new HashMap<>();
    private final Map<Set<Integer>, Integer> heights = new LinkedHashMap<>();
    private final Set<Set<Integer>> confirmed = new HashSet<>();
    private Proof proof = Proof.PROVED;

    KemperCriterion(Study<E> study, Shadow<E, F> shadow) {
        this.study = study;
        this.shadow = shadow;
    }

    /** What the refusals so far rest on. */
    Proof proof() {
        return proof;
    }

    /** Whether a set that was looked at before rules these degrees out. */
    boolean refusesAtOnce(List<Integer> degrees) {
        return List.copyOf(heights.keySet()).stream().anyMatch(set -> isWitness(set, degrees));
    }

    /** Whether the lowest few degrees are a witness. They are the cheapest sets, and nearly always tell. */
    boolean refusesByLowest(List<Integer> degrees) {
        NavigableSet<Integer> all = new TreeSet<>(degrees);
        return all.stream().anyMatch(d -> isWitness(all.headSet(d, true), degrees));
    }

    /** The whole criterion. */
    boolean refuses(List<Integer> degrees) {
        List<Integer> distinct = degrees.stream().distinct().toList();
        for (long choice = 1; choice < 1L << distinct.size(); choice++) {
            Set<Integer> set = BitSet.valueOf(new long[] {choice}).stream()
                    .mapToObj(distinct::get)
                    .collect(Collectors.toSet());
            // The invariants of a degree vanish wherever those of a multiple do, so only closed sets matter.
            if (distinct.stream().allMatch(d -> set.contains(d) || !dividesOne(d, set)) && isWitness(set, degrees)) {
                return true;
            }
        }
        return false;
    }

    private static boolean dividesOne(int degree, Set<Integer> set) {
        return set.stream().anyMatch(d -> d % degree == 0);
    }

    private boolean isWitness(Set<Integer> set, List<Integer> degrees) {
        long needed = degrees.stream().filter(d -> dividesOne(d, set)).count();
        int height = heights.computeIfAbsent(set, s -> height(shadow, s));
        if (height >= needed) {
            return false;
        }
        if (!shadow.isExact() && confirmed.add(set)) {
            if (!study.certify()
                    && invariants(set).stream().mapToLong(Polynomial::size).sum() > CHEAP_TERMS) {
                proof = Proof.PROBABLE;
            } else if (height(Shadow.exact(study.field()), set) != height) {
                throw new Shadow.UnluckyPrime();
            }
        }
        return true;
    }

    private <G> int height(Shadow<E, G> where, Set<Integer> set) {
        GroebnerBasis<G> ideal = study.groebner(where.of(study.ring()), where.of(invariants(set)));
        return study.ring().variableCount() - ideal.dimension();
    }

    private List<Polynomial<E>> invariants(Set<Integer> set) {
        return set.stream()
                .sorted()
                .flatMap(d -> bases.computeIfAbsent(d, study.action()::basis).stream())
                .toList();
    }
}
