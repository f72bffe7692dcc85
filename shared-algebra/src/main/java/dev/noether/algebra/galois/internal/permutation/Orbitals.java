package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.internal.orbit.Points;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A colouring of the ordered pairs of points by the orbits of a transitive group. Its block systems can be read off. */
public final class Orbitals {
    private final int[][] colours;
    private final Map<Integer, List<int[]>> pairs = new TreeMap<>();

    public Orbitals(int[][] colours) {
        this.colours = colours;
        for (int i = 0; i < colours.length; i++) {
            for (int j = 0; j < colours.length; j++) {
                pairs.computeIfAbsent(colours[i][j], colour -> new ArrayList<>())
                        .add(new int[] {i, j});
            }
        }
    }

    public static Orbitals of(int n, List<Permutation> generators) {
        int[] least = Permutation.identity(n * n).images();
        for (Permutation g : generators) {
            for (int pair = 0; pair < least.length; pair++) {
                unite(least, pair, g.image(pair / n) * n + g.image(pair % n));
            }
        }
        int[][] colours = new int[n][n];
        for (int pair = 0; pair < least.length; pair++) {
            colours[pair / n][pair % n] = find(least, pair);
        }
        return new Orbitals(colours);
    }

    public int degree() {
        return colours.length;
    }

    public int colour(int i, int j) {
        return colours[i][j];
    }

    public int rank() {
        return pairs.size();
    }

    /** The points on their own. A block system gives for each point the least of its block. */
    public List<Integer> points() {
        return IntStream.range(0, degree()).boxed().toList();
    }

    /** All block systems, the trivial ones too; nothing if there are more than the limit. */
    public Optional<List<List<Integer>>> blockSystems(int limit) {
        Points<List<Integer>> systems = new Points<>();
        return new Orbit<>(points(), List.copyOf(pairs.keySet()), this::join, systems).exploreUpTo(limit)
                ? Optional.of(systems.asList())
                : Optional.empty();
    }

    /** Block systems from the single block down to the points, with none between neighbours. Only colours choose it. */
    public List<List<Integer>> chain() {
        List<List<Integer>> chain = new ArrayList<>(List.of(points()));
        while (blockSize(chain.get(0)) < degree()) {
            chain.add(0, coarser(chain.get(0)).get(0));
        }
        return chain;
    }

    /** The systems that one more colour makes of this one, the finest first. All that lie directly above are among them. */
    public List<List<Integer>> coarser(List<Integer> system) {
        return pairs.keySet().stream()
                .map(colour -> join(system, colour))
                .filter(joined -> !joined.equals(system))
                .distinct()
                .sorted(Comparator.comparingInt(Orbitals::blockSize))
                .toList();
    }

    public static int blockSize(List<Integer> system) {
        return Collections.frequency(system, 0);
    }

    /** The finest system with blocks that hold those given and all pairs of the colour (Higman 1967). */
    private List<Integer> join(List<Integer> system, int colour) {
        int[] least = system.stream().mapToInt(Integer::intValue).toArray();
        pairs.getOrDefault(colour, List.of()).forEach(pair -> unite(least, pair[0], pair[1]));
        return IntStream.range(0, degree())
                .mapToObj(point -> find(least, point))
                .toList();
    }

    private static void unite(int[] least, int a, int b) {
        int first = find(least, a);
        int second = find(least, b);
        least[Math.max(first, second)] = Math.min(first, second);
    }

    private static int find(int[] least, int member) {
        int root = member;
        while (least[root] != root) {
            least[root] = least[least[root]];
            root = least[root];
        }
        return root;
    }
}
