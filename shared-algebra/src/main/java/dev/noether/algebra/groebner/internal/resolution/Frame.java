package dev.noether.algebra.groebner.internal.resolution;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.monomial.DivisorIndex;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The leading terms of one map of a Schreyer resolution, which the leading ideal alone determines (La Scala and
 * Stillman 1998). They are grouped by their generator in the module below, so that indices break ties in the order.
 */
final class Frame {
    private static final long MOST_EXPONENTS = 40_000_000;
    private static final int OVERHEAD_IN_EXPONENTS = 40;

    private final int[] weights;
    private final Comparator<Monomial> arrangement;
    private final List<Place> leads = new ArrayList<>();
    private final List<DivisorIndex> groups = new ArrayList<>();
    private final List<Integer> groupStarts = new ArrayList<>();

    private Frame(int[] weights, Comparator<Monomial> arrangement) {
        this.weights = weights;
        this.arrangement = arrangement;
    }

    /** The frame of the free module whose generators go to polynomials with these leading monomials. */
    static Frame of(List<Monomial> leadingMonomials, int[] weights, MonomialOrder order) {
        // This arrangement makes the frame of a stable ideal minimal.
        Frame frame = new Frame(
                weights,
                Comparator.<Monomial>comparingLong(m -> m.degree(weights)).thenComparing(order.reversed()));
        frame.addGroup(leadingMonomials);
        return frame;
    }

    /** The leading terms of the syzygies up to a degree: each element's minimal lcms with those before it in its group. */
    Frame next(long topDegree, Progress progress) {
        Frame next = new Frame(weights, arrangement);
        for (DivisorIndex group : groups) {
            List<Monomial> totals = group.monomials();
            for (int i = 0; i < totals.size(); i++) {
                progress.checkpoint();
                Monomial total = totals.get(i);
                List<Monomial> quotients = totals.subList(0, i).stream()
                        .map(earlier -> earlier.divide(earlier.gcd(total)))
                        .toList();
                next.addGroup(MonomialIdeal.minimal(quotients).stream()
                        .map(total::multiply)
                        .filter(lcm -> lcm.degree(weights) <= topDegree)
                        .toList());
            }
        }
        return next;
    }

    private void addGroup(List<Monomial> totals) {
        DivisorIndex group = new DivisorIndex();
        groupStarts.add(leads.size());
        for (Monomial total : totals.stream().sorted(arrangement).toList()) {
            group.add(total);
            leads.add(new Place(total, groups.size()));
        }
        groups.add(group);
        if ((long) leads.size() * (weights.length + OVERHEAD_IN_EXPONENTS) > MOST_EXPONENTS) {
            throw AlgebraException.tooLarge("One step of the resolution needs more than " + leads.size()
                    + " generators. The Hilbert series gives the alternating sums of the Betti numbers.");
        }
    }

    int size() {
        return leads.size();
    }

    Place lead(int index) {
        return leads.get(index);
    }

    long degree(int index) {
        return leads.get(index).total().degree(weights);
    }

    long topDegree() {
        return leads.stream()
                .mapToLong(lead -> lead.total().degree(weights))
                .max()
                .orElse(0);
    }

    /** All indices, by ascending degree. */
    List<Integer> byDegree() {
        List<Integer> indices = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            indices.add(i);
        }
        indices.sort(Comparator.comparingLong(this::degree));
        return indices;
    }

    /** The first element whose leading term divides this monomial of the module below, or -1. */
    int firstDivisorOf(Place place) {
        int position = groups.get(place.generator()).firstDivisorOf(place.total());
        return position < 0 ? -1 : groupStarts.get(place.generator()) + position;
    }
}
