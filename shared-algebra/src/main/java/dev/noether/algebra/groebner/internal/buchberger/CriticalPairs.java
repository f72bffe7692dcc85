package dev.noether.algebra.groebner.internal.buchberger;

import dev.noether.algebra.groebner.internal.monomial.DivisorIndex;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;

/**
 * The pairs that Buchberger's algorithm has yet to treat, thinned by the criteria of Gebauer and Möller (1988) and
 * served by least sugar (Giovini, Mora, Niesi, Robbiano and Traverso 1991).
 */
public final class CriticalPairs {
    /** Two elements by index, the older first, and the lcm of their leading monomials with its divisor mask. */
    public record Pair(int first, int second, Monomial lcm, long mask, long sugar) {}

    private record Lead(Monomial monomial, int index, long excess) {}

    private final int[] weights;
    private final List<Monomial> leads = new ArrayList<>();
    private final List<Lead> minimal = new ArrayList<>();
    private final PriorityQueue<Pair> queue;

    public CriticalPairs(MonomialOrder order, int[] weights) {
        this.weights = weights.clone();
        this.queue = new PriorityQueue<>(Comparator.comparingLong(Pair::sugar)
                .thenComparing(Pair::lcm, order)
                .thenComparingInt(Pair::second)
                .thenComparingInt(Pair::first));
    }

    /** Enters the next element, whose leading monomial no earlier one divides. */
    public void add(Monomial lead, long sugar) {
        Lead added = new Lead(lead, leads.size(), sugar - lead.degree(weights));
        long mask = DivisorIndex.mask(lead);
        queue.removeIf(pair -> (mask & ~pair.mask()) == 0 && isChained(pair, lead));
        // Of the partners with one lcm a coprime one is kept, because then none of them needs treating.
        Map<Monomial, Lead> partners = new LinkedHashMap<>();
        for (Lead other : minimal) {
            Monomial quotient = other.monomial().divide(other.monomial().gcd(lead));
            partners.merge(quotient, other, (kept, next) -> quotient.equals(next.monomial()) ? next : kept);
        }
        for (Monomial quotient : MonomialIdeal.minimal(List.copyOf(partners.keySet()))) {
            Lead other = Objects.requireNonNull(partners.get(quotient));
            if (!quotient.equals(other.monomial())) {
                Monomial lcm = quotient.multiply(lead);
                long pairSugar = lcm.degree(weights) + Math.max(added.excess(), other.excess());
                queue.add(new Pair(other.index(), added.index(), lcm, DivisorIndex.mask(lcm), pairSugar));
            }
        }
        minimal.removeIf(other -> lead.divides(other.monomial()));
        minimal.add(added);
        leads.add(lead);
    }

    private boolean isChained(Pair pair, Monomial lead) {
        return lead.divides(pair.lcm())
                && !lead.lcm(leads.get(pair.first())).equals(pair.lcm())
                && !lead.lcm(leads.get(pair.second())).equals(pair.lcm());
    }

    public boolean isEmpty() {
        return queue.isEmpty();
    }

    /** The sugar of the next pair; {@code Long.MAX_VALUE} when there is none. */
    public long leastSugar() {
        return queue.isEmpty() ? Long.MAX_VALUE : queue.element().sugar();
    }

    public Pair remove() {
        return queue.remove();
    }

    /** The elements whose leading monomials no other divides. */
    public List<Integer> minimalElements() {
        return minimal.stream().map(Lead::index).toList();
    }
}
