package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.arithmetic.ModularMatrices;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The complements to an abelian chief factor N/M in G/M that hold a given element. Each multiplies the other generators of
 * G/N by vectors, and the relators make that a linear system (Celler, Neubüser and Wright 1990).
 */
public final class Complements {
    private final List<Permutation> top;
    private final AbelianLayer layer;
    private final int unknowns;
    /** One solution, then steps between the conjugacy classes; nothing if there is no complement. */
    private final List<int[]> solutions = new ArrayList<>();

    /** The elements of {@code top} generate G modulo N, and the first is the one to hold. */
    public Complements(List<Permutation> top, Group normal, AbelianLayer layer) {
        this.top = top;
        this.layer = layer;
        this.unknowns = (top.size() - 1) * layer.dimension();
        List<int[]> kernel = MeatAxe.annihilator(equations(normal).reducedRows(), unknowns + 1, layer.prime());
        if (!kernel.isEmpty() && kernel.get(kernel.size() - 1)[unknowns] == 1) {
            solutions.add(kernel.get(kernel.size() - 1));
            ModularEchelon known = coboundaries();
            kernel.subList(0, kernel.size() - 1).stream().filter(known::add).forEach(solutions::add);
        }
    }

    /** The number of conjugacy classes. */
    public double count() {
        return solutions.isEmpty() ? 0 : Math.pow(layer.prime(), solutions.size() - 1.0);
    }

    /** The classes form an affine space of this dimension. */
    public int freedom() {
        return solutions.size() - 1;
    }

    /** Generators modulo M for the class whose coordinates are the digits of the number to base p. */
    public List<Permutation> get(long number) {
        return get(LongStream.iterate(number, rest -> rest / layer.prime())
                .limit(freedom())
                .mapToInt(rest -> (int) (rest % layer.prime()))
                .toArray());
    }

    /** Generators modulo M for the class with these coordinates. */
    public List<Permutation> get(int[] coordinates) {
        int[] weights =
                IntStream.concat(IntStream.of(1), Arrays.stream(coordinates)).toArray();
        return adjusted(ModularMatrices.combineRows(weights, solutions.toArray(int[][]::new), layer.prime()));
    }

    private List<Permutation> adjusted(int[] vectors) {
        List<Permutation> generators = new ArrayList<>(top);
        for (int i = 1, d = layer.dimension(); i < top.size(); i++) {
            generators.set(i, top.get(i).then(layer.element(Arrays.copyOfRange(vectors, (i - 1) * d, i * d))));
        }
        return generators;
    }

    /** Relators are evaluated side by side with each unknown set to 1, and last with none. */
    private ModularEchelon equations(Group normal) {
        int n = normal.degree();
        int wide = n * (unknowns + 1);
        List<List<Permutation>> copies = Arrays.stream(ModularMatrices.identity(unknowns + 1))
                .map(this::adjusted)
                .toList();
        List<Permutation> images = IntStream.range(0, top.size())
                .mapToObj(i -> Permutations.of(
                        wide, x -> x - x % n + copies.get(x / n).get(i).image(x % n)))
                .toList();
        ModularEchelon equations = new ModularEchelon(layer.prime(), unknowns + 1);
        Set<Permutation> seen = new HashSet<>();
        GeneratorMap.of(normal, top, images, wide, relator -> {
            if (equations.rank() <= unknowns && seen.add(relator)) {
                impose(relator, n, equations);
            }
        });
        return equations;
    }

    private void impose(Permutation relator, int n, ModularEchelon equations) {
        int[][] values = new int[unknowns + 1][];
        Arrays.setAll(values, u -> layer.coordinates(Permutations.of(n, x -> relator.image(u * n + x) - u * n)));
        for (int[] equation : MeatAxe.transpose(values, layer.dimension())) {
            for (int u = 0; u < unknowns; u++) {
                equation[u] = Residues.subtract(equation[u], equation[unknowns], layer.prime());
            }
            equations.add(equation);
        }
    }

    private ModularEchelon coboundaries() {
        ModularEchelon span = new ModularEchelon(layer.prime(), unknowns + 1);
        for (Permutation v : layer.fixedBy(top.get(0))) {
            span.add(top.stream()
                    .skip(1)
                    .flatMapToInt(g -> Arrays.stream(layer.coordinates(Permutations.commutator(g, v))))
                    .toArray());
        }
        return span;
    }
}
