package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.galois.internal.permutation.AbelianLayer;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.group.Permutation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A homomorphism from a small group onto the integers modulo a prime or its square.
 *
 * @param values all of them; the sign has none
 * @param base that of the group
 */
record LocalCharacter(int prime, int order, Map<Permutation, Integer> values, List<Integer> base) {
    static final LocalCharacter SIGN = new LocalCharacter(2, 2, Map.of(), List.of());

    private static final BigInteger LARGEST_LISTED = BigInteger.valueOf(720);

    /** The sign, and for a group that can be listed a basis of the characters of each prime order. */
    static List<LocalCharacter> ofPrimeOrder(Group group) {
        List<LocalCharacter> characters = new ArrayList<>(List.of(SIGN));
        if (isListed(group)) {
            Group derived = group.derived();
            for (int p : AbelianLayer.primesOf(group.indexOf(derived), group.degree())) {
                AbelianLayer layer = AbelianLayer.largest(group, derived, p);
                for (int i = 0; i < layer.dimension(); i++) {
                    Map<Permutation, Integer> values = new TreeMap<>();
                    for (Permutation element : group.elements()) {
                        values.put(element, layer.coordinates(element)[i]);
                    }
                    characters.add(new LocalCharacter(p, p, values, group.base()));
                }
            }
        }
        return characters;
    }

    /** For a group that can be listed, one for each prime that has any. */
    static List<LocalCharacter> ofSquareOrder(Group group) {
        if (!isListed(group)) {
            return List.of();
        }
        Group derived = group.derived();
        return AbelianLayer.primesOf(group.indexOf(derived), group.degree()).stream()
                .flatMap(p -> ofSquareOrder(group, derived, p).stream())
                .toList();
    }

    private static boolean isListed(Group group) {
        return group.degree() > 2 && group.order().compareTo(LARGEST_LISTED) <= 0;
    }

    /** In an abelian group, a largest subgroup that avoids a largest cyclic p-subgroup complements it. */
    private static Optional<LocalCharacter> ofSquareOrder(Group group, Group derived, int p) {
        List<Permutation> elements = group.elements();
        Permutation generator = elements.get(0);
        int order = 1;
        for (Permutation element : elements) {
            int own = primePowerOrder(element, derived, p);
            generator = own > order ? element : generator;
            order = Math.max(order, own);
        }
        if (order <= p) {
            return Optional.empty();
        }
        Permutation avoided = Permutations.power(generator, order / p);
        Group kernel = derived;
        for (Permutation element : elements) {
            Group larger = kernel.contains(element) ? kernel : kernel.with(List.of(element));
            kernel = larger.contains(avoided) ? kernel : larger;
        }
        Map<Permutation, Integer> values = new TreeMap<>();
        for (int value = 0; value < order; value++) {
            for (Permutation element : kernel.elements()) {
                values.put(element.then(Permutations.power(generator, value)), value % (p * p));
            }
        }
        return Optional.of(new LocalCharacter(p, p * p, values, group.base()));
    }

    /** The order modulo a normal subgroup if that is a power of p, and otherwise 0. */
    private static int primePowerOrder(Permutation element, Group normal, int p) {
        return IntStream.iterate(1, power -> power <= LARGEST_LISTED.intValue(), power -> power * p)
                .filter(power -> normal.contains(Permutations.power(element, power)))
                .findFirst()
                .orElse(0);
    }

    int of(Permutation element) {
        return values.isEmpty() ? (element.isEven() ? 0 : 1) : Objects.requireNonNull(values.get(element));
    }

    /** About how many products its resolvent takes on so many points. */
    int cost(int points) {
        return values.isEmpty()
                ? points * (points - 1) / 2
                : 2 * values.size() * base.size() + (order > prime ? order * order : 0);
    }

    /** Lagrange's, or for the sign the product of the differences. */
    <T> GroupRingElement<T> resolvent(Values<T> x, int points) {
        if (values.isEmpty()) {
            T product = x.product(IntStream.range(0, points).boxed().flatMap(i -> IntStream.range(0, i)
                    .mapToObj(j -> x.arithmetic().subtract(x.get(i), x.get(j)))));
            return new GroupRingElement<>(x.arithmetic(), List.of(product));
        }
        Map<Integer, T> sums = new TreeMap<>();
        values.forEach((element, value) -> sums.merge(
                value,
                x.product(IntStream.range(0, base.size())
                        .mapToObj(i -> x.power(x.get(element.image(base.get(i))), i + 1))),
                x.arithmetic()::add));
        return GroupRingElement.of(x.arithmetic(), List.copyOf(sums.values()));
    }
}
