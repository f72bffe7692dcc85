package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.arithmetic.Residues;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A quotient N/M that is a vector space over GF(p). */
public final class AbelianLayer {
    private final int prime;
    private final Group lower;
    private final List<Permutation> basis;
    private final GeneratorMap toRotations;

    private AbelianLayer(int prime, Group upper, Group lower) {
        this.prime = prime;
        this.lower = lower;
        basis = lower.with(upper.generators()).generators().stream()
                .filter(g -> !lower.contains(g))
                .toList();
        int points = prime * basis.size();
        List<Permutation> rotations = IntStream.range(0, basis.size())
                .mapToObj(i -> Permutation.cycle(
                        points, IntStream.range(i * prime, (i + 1) * prime).toArray()))
                .toList();
        toRotations = GeneratorMap.of(lower, basis, rotations, points, relator -> {});
    }

    /** The largest such quotient of a group with this derived subgroup. */
    public static AbelianLayer largest(Group group, Group derived, int prime) {
        return new AbelianLayer(
                prime,
                group,
                derived.with(group.generators().stream()
                        .map(g -> Permutations.power(g, prime))
                        .toList()));
    }

    /** A chief factor at the top of a normal subgroup, unless that is perfect; {@code top} generates the group modulo it. */
    public static Optional<AbelianLayer> chief(List<Permutation> top, Group normal, Progress progress) {
        Group derived = normal.derived();
        if (derived.order().equals(normal.order())) {
            return Optional.empty();
        }
        Group floor = floor(top, normal, derived);
        AbelianLayer whole = largest(
                normal, floor, primesOf(normal.indexOf(floor), normal.degree()).get(0));
        return Optional.of(whole.dimension() == 1 ? whole : whole.irreducibleQuotient(top, normal, progress));
    }

    /** An abelian quotient that shows on as few first points as can be. On blocks from the top down, its invariants are short. */
    private static Group floor(List<Permutation> top, Group normal, Group derived) {
        List<Permutation> all =
                Stream.concat(top.stream(), normal.generators().stream()).toList();
        int reach = 0;
        for (int point = 0; point < normal.degree(); point++) {
            for (Permutation g : all) {
                reach = Math.max(reach, g.image(point));
            }
            if (reach == point && normal.base().get(0) <= point) {
                Group floor = derived.with(normal.generatorsFixingUpTo(point));
                if (!floor.order().equals(normal.order())) {
                    return floor;
                }
            }
        }
        return derived;
    }

    /** The primes that divide the order of a section of a group of this degree. */
    public static List<Integer> primesOf(BigInteger order, int degree) {
        return IntStream.rangeClosed(2, degree)
                .filter(p -> Primes.isPrime(p) && Residues.of(order, p) == 0)
                .boxed()
                .toList();
    }

    private AbelianLayer irreducibleQuotient(List<Permutation> top, Group upper, Progress progress) {
        List<int[][]> dual =
                top.stream().map(g -> MeatAxe.transpose(matrix(g), dimension())).toList();
        List<int[]> submodule =
                MeatAxe.annihilator(MeatAxe.irreducibleSubmodule(prime, dual, progress), dimension(), prime);
        return new AbelianLayer(
                prime, upper, lower.with(submodule.stream().map(this::element).toList()));
    }

    public int prime() {
        return prime;
    }

    public int dimension() {
        return basis.size();
    }

    public Group lower() {
        return lower;
    }

    public List<Permutation> basis() {
        return basis;
    }

    public int[] coordinates(Permutation element) {
        Permutation rotation = toRotations.image(element);
        return IntStream.range(0, dimension())
                .map(i -> rotation.image(i * prime) % prime)
                .toArray();
    }

    Permutation element(int[] coordinates) {
        Permutation element = Permutation.identity(lower.degree());
        for (int i = 0; i < coordinates.length; i++) {
            element = coordinates[i] == 0 ? element : element.then(Permutations.power(basis.get(i), coordinates[i]));
        }
        return element;
    }

    /** All products of powers of independent elements, the identity first. */
    public Stream<Permutation> span(List<Permutation> independent) {
        Stream<Permutation> span = Stream.of(Permutation.identity(lower.degree()));
        for (Permutation g : independent) {
            span = span.flatMap(
                    element -> Stream.iterate(element, power -> power.then(g)).limit(prime));
        }
        return span;
    }

    /** A basis of the vectors that an element fixes under conjugation. */
    public List<Permutation> fixedBy(Permutation element) {
        List<int[]> moved = basis.stream()
                .map(v -> coordinates(Permutations.commutator(v, element)))
                .toList();
        return MeatAxe.relations(moved, dimension(), prime).stream()
                .map(this::element)
                .toList();
    }

    private int[][] matrix(Permutation element) {
        return basis.stream().map(v -> coordinates(v.conjugate(element))).toArray(int[][]::new);
    }
}
