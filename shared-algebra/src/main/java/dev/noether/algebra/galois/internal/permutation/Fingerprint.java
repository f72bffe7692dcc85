package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.orbit.Orbit;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** Hashes of a transitive group that do not depend on how its points are numbered, in tiers of rising cost. */
final class Fingerprint {
    static final int TIERS = 7;

    private static final long FEW_ELEMENTS = 1 << 12;
    private static final long MANY_ELEMENTS = 1 << 17;
    private static final long MOST_ELEMENTS = 1 << 23;

    private final Group group;
    private final int n;
    /** For each pair of points, a hash of its orbit. */
    private final long[][] kinds;

    Fingerprint(Group group) {
        this.group = group;
        this.n = group.degree();
        this.kinds = kindsOfPairs(Orbitals.of(n, group.generators()));
    }

    static long mix(long a, long b) {
        long hash = (a ^ a >>> 29) * 0x9E3779B97F4A7C15L + b + 1;
        hash = (hash ^ hash >>> 32) * 0xBF58476D1CE4E5B9L;
        return hash ^ hash >>> 31;
    }

    long tier(int tier) {
        return switch (tier) {
            case 0 -> outline(group);
            case 1 -> mix(series(group), blockActions());
            case 2 -> elements(group, FEW_ELEMENTS);
            case 3 -> overNormalSubgroups(group, this::series);
            case 4 -> group.order().longValue() <= FEW_ELEMENTS ? 0 : elements(group, MANY_ELEMENTS);
            case 5 ->
                overNormalSubgroups(group, h -> mix(elements(h, FEW_ELEMENTS), overNormalSubgroups(h, this::series)));
            default -> elements(group, MOST_ELEMENTS);
        };
    }

    /** Two rounds of Weisfeiler and Leman's refinement (1968), from the sizes of the orbits. */
    private long[][] kindsOfPairs(Orbitals orbitals) {
        long[][] hashes = sizes(orbitals);
        for (int round = 0; round < 2; round++) {
            long[][] finer = new long[n][n];
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    for (int k = 0; k < n; k++) {
                        int equal = (orbitals.colour(i, k) == orbitals.colour(k, j) ? 1 : 0)
                                + (orbitals.colour(i, k) == orbitals.colour(j, k) ? 2 : 0)
                                + (orbitals.colour(i, k) == orbitals.colour(i, j) ? 4 : 0);
                        finer[i][j] += mix(mix(hashes[i][k], equal), mix(hashes[k][j], hashes[i][j]));
                    }
                }
            }
            hashes = finer;
        }
        return hashes;
    }

    private long[][] sizes(Orbitals orbitals) {
        int[] counts = new int[n * n];
        IntStream.range(0, n * n).forEach(pair -> counts[orbitals.colour(pair / n, pair % n)]++);
        long[][] sizes = new long[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                sizes[i][j] = 4L * counts[orbitals.colour(i, j)]
                        + (i == j ? 2 : orbitals.colour(i, j) == orbitals.colour(j, i) ? 1 : 0);
            }
        }
        return sizes;
    }

    /** The order, the parity, and how the subgroup splits the group's orbits on pairs. */
    private long outline(Group subgroup) {
        long[][] sizes = sizes(Orbitals.of(n, subgroup.generators()));
        long hash = mix(subgroup.order().hashCode(), subgroup.isEven() ? 0 : 1);
        for (int pair = 0; pair < n * n; pair++) {
            hash += mix(kinds[pair / n][pair % n], sizes[pair / n][pair % n]);
        }
        return hash;
    }

    private long series(Group subgroup) {
        long hash = outline(subgroup);
        Group derived = subgroup.derived();
        for (int p : List.of(2, 3, 4)) {
            hash = mix(
                    hash,
                    outline(derived.with(subgroup.generators().stream()
                            .map(g -> Permutations.power(g, p))
                            .toList())));
        }
        Group central = derived;
        for (int step = 0; step < 3; step++) {
            hash = mix(hash, mix(outline(derived), outline(central)));
            derived = derived.derived();
            central = subgroup.commutatorWith(central);
        }
        return hash;
    }

    private long blockActions() {
        long hash = 0;
        Orbitals orbitals = Orbitals.of(n, group.generators());
        for (List<Integer> system : orbitals.coarser(orbitals.points())) {
            List<Integer> blocks = List.copyOf(new TreeSet<>(system));
            Group onBlocks = Group.of(
                    blocks.size(),
                    group.generators().stream()
                            .map(g -> Permutations.of(
                                    blocks.size(), b -> blocks.indexOf(system.get(g.image(blocks.get(b))))))
                            .toList());
            Group stabiliser = Transversal.of(group, 0, (block, g) -> system.get(g.image(block)))
                    .stabiliser();
            hash += mix(new Fingerprint(onBlocks).tier(0), mix(outline(stabiliser), outline(stabiliser.derived())));
        }
        return mix(hash, series(group.stabiliser(0)));
    }

    /** Over the normal subgroups of index 2 and 3. */
    private static long overNormalSubgroups(Group group, Function<Group, Long> hash) {
        long sum = 0;
        Group derived = group.derived();
        for (int p : AbelianLayer.primesOf(group.indexOf(derived), 3)) {
            AbelianLayer layer = AbelianLayer.largest(group, derived, p);
            for (Permutation form : layer.span(layer.basis()).skip(1).toList()) {
                List<int[]> kernel = MeatAxe.annihilator(List.of(layer.coordinates(form)), layer.dimension(), p);
                sum += mix(
                        p,
                        hash.apply(layer.lower()
                                .with(kernel.stream().map(layer::element).toList())));
            }
        }
        return sum;
    }

    /** Each element by the lengths of its cycles and the pairs along them; in small groups also by its square roots. */
    private long elements(Group subgroup, long limit) {
        if (subgroup.order().compareTo(BigInteger.valueOf(limit)) > 0) {
            return 0;
        }
        if (limit > MANY_ELEMENTS) {
            return StreamSupport.stream(subgroup.toPermutationGroup().elements().spliterator(), false)
                    .mapToLong(this::shape)
                    .sum();
        }
        List<Permutation> elements = subgroup.elements();
        Group derived = subgroup.derived();
        Map<Permutation, Long> roots = new HashMap<>();
        elements.forEach(g -> roots.merge(g.then(g), shape(g), Long::sum));
        long hash = 0;
        for (List<Permutation> conjugates : Orbit.all(elements, subgroup.generators(), Permutation::conjugate)) {
            Permutation g = conjugates.get(0);
            hash += mix(
                    mix(shape(g), 2L * conjugates.size() + (derived.contains(g) ? 1 : 0)),
                    mix(roots.getOrDefault(g, 0L), roots.getOrDefault(g.then(g), 0L)));
        }
        return hash;
    }

    private long shape(Permutation element) {
        long hash = 0;
        for (int[] cycle : element.cycles()) {
            long along = 0;
            for (int i = 1; i < cycle.length; i++) {
                along = mix(along, kinds[cycle[0]][cycle[i]]);
            }
            hash += mix(along, cycle.length);
        }
        return mix(hash, 0);
    }
}
