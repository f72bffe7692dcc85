package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.galois.internal.permutation.AbelianLayer;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.galois.internal.permutation.Transversal;
import dev.noether.algebra.group.Permutation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A homomorphism to Z/p that has a cheap semi-invariant (Elsenhans 2017). The group permutes some families of sibling
 * nodes. A character of what it does within one family has a Lagrange resolvent, or for the sign a product of differences;
 * the product of those over the families belongs to the character's transfer.
 */
final class BlockCharacter {
    /** A character of a small group by all its values, with a base of the group; the sign has neither. */
    record Local(int prime, Map<Permutation, Integer> values, List<Integer> base) {
        int of(Permutation element) {
            return values.isEmpty() ? (element.isEven() ? 0 : 1) : Objects.requireNonNull(values.get(element));
        }
    }

    /** A sum of multiples of characters with one prime. Its value is a polynomial that just the kernel fixes. */
    record Combination(int prime, List<BlockCharacter> characters, List<Integer> multiples) implements Quantity {
        int of(Permutation element) {
            return IntStream.range(0, characters.size())
                            .map(i -> multiples.get(i) * characters.get(i).of(element))
                            .sum()
                    % prime;
        }

        /** About how many products its value takes. */
        int cost() {
            return characters.stream().mapToInt(BlockCharacter::cost).sum();
        }

        /** Resolvents are multiplied in the group ring of Z/p, which needs no root of unity. */
        @Override
        public <T> T at(Values<T> values) {
            List<List<T>> resolvents = new ArrayList<>();
            for (int i = 0; i < characters.size(); i++) {
                for (int[] family : characters.get(i).families) {
                    resolvents.add(characters.get(i).resolvent(values.through(x -> family[x]), multiples.get(i)));
                }
            }
            T product = resolvents.stream()
                    .reduce((a, b) -> convolve(values, a, b))
                    .orElseThrow()
                    .get(0);
            return values.arithmetic().add(product, values.one());
        }

        private static <T> List<T> convolve(Values<T> values, List<T> a, List<T> b) {
            int p = a.size();
            return IntStream.range(0, p)
                    .mapToObj(k -> values.sum(IntStream.range(0, p)
                            .mapToObj(i -> values.arithmetic().multiply(a.get(i), b.get((k + p - i) % p)))))
                    .toList();
        }
    }

    private static final BigInteger LARGEST_LISTED = BigInteger.valueOf(720);
    private static final Local SIGN = new Local(2, Map.of(), List.of());

    private final List<int[]> families;
    /** For each node, its place within its family. */
    private final int[] places;

    private final Local local;

    private BlockCharacter(List<int[]> families, int[] places, Local local) {
        this.families = families;
        this.places = places;
        this.local = local;
    }

    /** Those of one orbit of nodes; the characters of local groups are kept by their generators. */
    static List<BlockCharacter> of(Group group, int[] orbit, int[] parents, Map<Set<Permutation>, List<Local>> known) {
        int[] first = Arrays.stream(orbit)
                .filter(node -> parents[node] == parents[orbit[0]])
                .toArray();
        if (first.length == 1) {
            return List.of();
        }
        List<int[]> families = first.length == orbit.length
                ? List.of(first)
                : Transversal.of(group, parents[first[0]], Group::move).elements().stream()
                        .map(t -> Permutations.images(first, t))
                        .toList();
        int[] places = new int[parents.length];
        families.forEach(family -> IntStream.range(0, family.length).forEach(i -> places[family[i]] = i));
        BlockCharacter sign = new BlockCharacter(families, places, SIGN);
        Set<Permutation> generators = new TreeSet<>();
        group.generators().forEach(g -> families.forEach(family -> generators.add(sign.within(family, g))));
        return known
                .computeIfAbsent(generators, key -> localCharacters(Group.of(first.length, List.copyOf(key))))
                .stream()
                .map(local -> new BlockCharacter(families, places, local))
                .toList();
    }

    private static List<Local> localCharacters(Group group) {
        List<Local> characters = new ArrayList<>(List.of(SIGN));
        if (group.degree() > 2 && group.order().compareTo(LARGEST_LISTED) <= 0) {
            Group derived = group.derived();
            for (int p : AbelianLayer.primesOf(group.indexOf(derived), group.degree())) {
                AbelianLayer layer = AbelianLayer.largest(group, derived, p);
                for (int i = 0; i < layer.dimension(); i++) {
                    Map<Permutation, Integer> values = new TreeMap<>();
                    for (Permutation element : group.elements()) {
                        values.put(element, layer.coordinates(element)[i]);
                    }
                    characters.add(new Local(p, values, group.base()));
                }
            }
        }
        return characters;
    }

    int prime() {
        return local.prime;
    }

    int cost() {
        int k = families.get(0).length;
        return families.size()
                * (local.values.isEmpty() ? k * (k - 1) / 2 : 2 * local.values.size() * local.base.size());
    }

    int of(Permutation element) {
        return families.stream()
                        .mapToInt(family -> local.of(within(family, element)))
                        .sum()
                % prime();
    }

    private Permutation within(int[] family, Permutation element) {
        return Permutations.of(family.length, i -> places[element.image(family[i])]);
    }

    /** Its coefficients in the group ring; for p = 2 only their difference. */
    private <T> List<T> resolvent(Values<T> x, int multiple) {
        if (local.values.isEmpty()) {
            return List.of(
                    x.product(IntStream.range(0, families.get(0).length).boxed().flatMap(i -> IntStream.range(0, i)
                            .mapToObj(j -> x.arithmetic().subtract(x.get(i), x.get(j))))));
        }
        Map<Integer, T> sums = new TreeMap<>();
        local.values.forEach((element, value) -> sums.merge(
                value * multiple % prime(),
                x.product(IntStream.range(0, local.base.size())
                        .mapToObj(i -> x.power(x.get(element.image(local.base.get(i))), i + 1))),
                x.arithmetic()::add));
        List<T> coefficients = List.copyOf(sums.values());
        return prime() == 2 ? List.of(x.arithmetic().subtract(coefficients.get(0), coefficients.get(1))) : coefficients;
    }
}
