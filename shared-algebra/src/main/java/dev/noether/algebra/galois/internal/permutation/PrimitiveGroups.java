package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.internal.TableFile;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.orbit.Orbit;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The maximal subgroups of primitive groups, as far as they are primitive and have the same orbits on pairs. */
public final class PrimitiveGroups {
    /** A group that no other lies between it and Sn, but An, with an element of each of its conjugacy classes. */
    public record Maximal(Group group, List<Permutation> classes) {}

    public static final int MAX_DEGREE = 53;

    private static final TableFile FILE = new TableFile(PrimitiveGroups.class, "primitive-groups.txt");
    private static final Map<Integer, List<Maximal>> BELOW_GIANTS = new ConcurrentHashMap<>();

    private PrimitiveGroups() {}

    /** The maximal 2-transitive groups, the smallest first. Past the table only AGL(1,p) is given. */
    public static List<Maximal> belowGiants(int degree) {
        if (degree > MAX_DEGREE) {
            return Primes.isPrime(degree) ? List.of(withClasses(affine(degree), List.of())) : List.of();
        }
        return BELOW_GIANTS.computeIfAbsent(degree, n -> rows(n).stream()
                .filter(row -> Boolean.parseBoolean(row.get(2)))
                .map(row -> withClasses(
                        Group.ofOrder(n, Permutations.read(row.get(3)), new BigInteger(row.get(1))),
                        Permutations.read(row.get(5))))
                .sorted(Comparator.comparing(maximal -> maximal.group.order()))
                .toList());
    }

    /** One of each conjugacy class, for a group within the table that is neither solvable nor Sn or An. */
    public static List<Group> below(Group group, Progress progress) {
        List<List<String>> rows = rows(group.degree()).stream()
                .filter(row -> row.get(1).equals(group.order().toString()))
                .toList();
        if (rows.stream().allMatch(row -> row.get(4).equals("-"))) {
            return List.of();
        }
        for (int attempt = 0; ; attempt++) {
            progress.checkpoint();
            List<String> row = rows.get(attempt % rows.size());
            Optional<Permutation> renaming = match(Permutations.read(row.get(3)), group, new Random(attempt));
            if (renaming.isPresent()) {
                return Arrays.stream(row.get(4).split("/", -1))
                        .filter(list -> !list.equals("-"))
                        .map(list -> Group.of(group.degree(), Permutations.read(list))
                                .conjugate(renaming.get()))
                        .toList();
            }
        }
    }

    static List<List<String>> rows(int degree) {
        return IntStream.range(0, FILE.rowCount())
                .mapToObj(FILE::columns)
                .filter(row -> Integer.parseInt(row.get(0)) == degree)
                .toList();
    }

    private static Maximal withClasses(Group group, List<Permutation> tabled) {
        return new Maximal(
                group,
                !tabled.isEmpty()
                        ? tabled
                        : Orbit.all(group.elements(), group.generators(), Permutation::conjugate).stream()
                                .map(c -> c.get(0))
                                .toList());
    }

    private static Group affine(int p) {
        return Group.of(
                p,
                IntStream.range(1, p)
                        .mapToObj(a -> Permutations.of(p, x -> (a * x + 1) % p))
                        .toList());
    }

    /** Tries random elements of the right cycle types as the images of the generators. */
    private static Optional<Permutation> match(List<Permutation> generators, Group group, Random random) {
        List<Permutation> images =
                new ArrayList<>(Collections.nCopies(generators.size(), Permutation.identity(group.degree())));
        List<List<Integer>> types =
                generators.stream().map(Permutation::cycleType).toList();
        for (int draw = 0; draw < 1000; draw++) {
            int i = draw % generators.size();
            Permutation element = group.random(random);
            Permutation power = Permutations.power(
                    element, element.order().divide(generators.get(i).order()).longValue());
            images.set(
                    i,
                    power.cycleType().equals(types.get(i))
                            ? power
                            : images.get(i).conjugate(element));
            for (int start = 0; start < group.degree(); start++) {
                Optional<Permutation> renaming = renaming(generators, images, start);
                if (renaming.isPresent()) {
                    return renaming;
                }
            }
        }
        return Optional.empty();
    }

    /** The image of one point decides the rest. The group is primitive, so a map that is not constant is a bijection. */
    private static Optional<Permutation> renaming(List<Permutation> generators, List<Permutation> images, int start) {
        int[] renamed = new int[generators.get(0).degree()];
        Arrays.fill(renamed, -1);
        renamed[0] = start;
        for (Deque<Integer> pending = new ArrayDeque<>(List.of(0)); !pending.isEmpty(); ) {
            int point = pending.remove();
            for (int i = 0; i < generators.size(); i++) {
                int next = generators.get(i).image(point);
                int image = images.get(i).image(renamed[point]);
                if (renamed[next] < 0) {
                    renamed[next] = image;
                    pending.add(next);
                } else if (renamed[next] != image) {
                    return Optional.empty();
                }
            }
        }
        return renamed[0] == renamed[1] ? Optional.empty() : Optional.of(Permutation.of(renamed));
    }
}
