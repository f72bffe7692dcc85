package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.Progress;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.MeatAxe;
import dev.noether.algebra.galois.internal.permutation.Transversal;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.arithmetic.Arithmetic;
import dev.noether.algebra.internal.arithmetic.Residues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a polynomial that a maximal subgroup H fixes and its group G does not. Both are cut down to the stabilisers of
 * nodes and characters, chosen at random, until one of those has a shorter orbit under H than under G. The sum over H of
 * the product of all that was chosen will then do.
 */
final class InvariantFinder {
    private static final int TRIES = 8;
    private static final int PRODUCTS_PER_TERM = 2;
    private static final int MOST_SETS = 1 << 15;
    private static final int MOST_TERMS = 1 << 19;
    /** Terms in all evaluations together that are not worth a longer search. */
    private static final int CHEAP_TERMS = 1024;

    private static final int PRIME = Integer.MAX_VALUE;
    private static final Arithmetic<Integer> RESIDUES = new Arithmetic<>() {
        @Override
        public Integer add(Integer a, Integer b) {
            return Residues.add(a, b, PRIME);
        }

        @Override
        public Integer subtract(Integer a, Integer b) {
            return Residues.subtract(a, b, PRIME);
        }

        @Override
        public Integer multiply(Integer a, Integer b) {
            return Residues.multiply(a, b, PRIME);
        }
    };

    /** Something to stabilise: a number that the group moves, with its polynomial. Like kinds need unlike exponents. */
    private record Choice(Quantity quantity, int start, BiFunction<Integer, Permutation, Integer> action, int kind) {
        Transversal<Integer> under(Group group) {
            return Transversal.of(group, start, action);
        }
    }

    private final int[] parents;
    private final int[] leaves;
    private final Progress progress;
    private final Random random = new Random(0);
    private final CharacterSearch search;

    InvariantFinder(int[] parents, int[] leaves, Progress progress) {
        this.parents = parents;
        this.leaves = leaves;
        this.progress = progress;
        search = new CharacterSearch(parents);
    }

    /** For groups on points alone. */
    static InvariantFinder onPoints(int count, Progress progress) {
        return new InvariantFinder(
                IntStream.range(0, count).map(point -> -1).toArray(),
                IntStream.range(0, count).toArray(),
                progress);
    }

    /** Nothing if every invariant seen has too many terms. */
    Optional<OrbitSum> find(Group group, Group subgroup, double evaluations) {
        for (int limit = (int) Math.max(Integer.SIZE, CHEAP_TERMS / evaluations); limit <= MOST_TERMS; limit *= 4) {
            for (int attempt = 0; attempt < TRIES; attempt++) {
                Optional<OrbitSum> found = byStabilisers(group, subgroup, limit, attempt % 2 == 0);
                if (found.isPresent()) {
                    return found;
                }
            }
            if (limit >= CHEAP_TERMS && limit <= MOST_SETS && !subgroup.isSolvable()) {
                int[] moved = Arrays.stream(leaves)
                        .filter(x -> group.generators().stream().anyMatch(g -> g.image(x) != x))
                        .toArray();
                Optional<List<Integer>> set = SetFamilies.find(group, subgroup, moved, limit / 4, random, progress);
                if (set.isPresent()) {
                    return Optional.of(overSets(subgroup, set.get()));
                }
            }
        }
        return Optional.empty();
    }

    static OrbitSum overSets(Group subgroup, List<Integer> set) {
        return new OrbitSum(List.of(new OrbitSum.Stage(
                new Quantity.Product(set),
                1,
                Transversal.of(subgroup, set, SetFamilies::image).elements())));
    }

    private Optional<OrbitSum> byStabilisers(Group group, Group subgroup, int limit, boolean topDown) {
        List<Choice> choices = new ArrayList<>();
        List<List<Permutation>> transversals = new ArrayList<>();
        Group upper = group;
        Group lower = subgroup;
        for (int room = limit; ; ) {
            progress.checkpoint();
            List<List<BlockCharacter>> characters = search.independent(upper, limit > CHEAP_TERMS);
            Optional<Choice> last = separating(upper, lower, characters, room);
            List<Choice> open = last.isPresent() ? List.of(last.get()) : open(group, lower, characters, room, topDown);
            if (open.isEmpty()) {
                return Optional.empty();
            }
            Choice choice = open.get(random.nextInt(open.size()));
            Transversal<Integer> orbit = choice.under(lower);
            choices.add(choice);
            transversals.add(orbit.elements());
            if (last.isPresent()) {
                return Stream.of(false, true)
                        .map(apart -> assemble(choices, transversals, apart))
                        .filter(sum -> isMoved(sum, group))
                        .findFirst();
            }
            room /= orbit.size();
            upper = choice.under(upper).stabiliser();
            lower = orbit.stabiliser();
        }
    }

    /** A character that only the lower group kills, or a node with a shorter orbit under it. */
    private Optional<Choice> separating(Group upper, Group lower, List<List<BlockCharacter>> characters, int room) {
        int[] lengths = new int[parents.length];
        upper.orbits().forEach(orbit -> Arrays.stream(orbit).forEach(node -> lengths[node] = orbit.length));
        for (List<BlockCharacter> alike : characters) {
            List<int[]> relations = MeatAxe.relations(
                    alike.stream()
                            .map(character -> character.valuesOn(lower.generators()))
                            .toList(),
                    lower.generators().size(),
                    alike.get(0).prime());
            for (int[] relation : relations) {
                BlockCharacter.Combination sum = BlockCharacter.Combination.of(alike, relation);
                if (sum.cost() <= PRODUCTS_PER_TERM * room) {
                    return Optional.of(choice(sum));
                }
            }
        }
        return lower.orbits().stream()
                .filter(orbit -> orbit.length < lengths[orbit[0]] && orbit.length <= room)
                .min(Comparator.comparingInt(orbit -> orbit.length))
                .map(orbit -> choice(orbit[0], -1));
    }

    /** What can be stabilised next. From the top down, blocks come before characters, and those before points. */
    private List<Choice> open(
            Group group, Group lower, List<List<BlockCharacter>> characters, int room, boolean topDown) {
        int[] kinds = new int[parents.length];
        group.orbits().forEach(orbit -> Arrays.stream(orbit).forEach(node -> kinds[node] = orbit[0]));
        List<Choice> blocks = new ArrayList<>();
        List<Choice> kernels = new ArrayList<>();
        List<Choice> points = new ArrayList<>();
        for (int[] orbit : lower.orbits()) {
            if (orbit.length > 1
                    && orbit.length <= room
                    && Arrays.stream(orbit).allMatch(node -> parents[node] == parents[orbit[0]])) {
                (orbit[0] < leaves[0] ? blocks : points).add(choice(orbit[0], kinds[orbit[0]]));
            }
        }
        characters.stream()
                .flatMap(List::stream)
                .filter(character -> character.prime() * character.cost() <= PRODUCTS_PER_TERM * room)
                .filter(character -> lower.generators().stream().anyMatch(g -> character.of(g) != 0))
                .forEach(character ->
                        kernels.add(choice(BlockCharacter.Combination.of(List.of(character), new int[] {1}))));
        return Stream.of(blocks, kernels, points)
                .filter(choices -> !choices.isEmpty())
                .limit(topDown ? 1 : Long.MAX_VALUE)
                .flatMap(List::stream)
                .toList();
    }

    private static Choice choice(int node, int kind) {
        return new Choice(new Quantity.Product(List.of(node)), node, Group::move, kind);
    }

    private static Choice choice(BlockCharacter.Combination sum) {
        return new Choice(sum, 0, (value, g) -> (value + sum.of(g)) % sum.prime(), -1);
    }

    /** Exponents tell the choices apart: those of one kind, or all. */
    private static OrbitSum assemble(List<Choice> choices, List<List<Permutation>> transversals, boolean allApart) {
        List<OrbitSum.Stage> stages = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            int kind = choices.get(i).kind;
            long later = choices.stream()
                    .skip(i + 1L)
                    .filter(other -> allApart || (kind >= 0 && other.kind == kind))
                    .count();
            stages.add(new OrbitSum.Stage(choices.get(i).quantity, 1 + (int) later, transversals.get(i)));
        }
        return new OrbitSum(stages);
    }

    /** Terms can cancel. Unequal values at one point prove that they have not. */
    private boolean isMoved(OrbitSum sum, Group group) {
        Values<Integer> values = Values.ofForest(
                RESIDUES,
                1,
                parents,
                random.ints(leaves.length, 0, PRIME).boxed().toList());
        Integer own = sum.at(values);
        return group.generators().stream().anyMatch(g -> !own.equals(sum.at(values.through(g::image))));
    }
}
