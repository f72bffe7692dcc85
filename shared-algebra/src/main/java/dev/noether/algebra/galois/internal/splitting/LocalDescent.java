package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.galois.internal.descent.ShortCosets;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.PrimitiveGroups;
import dev.noether.algebra.galois.internal.permutation.Transversal;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.orbit.Orbit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the group of a block's stabiliser on its children, for one level of a tower, unless that is solvable. */
final class LocalDescent {
    /** Up to this degree the cosets in Sn are listed. */
    private static final int LISTED_DEGREE = 9;

    private static final int FIRST_FAMILY_LIMIT = 2000;

    private final Tower tower;
    private final int level;
    private final int k;
    private final Permutation frobenius;
    private final IntUnaryOperator nodeOfPoint;
    private final InclusionTest test;
    private final Log log;
    private final Progress progress;

    /** Frobenius acts on the tower's points, and each of those lies in one node that is a child at this level. */
    LocalDescent(
            Tower tower,
            int level,
            Permutation frobenius,
            IntUnaryOperator nodeOfPoint,
            InclusionTest test,
            Log log,
            Progress progress) {
        this.tower = tower;
        this.level = level;
        this.k = tower.children(level);
        this.frobenius = frobenius;
        this.nodeOfPoint = nodeOfPoint;
        this.test = test;
        this.log = log;
        this.progress = progress;
    }

    static boolean isLargeGiant(Group group) {
        return group.degree() > LISTED_DEGREE && group.isGiant();
    }

    /** About how many cosets in Sn one level will evaluate an invariant at. */
    static double evaluations(List<Tower.Cycle> cycles) {
        double total = 0;
        for (PrimitiveGroups.Maximal maximal :
                PrimitiveGroups.belowGiants(cycles.get(0).local().degree())) {
            double[] counts = cycles.stream()
                    .mapToDouble(cycle -> estimate(maximal, cycle.local()))
                    .toArray();
            double choices = Arrays.stream(counts).reduce(1, (a, b) -> a * b);
            total += choices == 0 ? 0 : Arrays.stream(counts).sum() + Math.sqrt(choices);
        }
        return total;
    }

    private static double estimate(PrimitiveGroups.Maximal maximal, Permutation element) {
        List<Integer> type = element.cycleType();
        return (double) maximal.classes().stream()
                        .filter(c -> c.cycleType().equals(type))
                        .count()
                * ShortCosets.centraliserOrder(type)
                / element.order().doubleValue();
    }

    /** Tells whether the table sufficed. Sn may remain where the group is An. */
    boolean run() {
        while (!tower.group(level).isSolvable()) {
            Group group = tower.group(level);
            boolean descended = group.isGiant()
                    ? PrimitiveGroups.belowGiants(k).stream().anyMatch(this::descendFromGiant)
                    : k <= PrimitiveGroups.MAX_DEGREE
                            && PrimitiveGroups.below(group, progress).stream()
                                    .anyMatch(subgroup -> byListing(group, group, subgroup));
            if (!descended) {
                return k <= PrimitiveGroups.MAX_DEGREE;
            }
        }
        return true;
    }

    private boolean descendFromGiant(PrimitiveGroups.Maximal maximal) {
        Group subgroup = maximal.group();
        List<Tower.Cycle> cycles = tower.cycles(level, frobenius);
        Group symmetric = Group.symmetric(k);
        if (cycles.stream().anyMatch(cycle -> estimate(maximal, cycle.local()) == 0)) {
            return ruledOut(symmetric, subgroup);
        }
        if (k <= LISTED_DEGREE) {
            return byListing(symmetric, subgroup.isEven() ? symmetric.derived() : symmetric, subgroup);
        }
        if (cycles.stream().anyMatch(cycle -> estimate(maximal, cycle.local()) > InclusionTest.MOST_COSETS)) {
            throw AlgebraException.tooLarge("No prime was found that leaves few enough cosets of "
                    + Log.name(subgroup.order()) + " in S" + k + ".");
        }
        List<InclusionTest.Fibre> fibres =
                fibres(local -> ShortCosets.inSymmetricGroup(subgroup::leastInCoset, maximal.classes(), local));
        List<Integer> set = IntStream.iterate(FIRST_FAMILY_LIMIT, limit -> 4 * limit)
                .mapToObj(limit -> SetFamilies.find(
                        symmetric, subgroup, IntStream.range(0, k).toArray(), limit, new Random(0), progress))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        OrbitSum invariant = InvariantFinder.overSets(subgroup, set);
        return follow(
                symmetric,
                subgroup,
                invariant,
                fibres,
                test.find(invariant, fibres, chosen -> claimOfSets(subgroup, set, chosen)));
    }

    /** The index is far too large for its resolvent, but the subgroup is the stabiliser of a family of sets. */
    private InclusionTest.Claim claimOfSets(Group subgroup, List<Integer> set, List<List<int[]>> chosen) {
        List<List<Integer>> family = Orbit.of(set, subgroup.generators(), SetFamilies::image);
        List<List<Integer>> sets = chosen.stream()
                .flatMap(List::stream)
                .flatMap(coset -> family.stream()
                        .map(member ->
                                member.stream().map(i -> coset[i]).sorted().toList()))
                .toList();
        List<List<int[]>> members = Orbit.all(sets, List.of(test.frobenius()), SetFamilies::image).stream()
                .map(orbit -> orbit.stream()
                        .map(member ->
                                member.stream().mapToInt(Integer::intValue).toArray())
                        .toList())
                .toList();
        double size = tower.blocks(level);
        for (int i = 0; i < set.size(); i++) {
            size = size * (k - i) / (i + 1);
        }
        return new InclusionTest.Claim(new Quantity.Sum(set.size()), 1, members, size, () -> everyBlock()
                .flatMap(block -> SetFamilies.all(k, set.size())
                        .map(s -> s.stream().mapToInt(i -> node(block * k + i)).toArray())));
    }

    /** The subgroup is maximal in the middle group, and is its own normaliser in the group. */
    private boolean byListing(Group group, Group middle, Group subgroup) {
        List<Permutation> cosets = Transversal.cosets(group, subgroup);
        List<InclusionTest.Fibre> fibres = fibres(local -> cosets.stream()
                .filter(c -> subgroup.contains(local.conjugate(c.inverse())))
                .toList());
        if (fibres.stream().anyMatch(fibre -> fibre.cosets().isEmpty())) {
            return ruledOut(group, subgroup);
        }
        OrbitSum invariant = InvariantFinder.onPoints(k, progress)
                .find(middle, subgroup, cosets.size())
                .orElseThrow(
                        () -> Log.unsupported(group, "no short invariant was found for " + Log.name(subgroup.order())));
        return follow(
                group,
                subgroup,
                invariant,
                fibres,
                test.find(invariant, fibres, (double) tower.blocks(level) * cosets.size(), () -> everyBlock()
                        .flatMap(block -> cosets.stream().map(coset -> toNodes(block, coset)))));
    }

    private List<InclusionTest.Fibre> fibres(Function<Permutation, List<Permutation>> shortCosets) {
        return tower.cycles(level, frobenius).stream()
                .map(cycle -> new InclusionTest.Fibre(
                        cycle.length(),
                        shortCosets.apply(cycle.local()).stream()
                                .map(coset -> toNodes(cycle.block(), coset))
                                .toList()))
                .toList();
    }

    private boolean follow(
            Group group,
            Group subgroup,
            OrbitSum invariant,
            List<InclusionTest.Fibre> fibres,
            Optional<InclusionTest.Inclusion> found) {
        log.tested(name(group), name(subgroup), invariant, fibres, found);
        List<Integer> children =
                IntStream.range(0, tower.blocks(level + 1)).mapToObj(this::node).toList();
        found.ifPresent(inclusion -> tower.relabel(
                level,
                inclusion.cosets().stream()
                        .map(coset ->
                                Arrays.stream(coset).map(children::indexOf).toArray())
                        .toList(),
                subgroup));
        return found.isPresent();
    }

    private boolean ruledOut(Group group, Group subgroup) {
        log.note(name(group), name(subgroup), false, "no conjugate of the subgroup holds the Frobenius element");
        return false;
    }

    private String name(Group local) {
        return (local.isGiant() ? "S" + k : Log.name(local.order()))
                + (tower.levels() == 1 ? "" : " on " + k + " parts of a block of " + tower.block(level, 0).length);
    }

    private Stream<Integer> everyBlock() {
        return IntStream.range(0, tower.blocks(level)).boxed();
    }

    private int[] toNodes(int block, Permutation coset) {
        return IntStream.range(0, k).map(i -> node(block * k + coset.image(i))).toArray();
    }

    private int node(int child) {
        return nodeOfPoint.applyAsInt(tower.block(level + 1, child)[0]);
    }
}
