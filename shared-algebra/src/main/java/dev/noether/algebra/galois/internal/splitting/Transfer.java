package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.galois.internal.permutation.Transversal;
import dev.noether.algebra.group.Permutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * A character of a group that permutes some families of nodes: the sum over the families of a character of what it does
 * within one. The product of the local resolvents is its semi-invariant (Elsenhans 2017).
 */
final class Transfer {
    private final List<int[]> families;
    /** For each node, its place within its family. */
    private final int[] places;

    private final LocalCharacter local;

    private Transfer(List<int[]> families, int[] places, LocalCharacter local) {
        this.families = families;
        this.places = places;
        this.local = local;
    }

    /** The nodes of an orbit that have the ancestor of its first. */
    static int[] firstFamily(int[] orbit, int[] ancestors) {
        return Arrays.stream(orbit)
                .filter(node -> ancestors[node] == ancestors[orbit[0]])
                .toArray();
    }

    /** Those of one orbit of nodes, given the characters for a local group's degree and generators. */
    static List<Transfer> of(
            Group group,
            int[] orbit,
            int[] ancestors,
            BiFunction<Integer, Set<Permutation>, List<LocalCharacter>> locals) {
        int[] first = firstFamily(orbit, ancestors);
        if (first.length == 1) {
            return List.of();
        }
        List<int[]> families = first.length == orbit.length
                ? List.of(first)
                : Transversal.of(group, ancestors[first[0]], Group::move).elements().stream()
                        .map(t -> Permutations.images(first, t))
                        .toList();
        int[] places = new int[ancestors.length];
        families.forEach(family -> IntStream.range(0, family.length).forEach(i -> places[family[i]] = i));
        Transfer sign = new Transfer(families, places, LocalCharacter.SIGN);
        Set<Permutation> generators = new TreeSet<>();
        group.generators().forEach(g -> families.forEach(family -> generators.add(sign.within(family, g))));
        return locals.apply(first.length, generators).stream()
                .map(local -> new Transfer(families, places, local))
                .toList();
    }

    int prime() {
        return local.prime();
    }

    /** Its values are integers modulo this. */
    int order() {
        return local.order();
    }

    int cost() {
        return families.size() * local.cost(families.get(0).length);
    }

    int of(Permutation element) {
        return families.stream()
                        .mapToInt(family -> local.of(within(family, element)))
                        .sum()
                % order();
    }

    private Permutation within(int[] family, Permutation element) {
        return Permutations.of(family.length, i -> places[element.image(family[i])]);
    }

    /** In the group ring of its values. */
    <T> GroupRingElement<T> resolvent(Values<T> values) {
        List<GroupRingElement<T>> factors = new ArrayList<>();
        families.forEach(family -> factors.add(local.resolvent(values.through(x -> family[x]), family.length)));
        return GroupRingElement.product(factors);
    }
}
