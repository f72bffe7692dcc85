package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.internal.StabiliserChain;
import dev.noether.algebra.internal.orbit.Orbit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A permutation group with its stabiliser chain and few generators. */
public final class Group {
    private static final int MIXING_STEPS = 4;

    private final int degree;
    private final List<Permutation> generators;
    private final StabiliserChain<Permutation> chain;
    private final BigInteger order;

    private Group(int degree, List<Permutation> generators, StabiliserChain<Permutation> chain) {
        this.degree = degree;
        this.generators = List.copyOf(generators);
        this.chain = chain;
        this.order = chain.order();
    }

    /** Generators that earlier ones make needless are dropped. */
    public static Group of(int degree, List<Permutation> generators) {
        return closure(degree, generators, List.of());
    }

    public static Group symmetric(int degree) {
        PermutationGroup group = PermutationGroup.symmetric(degree);
        return ofOrder(degree, group.generators(), group.order());
    }

    /** Quicker where the order is known; random elements come by product replacement (Celler and others 1995). */
    public static Group ofOrder(int degree, List<Permutation> generators, BigInteger order) {
        List<Permutation> pool = new ArrayList<>(generators);
        pool.addAll(Collections.nCopies(8, Permutation.identity(degree)));
        Random random = new Random(0);
        Supplier<Permutation> walk = () -> {
            for (int step = 0; step < MIXING_STEPS; step++) {
                int i = 1 + random.nextInt(pool.size() - 1);
                pool.set(i, pool.get(i).then(pool.get((i + 1 + random.nextInt(pool.size() - 1)) % pool.size())));
                pool.set(0, pool.get(0).then(pool.get(i)));
            }
            return pool.get(0);
        };
        return new Group(degree, generators, chainOfOrder(degree, order, walk));
    }

    static Group ofRandomElements(int degree, BigInteger order, Supplier<Permutation> uniform) {
        StabiliserChain<Permutation> chain = chainOfOrder(degree, order, uniform);
        return new Group(degree, strongGenerators(chain.levels()), chain);
    }

    private static StabiliserChain<Permutation> chainOfOrder(
            int degree, BigInteger order, Supplier<Permutation> elements) {
        Permutation identity = Permutation.identity(degree);
        return StabiliserChain.ofOrder(identity.images(), identity, order, elements);
    }

    private static List<Permutation> strongGenerators(List<StabiliserChain.Level<Permutation>> levels) {
        List<Permutation> strong = new ArrayList<>();
        for (int k = levels.size() - 1; k >= 0; k--) {
            int point = levels.get(k).point();
            List<Integer> reached = List.of(point);
            for (Permutation element : levels.get(k).transversal()) {
                if (!reached.contains(element.image(point))) {
                    strong.add(element);
                    reached = Orbit.of(point, strong, Group::move);
                }
            }
        }
        return strong;
    }

    /** The least group that holds the seeds and is normalised by the conjugators. */
    static Group closure(int degree, List<Permutation> seeds, List<Permutation> conjugators) {
        Permutation identity = Permutation.identity(degree);
        StabiliserChain<Permutation> chain = new StabiliserChain<>(identity.images(), identity);
        return new Group(degree, chain.addNormalClosure(seeds, conjugators, () -> {}), chain);
    }

    public static int move(int point, Permutation element) {
        return element.image(point);
    }

    public int degree() {
        return degree;
    }

    public List<Permutation> generators() {
        return generators;
    }

    public BigInteger order() {
        return order;
    }

    public boolean isTrivial() {
        return order.equals(BigInteger.ONE);
    }

    public BigInteger indexOf(Group subgroup) {
        return order.divide(subgroup.order);
    }

    public boolean contains(Permutation element) {
        return chain.contains(element);
    }

    public Permutation random(Random random) {
        return chain.randomElement(random);
    }

    /** One name for the right coset of the element. */
    public Permutation leastInCoset(Permutation element) {
        return chain.leastInCoset(0, element);
    }

    /** Of the subgroup that fixes every point up to this one. */
    List<Permutation> generatorsFixingUpTo(int point) {
        return strongGenerators(
                levels().stream().filter(level -> level.point() > point).toList());
    }

    /** Points that only the identity fixes. */
    public List<Integer> base() {
        return levels().stream().map(StabiliserChain.Level::point).toList();
    }

    List<StabiliserChain.Level<Permutation>> levels() {
        return chain.levels();
    }

    public List<Permutation> elements() {
        List<Permutation> elements = List.of(Permutation.identity(degree));
        for (StabiliserChain.Level<Permutation> level : levels()) {
            List<Permutation> tails = elements;
            elements = level.transversal().stream()
                    .flatMap(head -> tails.stream().map(head::then))
                    .toList();
        }
        return elements;
    }

    public Group with(List<Permutation> more) {
        return withNormal(more, List.of());
    }

    /** With more elements and all their conjugates. */
    Group withNormal(List<Permutation> more, List<Permutation> conjugators) {
        return closure(degree, Stream.concat(generators.stream(), more.stream()).toList(), conjugators);
    }

    public Group conjugate(Permutation renaming) {
        Random random = new Random(0);
        return new Group(
                degree,
                generators.stream().map(g -> g.conjugate(renaming)).toList(),
                chainOfOrder(degree, order, () -> random(random).conjugate(renaming)));
    }

    /** The commutators of this group with a normal subgroup. */
    Group commutatorWith(Group normal) {
        List<Permutation> seeds = new ArrayList<>();
        for (Permutation a : generators) {
            normal.generators.forEach(b -> seeds.add(Permutations.commutator(a, b)));
        }
        return closure(degree, seeds, generators);
    }

    public Group derived() {
        return commutatorWith(this);
    }

    /** Where the derived series ends. */
    public Group perfectCore() {
        Group derived = derived();
        return derived.order.equals(order) ? this : derived.perfectCore();
    }

    public boolean isSolvable() {
        return perfectCore().isTrivial();
    }

    /** Whether this is Sn or An. */
    public boolean isGiant() {
        return order.shiftLeft(1).compareTo(PermutationGroup.symmetric(degree).order()) >= 0;
    }

    public boolean isEven() {
        return generators.stream().allMatch(Permutation::isEven);
    }

    /** Each ascending, by their least points. */
    public List<int[]> orbits() {
        return toPermutationGroup().orbits();
    }

    public Group stabiliser(int point) {
        return Transversal.of(this, point, Group::move).stabiliser();
    }

    /** The action on a union of orbits, renumbered by places. */
    public Group restrictedTo(int[] points) {
        return of(
                points.length,
                generators.stream().map(g -> Permutations.restrict(g, points)).toList());
    }

    /** The elements that a normal subgroup of some group around both has in common with this one. */
    Group intersection(Group normal) {
        Set<Permutation> relators = new LinkedHashSet<>();
        GeneratorMap.of(normal, generators, generators, degree, relators::add);
        return closure(degree, List.copyOf(relators), generators);
    }

    public PermutationGroup toPermutationGroup() {
        return PermutationGroup.of(degree, generators);
    }
}
