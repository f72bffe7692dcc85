package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.Progress;
import dev.noether.algebra.galois.internal.permutation.ColourSymmetries;
import dev.noether.algebra.galois.internal.permutation.Group;
import dev.noether.algebra.galois.internal.permutation.Orbitals;
import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.galois.internal.permutation.Transversal;
import dev.noether.algebra.group.Permutation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A chain of block systems on the roots of one polynomial. At each level the blocks have children, and a primitive group
 * on those. Points are arranged so that a block is a range, and the wreath product of the groups holds the Galois group.
 */
final class Tower {
    /** A cycle of Frobenius on the blocks of a level, and what its power does to the children of the first. */
    record Cycle(int block, int length, Permutation local) {}

    private final Orbitals orbitals;
    /** The size of a block, from the whole set down to 1. */
    private final int[] sizes;

    private final List<Group> groups = new ArrayList<>();
    private int[] pointAt;

    Tower(Orbitals orbitals) {
        this.orbitals = orbitals;
        List<List<Integer>> chain = orbitals.chain();
        sizes = chain.stream().mapToInt(Orbitals::blockSize).toArray();
        Comparator<Integer> byBlocks = Comparator.comparing(chain.get(0)::get);
        for (List<Integer> system : chain.subList(1, chain.size())) {
            byBlocks = byBlocks.thenComparing(system::get);
        }
        pointAt = orbitals.points().stream()
                .sorted(byBlocks)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    int levels() {
        return sizes.length - 1;
    }

    int blocks(int level) {
        return sizes[0] / sizes[level];
    }

    int children(int level) {
        return sizes[level] / sizes[level + 1];
    }

    /** The points of a block. */
    int[] block(int level, int index) {
        return Arrays.copyOfRange(pointAt, index * sizes[level], (index + 1) * sizes[level]);
    }

    Group group(int level) {
        return groups.get(level);
    }

    /** Takes the groups from the largest group with the same orbits on pairs. */
    void startFromOrbitals(Progress progress) {
        IntStream.range(0, levels()).forEach(level -> groups.add(Group.symmetric(children(level))));
        int[][] colours = new int[sizes[0]][];
        Arrays.setAll(colours, i -> IntStream.range(0, sizes[0])
                .map(j -> orbitals.colour(i, j))
                .toArray());
        // The stabiliser chain takes points in order, so it is searched with the points of a block together.
        int[] start = pointAt;
        Group closure = ColourSymmetries.within(wreath(List.of(this)), rearranged(colours, start), progress)
                .conjugate(Permutation.of(start));
        for (int level = 0; level < levels(); level++) {
            int k = children(level);
            int above = level;
            int[] first = IntStream.range(0, k).toArray();
            Transversal<Integer> blocks =
                    Transversal.of(closure, 0, (block, g) -> onBlocks(above, g).image(block));
            Group local = Group.of(
                    k,
                    blocks.stabiliser().generators().stream()
                            .map(g -> Permutations.restrict(onBlocks(above + 1, g), first))
                            .toList());
            relabel(
                    level,
                    blocks.elements().stream()
                            .map(t -> Permutations.images(first, onBlocks(above + 1, t)))
                            .toList(),
                    local);
        }
    }

    static int[][] rearranged(int[][] colours, int[] points) {
        return Arrays.stream(points)
                .mapToObj(i -> Arrays.stream(points).map(j -> colours[i][j]).toArray())
                .toArray(int[][]::new);
    }

    /** The product of the towers' wreath products, acting on the places of their points, one tower after the other. */
    static Group wreath(List<Tower> towers) {
        int degree = towers.stream().mapToInt(tower -> tower.sizes[0]).sum();
        List<Permutation> generators = new ArrayList<>();
        BigInteger order = BigInteger.ONE;
        int offset = 0;
        for (Tower tower : towers) {
            for (int level = 0; level < tower.levels(); level++) {
                int size = tower.sizes[level + 1];
                int[] places =
                        IntStream.range(offset, offset + tower.sizes[level]).toArray();
                for (Permutation g : tower.group(level).generators()) {
                    generators.add(Permutations.embed(
                            Permutations.of(places.length, x -> g.image(x / size) * size + x % size), places, degree));
                }
                order = order.multiply(tower.group(level).order().pow(tower.blocks(level)));
            }
            offset += tower.sizes[0];
        }
        return Group.ofOrder(degree, generators, order);
    }

    /** Each arrangement lists the children of one block in their new order. */
    void relabel(int level, List<int[]> arrangements, Group group) {
        int[] moved = new int[pointAt.length];
        int size = sizes[level + 1];
        for (int[] children : arrangements) {
            int start = children[0] / children.length * sizes[level];
            for (int i = 0; i < children.length; i++) {
                System.arraycopy(pointAt, children[i] * size, moved, start + i * size, size);
            }
        }
        pointAt = moved;
        groups.set(level, group);
    }

    Permutation onBlocks(int level, Permutation onPoints) {
        Permutation onPlaces = Permutations.restrict(onPoints, pointAt);
        return Permutations.of(blocks(level), block -> onPlaces.image(block * sizes[level]) / sizes[level]);
    }

    List<Cycle> cycles(int level, Permutation frobenius) {
        int k = children(level);
        return onBlocks(level, frobenius).cycles().stream()
                .map(cycle -> new Cycle(
                        cycle[0],
                        cycle.length,
                        Permutations.restrict(
                                Permutations.power(onBlocks(level + 1, frobenius), cycle.length),
                                IntStream.range(cycle[0] * k, (cycle[0] + 1) * k)
                                        .toArray())))
                .toList();
    }
}
