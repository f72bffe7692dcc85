package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.orbit.Orbit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The complements to a simple section T = A/B in a group X that induce all of T on it. The perfect core of X is a direct
 * product with T, modulo B, so there each is the graph of a homomorphism onto T. The rest of X must normalise that graph.
 */
public final class Diagonals {
    private static final BigInteger LARGEST_SEARCHED = BigInteger.valueOf(200_000);
    private static final int WORDS_PER_GENERATOR = 16;

    /** A word in the generators, with its order modulo A. */
    private record Relator(List<Integer> letters, int order) {}

    private final SimpleLayer.Link link;
    private final Progress progress;
    private final Random random = new Random(0);
    private final List<Permutation> simple;
    /** They generate the core modulo A, and centralise T. */
    private final List<Permutation> generators = new ArrayList<>();

    private final List<List<Relator>> relators = new ArrayList<>();
    private final Set<List<Permutation>> seen = new HashSet<>();
    private final List<Group> found = new ArrayList<>();

    private Diagonals(SimpleLayer.Link link, Group core, Progress progress) {
        this.link = link;
        this.progress = progress;
        this.simple = Transversal.cosets(link.upper(), link.lower());
        for (Permutation g : fewGenerators(core)) {
            generators.add(adjust(g, x -> link.upper().generators().stream()
                            .allMatch(a -> link.lower().contains(Permutations.commutator(a, x))))
                    .orElseThrow());
            relators.add(IntStream.range(0, WORDS_PER_GENERATOR)
                    .mapToObj(this::relator)
                    .toList());
        }
    }

    /** One of each conjugacy class; nothing if T is too large to search. */
    public static Optional<List<Group>> of(SimpleLayer.Link link, Progress progress) {
        Group core = link.stabiliser().perfectCore();
        BigInteger size = link.upper().indexOf(link.lower());
        if (core.indexOf(link.upper()).mod(size).signum() != 0) {
            return Optional.of(List.of());
        }
        if (size.compareTo(LARGEST_SEARCHED) > 0) {
            return Optional.empty();
        }
        Diagonals search = new Diagonals(link, core, progress);
        for (List<Permutation> conjugates :
                Orbit.all(search.simple, link.upper().generators(), search::conjugate)) {
            search.extend(List.of(conjugates.get(0)), core);
        }
        return Optional.of(search.found);
    }

    private List<Permutation> fewGenerators(Group core) {
        for (int attempt = 0; ; attempt++) {
            List<Permutation> drawn = Stream.generate(() -> core.random(random))
                    .limit(2L + attempt / 20)
                    .toList();
            if (link.upper().with(drawn).order().equals(core.order())) {
                return drawn;
            }
        }
    }

    private Relator relator(int length) {
        List<Integer> letters = new ArrayList<>(List.of(generators.size() - 1));
        random.ints(length, 0, generators.size()).forEach(letters::add);
        Permutation value = evaluate(letters, generators);
        int order = 1;
        for (Permutation power = value; !link.upper().contains(power); power = power.then(value)) {
            order++;
        }
        return new Relator(letters, order);
    }

    private void extend(List<Permutation> images, Group core) {
        progress.checkpoint();
        if (!relators.get(images.size() - 1).stream()
                .allMatch(r -> link.lower().contains(Permutations.power(evaluate(r.letters, images), r.order)))) {
            return;
        }
        if (images.size() < generators.size()) {
            simple.forEach(next ->
                    extend(Stream.concat(images.stream(), Stream.of(next)).toList(), core));
        } else if (!seen.contains(images)
                && link.lower().with(images).order().equals(link.upper().order())) {
            Group graph = link.lower()
                    .with(IntStream.range(0, images.size())
                            .mapToObj(i -> generators.get(i).then(images.get(i)))
                            .toList());
            if (!graph.order().equals(core.order())) {
                simple.forEach(
                        t -> seen.add(images.stream().map(s -> conjugate(s, t)).toList()));
                normaliser(graph).ifPresent(found::add);
            }
        }
    }

    private Optional<Group> normaliser(Group graph) {
        List<Permutation> adjusted = new ArrayList<>();
        for (Permutation g : link.stabiliser().generators()) {
            Optional<Permutation> next =
                    adjust(g, x -> graph.generators().stream().allMatch(h -> graph.contains(h.conjugate(x))));
            if (next.isEmpty()) {
                return Optional.empty();
            }
            adjusted.add(next.get());
        }
        return Optional.of(graph.with(adjusted));
    }

    private Optional<Permutation> adjust(Permutation element, Predicate<Permutation> wanted) {
        progress.checkpoint();
        return simple.stream().map(element::then).filter(wanted).findFirst();
    }

    private Permutation conjugate(Permutation coset, Permutation by) {
        return link.lower().leastInCoset(coset.conjugate(by));
    }

    private static Permutation evaluate(List<Integer> letters, List<Permutation> values) {
        return letters.stream().map(values::get).reduce(Permutation::then).orElseThrow();
    }
}
