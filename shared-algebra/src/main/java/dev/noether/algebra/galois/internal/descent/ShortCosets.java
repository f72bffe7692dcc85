package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.galois.internal.descent.TabledGroup.ConjugacyClass;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.internal.CycleTypes;
import dev.noether.algebra.internal.orbit.Orbit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The conjugates of a subgroup that hold the Frobenius element, which are the only ones that can hold the Galois group
 * (Geißler and Klüners 2000). Each is given as a map from the subgroup's points to the group's.
 */
public final class ShortCosets {
    private ShortCosets() {}

    static List<Permutation> of(Branch branch, Permutation frobenius) {
        return branch.group().isGiant() ? byCentraliser(branch, frobenius) : byListing(branch, frobenius);
    }

    /** How many there are below Sn, for a Frobenius element of this cycle type; below An, half as many on average. */
    static double countInSymmetricGroup(Branch branch, List<Integer> cycleType) {
        int rank = CycleTypes.rank(cycleType);
        double count = 0;
        for (ConjugacyClass conjugacyClass : branch.subgroup().conjugacyClasses()) {
            count += conjugacyClass.rank() == rank ? (double) conjugacyClass.size() : 0;
        }
        return count * centraliserOrder(cycleType) / branch.subgroup().order().doubleValue();
    }

    /** In Sn. */
    public static double centraliserOrder(List<Integer> cycleType) {
        double order = 1;
        int repeats = 0;
        for (int i = 0; i < cycleType.size(); i++) {
            repeats = i > 0 && cycleType.get(i).equals(cycleType.get(i - 1)) ? repeats + 1 : 1;
            order *= cycleType.get(i) * repeats;
        }
        return order;
    }

    private static List<Permutation> byListing(Branch branch, Permutation frobenius) {
        Permutation inSubgroupNumbering = frobenius.conjugate(branch.embedding().inverse());
        List<Permutation> fixed = new ArrayList<>();
        for (Permutation coset : branch.cosets()) {
            if (branch.moveCoset(coset, inSubgroupNumbering).equals(coset)) {
                fixed.add(coset.then(branch.embedding()));
            }
        }
        return fixed;
    }

    private static List<Permutation> byCentraliser(Branch branch, Permutation frobenius) {
        List<Permutation> classes = new ArrayList<>();
        for (ConjugacyClass conjugacyClass : branch.subgroup().conjugacyClasses()) {
            classes.add(conjugacyClass.element());
        }
        List<Permutation> fixed = inSymmetricGroup(branch.subgroup().group()::leastInCoset, classes, frobenius);
        if (branch.group().group().isEven()) {
            fixed.removeIf(coset -> coset.isEven() != branch.embedding().isEven());
        }
        return fixed;
    }

    /** In Sn they form one orbit of the centraliser for each class of the subgroup with the right cycle type. */
    public static List<Permutation> inSymmetricGroup(
            UnaryOperator<Permutation> leastInCoset, List<Permutation> classes, Permutation frobenius) {
        List<int[]> cycles = cyclesByLength(frobenius);
        List<Permutation> centraliser = centraliser(cycles, frobenius.degree());
        List<Integer> cycleType = frobenius.cycleType();
        List<Permutation> fixed = new ArrayList<>();
        for (Permutation element : classes) {
            if (element.cycleType().equals(cycleType)) {
                Permutation matching = inOrder(cyclesByLength(element), frobenius.degree())
                        .inverse()
                        .then(inOrder(cycles, frobenius.degree()));
                fixed.addAll(Orbit.of(
                        leastInCoset.apply(matching), centraliser, (coset, c) -> leastInCoset.apply(coset.then(c))));
            }
        }
        return fixed;
    }

    private static List<int[]> cyclesByLength(Permutation permutation) {
        List<int[]> cycles = new ArrayList<>(permutation.cycles());
        cycles.sort(Comparator.comparingInt(cycle -> cycle.length));
        return cycles;
    }

    /** The permutation that sends 0, 1, 2, ... to the points of the cycles as they are written. */
    private static Permutation inOrder(List<int[]> cycles, int degree) {
        int[] points = new int[degree];
        int filled = 0;
        for (int[] cycle : cycles) {
            System.arraycopy(cycle, 0, points, filled, cycle.length);
            filled += cycle.length;
        }
        return Permutation.of(points);
    }

    /** For each length: one cycle turned, two cycles swapped, and all cycles rotated. */
    private static List<Permutation> centraliser(List<int[]> cycles, int degree) {
        List<Permutation> generators = new ArrayList<>();
        int end = 0;
        for (int start = 0; start < cycles.size(); start = end) {
            while (end < cycles.size() && cycles.get(end).length == cycles.get(start).length) {
                end++;
            }
            if (cycles.get(start).length > 1) {
                generators.add(Permutation.cycle(degree, cycles.get(start)));
            }
            if (end - start > 1) {
                generators.add(rotating(cycles.subList(start, start + 2), degree));
            }
            if (end - start > 2) {
                generators.add(rotating(cycles.subList(start, end), degree));
            }
        }
        return generators;
    }

    private static Permutation rotating(List<int[]> cycles, int degree) {
        int[] images = Permutation.identity(degree).images();
        for (int i = 0; i < cycles.size(); i++) {
            for (int j = 0; j < cycles.get(i).length; j++) {
                images[cycles.get(i)[j]] = cycles.get((i + 1) % cycles.size())[j];
            }
        }
        return Permutation.of(images);
    }
}
