package dev.noether.algebra.galois.internal.invariant;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.internal.orbit.Orbit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cheapest relative invariant found so far for one maximal subgroup, and its best family of sets. */
final class SubgroupTarget {
    /** Below this index the resolvent of the invariant is always the cheapest proof. */
    private static final int LEAST_INDEX_FOR_SETS = 10;
    /** Above this index the families of the group are too large to list. */
    private static final int MOST_INDEX_SEARCHED = 2000;

    private final TransitiveGroup subgroup;
    private final List<Permutation> subgroupGenerators;
    /** In the subgroup's numbering. */
    private final List<Permutation> groupGenerators;
    /** From the group's numbering of the points to the subgroup's own. */
    private final Permutation back;
    /** An element of the group outside the subgroup, in the subgroup's numbering. */
    private final Permutation outsider;

    private final long index;
    private final boolean settled;
    private @Nullable Term seed;
    private long cost = Integer.MAX_VALUE;
    private double resolventWork;
    private int set;
    private double setWork = Double.MAX_VALUE;

    SubgroupTarget(TransitiveGroup group, TransitiveGroup.Embedding embedding) {
        this.subgroup = embedding.subgroup();
        this.subgroupGenerators = embedding.image().generators();
        this.back = embedding.renaming().inverse();
        this.index = group.order().divide(subgroup.order()).longValueExact();
        this.groupGenerators = group.group().conjugate(back).generators();
        this.outsider = groupGenerators.stream()
                .filter(generator -> !subgroup.group().contains(generator))
                .findFirst()
                .orElseThrow();
        if (index >= LEAST_INDEX_FOR_SETS) {
            considerSets();
        }
        if (subgroup.group().isAlternating()) {
            offer(productOfDifferences(subgroup.degree()));
        }
        this.settled = seed != null && (subgroup.group().isAlternating() || index > MOST_INDEX_SEARCHED);
    }

    private static Term productOfDifferences(int n) {
        List<Term> differences = new ArrayList<>();
        for (int j = 1; j < n; j++) {
            for (int i = 0; i < j; i++) {
                differences.add(
                        Term.sum(List.of(Term.variable(i), Term.variable(j).negate())));
            }
        }
        return Term.product(differences);
    }

    /** Whether a search could not do better. */
    boolean isSettled() {
        return settled;
    }

    long cost() {
        return cost;
    }

    /** The table's entry: the seed, and after a slash the set whose orbit gives a cheaper proof. */
    String entry() {
        if (seed == null) {
            throw new IllegalStateException("no invariant found for " + subgroup + " of index " + index);
        }
        return TermNotation.encode(seed) + (setWork < resolventWork ? "/" + Integer.toHexString(set) : "");
    }

    void consider(Family family) {
        List<List<Integer>> orbits = InvariantSearch.orbits(family.actionOf(subgroupGenerators));
        if (orbits.size() == InvariantSearch.orbits(family.action()).size()) {
            return;
        }
        for (List<Integer> orbit : orbits) {
            if (costOf(orbit.size() / 4, orbit.size(), 1) < cost) {
                Term member = family.member(orbit.get(0)).permute(back).unsigned();
                int exponent = 1;
                while (exponent <= 3 && !offer(Term.product(Collections.nCopies(exponent, member)))) {
                    exponent++;
                }
            }
        }
    }

    /** Offers the orbits of the subgroup on sets of points. */
    void considerSets() {
        int n = subgroup.degree();
        List<Integer> sets = IntStream.range(1, 1 << n)
                .filter(mask -> 2 * Integer.bitCount(mask) <= n)
                .boxed()
                .toList();
        for (List<Integer> all : Orbit.all(sets, groupGenerators, PointSets::image)) {
            for (List<Integer> orbit : Orbit.all(all, subgroup.group().generators(), PointSets::image)) {
                if (orbit.size() < all.size()) {
                    considerSet(orbit.get(0), orbit.size(), all.size());
                }
            }
        }
    }

    private void considerSet(int mask, int images, int imagesUnderGroup) {
        boolean block = images * Integer.bitCount(mask) == subgroup.degree();
        double work = block ? images : work(14.0 * imagesUnderGroup, images * images / 8.0);
        if (work < setWork) {
            set = mask;
            setWork = work;
        }
        List<Term> variables = new ArrayList<>();
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            variables.add(Term.variable(Integer.numberOfTrailingZeros(rest)));
        }
        if (costOf(images / 4, images, variables.size()) < cost) {
            offer(Term.product(variables));
            offer(Term.product(Collections.nCopies(2, Term.sum(variables))));
        }
    }

    /** Tells whether the seed's orbit sum is a relative invariant, and keeps it if it is the cheapest. */
    private boolean offer(Term candidate) {
        Program program = new Invariant(subgroup, candidate).program();
        if (Fingerprints.of(program, outsider) == Fingerprints.of(program, Permutation.identity(subgroup.degree()))) {
            return false;
        }
        long candidateCost = costOf(program.multiplications(), program.additions(), degree(candidate));
        if (candidateCost < cost) {
            seed = candidate;
            cost = candidateCost;
            resolventWork = work(index * program.bound(10), program.multiplications());
        }
        return true;
    }

    /** Precision grows with the degree; the constants stand for lifting the roots and for work at low precision. */
    private static long costOf(int multiplications, int additions, int degree) {
        return (multiplications + additions / 4L + 20) * (degree + 4);
    }

    private static double work(double bits, double multiplications) {
        return bits * bits * (multiplications + 60);
    }

    private static int degree(Term term) {
        IntStream degrees = term.parts().stream().mapToInt(SubgroupTarget::degree);
        return term.kind() == Term.Kind.PRODUCT ? degrees.sum() : degrees.max().orElse(1);
    }
}
