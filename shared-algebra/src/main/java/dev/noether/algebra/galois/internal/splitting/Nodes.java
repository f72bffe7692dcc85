package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.group.Permutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The blocks of all towers as a forest: larger blocks first, and last the points in their order. */
final class Nodes {
    private final List<int[]> blocks = new ArrayList<>();
    private final int points;
    /** For each point, the nodes that hold it, from the top. */
    private final List<List<Integer>> paths = new ArrayList<>();

    private final List<Integer> depths = new ArrayList<>();

    Nodes(List<Tower> towers) {
        for (Tower tower : towers) {
            int offset = paths.size();
            Arrays.stream(tower.block(0, 0)).forEach(point -> paths.add(new ArrayList<>()));
            for (int level = 1; level < tower.levels(); level++) {
                for (int index = 0; index < tower.blocks(level); index++) {
                    add(Arrays.stream(tower.block(level, index))
                            .map(point -> offset + point)
                            .toArray());
                }
            }
        }
        points = paths.size();
        IntStream.range(0, points).forEach(point -> add(new int[] {point}));
    }

    private void add(int[] block) {
        depths.add(paths.get(block[0]).size());
        Arrays.stream(block).forEach(point -> paths.get(point).add(blocks.size()));
        blocks.add(block);
    }

    int count() {
        return blocks.size();
    }

    /** The node at a depth, counted from 0, that holds the point. */
    int above(int point, int depth) {
        return paths.get(point).get(depth);
    }

    /** For each node its parent, or -1. */
    int[] parents() {
        return IntStream.range(0, count())
                .map(node -> depths.get(node) == 0 ? -1 : above(blocks.get(node)[0], depths.get(node) - 1))
                .toArray();
    }

    int[] leaves() {
        return IntStream.range(count() - points, count()).toArray();
    }

    Permutation extend(Permutation onPoints) {
        return Permutations.of(count(), node -> above(onPoints.image(blocks.get(node)[0]), depths.get(node)));
    }
}
