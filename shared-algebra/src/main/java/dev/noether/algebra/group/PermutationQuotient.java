package dev.noether.algebra.group;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.internal.StabiliserChain;
import dev.noether.algebra.internal.orbit.Orbit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The quotient by a permutation group that its transpositions do not generate. */
final class PermutationQuotient {
    private static final int MAX_DEGREE = 100;

    /** A group of higher degree is listed, if its elements have at most so many entries in all. */
    private static final BigInteger MAX_ENTRIES = BigInteger.valueOf(2_000_000);

    private final PermutationGroup group;
    private final int n;
    private final Progress progress;

    private PermutationQuotient(PermutationGroup group, Progress progress) {
        this.group = group;
        this.n = group.degree();
        this.progress = progress;
    }

    /** A permutation's age is half the least number of swaps that give it, and all permutations fix a line. */
    static Optional<Singularity> of(PermutationGroup given, Progress progress) {
        if (given.isAlternating() && given.degree() > 4) {
            return Optional.of(new Singularity(true, false, true, false, List.of()));
        }
        if (given.degree() > MAX_DEGREE && !isListable(given)) {
            return Optional.empty();
        }
        PermutationQuotient quotient = new PermutationQuotient(withoutSwaps(given, progress), progress);
        return Optional.of(
                new Singularity(quotient.group.isEven(), false, true, !quotient.hasAgeOne(), quotient.classGroup()));
    }

    private static boolean isListable(PermutationGroup group) {
        return group.order().multiply(BigInteger.valueOf(group.degree())).compareTo(MAX_ENTRIES) <= 0;
    }

    /** The action on the power sums of the blocks that the transpositions join; a block's k-th point stands for its k-th. */
    private static PermutationGroup withoutSwaps(PermutationGroup group, Progress progress) {
        int n = group.degree();
        List<Permutation> swaps = new ArrayList<>();
        for (int[] orbit : group.orbits()) {
            progress.checkpoint();
            List<Permutation> first = Arrays.stream(orbit)
                    .skip(1)
                    .mapToObj(b -> Permutation.cycle(n, orbit[0], b))
                    .filter(group::contains)
                    .toList();
            Orbit.all(first, group.generators(), Permutation::conjugate).forEach(swaps::addAll);
        }
        List<int[]> blocks =
                Orbit.all(IntStream.range(0, n).boxed().toList(), swaps, (point, swap) -> swap.image(point)).stream()
                        .map(block -> block.stream()
                                .mapToInt(Integer::intValue)
                                .sorted()
                                .toArray())
                        .toList();
        return swaps.isEmpty()
                ? group
                : PermutationGroup.of(
                        n,
                        group.generators().stream()
                                .map(g -> monotone(g, blocks))
                                .toList());
    }

    private static Permutation monotone(Permutation element, List<int[]> blocks) {
        int[] images = new int[element.degree()];
        for (int[] block : blocks) {
            int[] image = Arrays.stream(block).map(element::image).sorted().toArray();
            IntStream.range(0, block.length).forEach(k -> images[block[k]] = image[k]);
        }
        return Permutation.of(images);
    }

    /** Whether an element is a product of two swaps. One of those may be taken at the first point of an orbit. */
    private boolean hasAgeOne() {
        if (isListable(group)) {
            return group.cycleTypeCounts(progress::checkpoint).keySet().stream()
                    .anyMatch(
                            type -> type.stream().mapToInt(length -> length - 1).sum() == 2);
        }
        return group.orbits().stream()
                .anyMatch(orbit ->
                        Arrays.stream(orbit).skip(1).anyMatch(b -> hasSwapAfter(Permutation.cycle(n, orbit[0], b))));
    }

    private boolean hasSwapAfter(Permutation swap) {
        progress.checkpoint();
        return IntStream.range(0, n).anyMatch(c -> IntStream.range(0, c)
                .mapToObj(d -> swap.then(Permutation.cycle(n, c, d)))
                .anyMatch(product -> !product.isIdentity() && group.contains(product)));
    }

    private List<Integer> classGroup() {
        List<Permutation> derived = derivedGenerators();
        BigInteger exponent = group.generators().stream()
                .map(Permutation::order)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
        return InvariantFactors.of(exponent.intValueExact(), m -> {
            progress.checkpoint();
            Stream<Permutation> powers = group.generators().stream().map(g -> Collections.nCopies(m, g).stream()
                    .reduce(Permutation::then)
                    .orElseThrow());
            return group.order()
                    .divide(PermutationGroup.of(
                                    n, Stream.concat(derived.stream(), powers).toList())
                            .order());
        });
    }

    /** The normal closure of the generators' commutators. */
    private List<Permutation> derivedGenerators() {
        List<Permutation> commutators = group.generators().stream()
                .flatMap(a -> group.generators().stream().map(b -> a.inverse().then(a.conjugate(b))))
                .toList();
        Permutation identity = Permutation.identity(n);
        return new StabiliserChain<>(identity.images(), identity)
                .addNormalClosure(commutators, group.generators(), progress::checkpoint);
    }
}
