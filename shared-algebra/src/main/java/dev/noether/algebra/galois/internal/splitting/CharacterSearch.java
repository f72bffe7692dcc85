package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.MeatAxe;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Lists the block characters of groups on one forest: from families of siblings, and at more cost from cousins. */
final class CharacterSearch {
    private static final int MOST_COUSINS = 16;

    private final int[] parents;
    private final BiFunction<Integer, Set<Permutation>, List<LocalCharacter>> ofPrimeOrder =
            remembering(LocalCharacter::ofPrimeOrder);
    private final BiFunction<Integer, Set<Permutation>, List<LocalCharacter>> ofSquareOrder =
            remembering(LocalCharacter::ofSquareOrder);

    CharacterSearch(int[] parents) {
        this.parents = parents;
    }

    private static BiFunction<Integer, Set<Permutation>, List<LocalCharacter>> remembering(
            Function<Group, List<LocalCharacter>> characters) {
        Map<Set<Permutation>, List<LocalCharacter>> known = new HashMap<>();
        return (degree, generators) ->
                known.computeIfAbsent(generators, key -> characters.apply(Group.of(degree, List.copyOf(key))));
    }

    /** A list of independent ones for each prime. */
    List<List<BlockCharacter>> independent(Group group, boolean withCousins) {
        List<BlockCharacter> all = new ArrayList<>();
        for (int[] orbit : group.orbits()) {
            Transfer.of(group, orbit, parents, ofPrimeOrder)
                    .forEach(one -> all.add(BlockCharacter.of(List.of(one), 1)));
        }
        all.addAll(withCousins ? ofCousins(group) : List.of());
        Map<Integer, List<BlockCharacter>> byPrime = new TreeMap<>();
        Map<Integer, ModularEchelon> spans = new HashMap<>();
        for (BlockCharacter character : all) {
            if (spans.computeIfAbsent(
                            character.prime(),
                            p -> new ModularEchelon(p, group.generators().size()))
                    .add(character.valuesOn(group.generators()))) {
                byPrime.computeIfAbsent(character.prime(), p -> new ArrayList<>())
                        .add(character);
            }
        }
        return List.copyOf(byPrime.values());
    }

    /** The sums of transfers of order p^2 that vanish modulo p. */
    private List<BlockCharacter> ofCousins(Group group) {
        Map<Integer, List<Transfer>> byPrime = new TreeMap<>();
        for (int[] orbit : group.orbits()) {
            transfersOfCousins(group, orbit).forEach(one -> byPrime.computeIfAbsent(one.prime(), p -> new ArrayList<>())
                    .add(one));
        }
        List<BlockCharacter> characters = new ArrayList<>();
        byPrime.forEach((p, transfers) -> MeatAxe.relations(
                        transfers.stream()
                                .map(one -> group.generators().stream()
                                        .mapToInt(g -> one.of(g) % p)
                                        .toArray())
                                .toList(),
                        group.generators().size(),
                        p)
                .forEach(relation -> characters.add(BlockCharacter.of(transfers, relation))));
        return characters;
    }

    private List<Transfer> transfersOfCousins(Group group, int[] orbit) {
        List<Transfer> transfers = new ArrayList<>();
        int size = Transfer.firstFamily(orbit, parents).length;
        for (int[] ancestors = parents; ancestors[orbit[0]] >= 0; ) {
            ancestors = Arrays.stream(ancestors)
                    .map(node -> node < 0 ? node : parents[node])
                    .toArray();
            int smaller = size;
            size = Transfer.firstFamily(orbit, ancestors).length;
            if (smaller < size && size <= MOST_COUSINS) {
                transfers.addAll(Transfer.of(group, orbit, ancestors, ofSquareOrder));
            }
        }
        return transfers;
    }
}
