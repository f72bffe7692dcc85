package dev.noether.algebra.galois.internal.invariant;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.internal.orbit.Orbit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Finds cheap relative invariants for all maximal transitive subgroups of one group. Families of terms are built from the
 * variables by sums, differences and products, the cheapest first and one for each action of the group; this meets the
 * block constructions of Geißler and Klüners (2000) and Fieker and Klüners (2014) without naming them. A family that
 * falls into several orbits under a subgroup offers their sums.
 */
final class InvariantSearch {
    private static final int MOST_MEMBERS = 1300;
    private static final int MOST_BLOCK_MEMBERS = 110;
    private static final int MOST_PAIRS = 5000;
    private static final int MOST_PARTNER_MEMBERS = 45;
    private static final int MOST_PARTNERS = 40;
    /** The search goes on for this many times the square of the worst cost, in the units of the priorities. */
    private static final double EFFORT_FACTOR = 2;

    private static final double MOST_EFFORT = 1e7;
    private static final int POOR_COST = 2000;

    private record Task(long priority, int sequence, Runnable work) {}

    private final int degree;
    private final List<Permutation> generators;
    private final List<SubgroupTarget> targets;
    private final PriorityQueue<Task> queue =
            new PriorityQueue<>(Comparator.comparingLong(Task::priority).thenComparingInt(Task::sequence));
    private final Set<List<Integer>> signatures = new HashSet<>();
    private final List<Family> partners = new ArrayList<>();
    private int sequence;
    private long effort;

    private InvariantSearch(TransitiveGroup group) {
        this.degree = group.degree();
        this.generators = group.group().generators();
        this.targets = group.maximalTransitiveSubgroups().stream()
                .map(embedding -> new SubgroupTarget(group, embedding))
                .toList();
    }

    static List<SubgroupTarget> run(TransitiveGroup group) {
        InvariantSearch search = new InvariantSearch(group);
        search.enqueue(1, 1, () -> Term.variable(0));
        while (!search.queue.isEmpty() && search.shouldGoOn()) {
            Task task = search.queue.remove();
            search.effort += task.priority();
            task.work().run();
        }
        search.targets.stream()
                .filter(target -> !target.isSettled() && target.cost() > POOR_COST)
                .forEach(SubgroupTarget::considerSets);
        return search.targets;
    }

    private boolean shouldGoOn() {
        long worst = targets.stream()
                .filter(target -> !target.isSettled())
                .mapToLong(SubgroupTarget::cost)
                .max()
                .orElse(0);
        return effort < Math.min(MOST_EFFORT, worst * worst * EFFORT_FACTOR);
    }

    private void visit(Family family) {
        targets.forEach(target -> target.consider(family));
        if (family.size() <= MOST_BLOCK_MEMBERS) {
            blocks(family).forEach(block -> enqueueBlock(family, block));
        }
        if (family.size() == 1 || (family.size() <= MOST_PARTNER_MEMBERS && partners.size() < MOST_PARTNERS)) {
            partners.add(family);
        }
        for (Family partner : partners) {
            if (family.size() * partner.size() <= MOST_PAIRS) {
                int leaves = leaves(family.member(0)) + leaves(partner.member(0));
                schedule(family.size(), leaves, () -> enqueuePairs(family, partner, leaves));
            }
        }
    }

    private void enqueue(int members, int leaves, Supplier<Term> seed) {
        if (members <= 4 * MOST_MEMBERS) {
            schedule(members, leaves, () -> Family.of(
                            seed.get(), degree, generators, Math.min(2 * members + degree, MOST_MEMBERS))
                    .filter(family -> signatures.add(family.signature()))
                    .ifPresent(this::visit));
        }
    }

    private void schedule(int members, int leaves, Runnable work) {
        queue.add(new Task((members + 1L) * leaves, sequence++, work));
    }

    private void enqueueBlock(Family family, List<Integer> block) {
        int members = family.size() / block.size();
        int leaves = block.size() * leaves(family.member(0));
        Supplier<List<Term>> parts = () -> block.stream().map(family::member).toList();
        enqueue(members, leaves, () -> Term.sum(parts.get()));
        enqueue(members, leaves, () -> Term.product(parts.get()));
    }

    /** One product from each orbit on pairs of members; within one family, their sum and difference too. */
    private void enqueuePairs(Family first, Family second, int leaves) {
        int width = second.size();
        List<Permutation> onPairs = new ArrayList<>();
        for (int g = 0; g < generators.size(); g++) {
            int[] images = new int[first.size() * width];
            for (int pair = 0; pair < images.length; pair++) {
                images[pair] = first.action().get(g).image(2 * (pair / width)) / 2 * width
                        + second.action().get(g).image(2 * (pair % width)) / 2;
            }
            onPairs.add(Permutation.of(images));
        }
        Term a = first.member(0);
        for (List<Integer> orbit : orbits(onPairs)) {
            Supplier<Term> b = () -> second.member(2 * orbit.get(0));
            enqueue(orbit.size(), leaves, () -> Term.product(List.of(a, b.get())));
            if (first.equals(second) && orbit.get(0) != 0) {
                enqueue(orbit.size(), leaves, () -> Term.sum(List.of(a, b.get())));
                enqueue(orbit.size(), leaves, () -> Term.sum(List.of(a, b.get().negate())));
            }
        }
    }

    static List<List<Integer>> orbits(List<Permutation> tables) {
        List<Integer> points =
                IntStream.range(0, tables.get(0).degree()).boxed().toList();
        return Orbit.all(points, tables, (point, table) -> table.image(point));
    }

    /** The whole family, and the least block through the first member and each other one, with one sign a member. */
    private static Set<List<Integer>> blocks(Family family) {
        Set<List<Integer>> blocks = new TreeSet<>(Comparator.comparing(List::toString));
        List<Integer> whole = new ArrayList<>();
        for (int point = 0; point < 2 * family.size(); point += 2) {
            whole.add(point);
        }
        blocks.add(whole);
        for (int other = 2; other < 2 * family.size(); other++) {
            int[] parent = Permutation.identity(2 * family.size()).images();
            merge(parent, 0, other, family.action());
            List<Integer> block = new ArrayList<>();
            for (int point : whole) {
                if (find(parent, point) == find(parent, 0)) {
                    block.add(point);
                } else if (find(parent, point + 1) == find(parent, 0)) {
                    block.add(point + 1);
                }
            }
            blocks.add(block);
        }
        return blocks;
    }

    /** Atkinson's algorithm (1975). */
    private static void merge(int[] parent, int a, int b, List<Permutation> tables) {
        if (find(parent, a) != find(parent, b)) {
            parent[find(parent, b)] = find(parent, a);
            for (Permutation table : tables) {
                merge(parent, table.image(a), table.image(b), tables);
            }
        }
    }

    private static int find(int[] parent, int point) {
        while (parent[point] != point) {
            parent[point] = parent[parent[point]];
            point = parent[point];
        }
        return point;
    }

    static int leaves(Term term) {
        return Math.max(
                1, term.parts().stream().mapToInt(InvariantSearch::leaves).sum());
    }
}
