package dev.noether.algebra.groebner.internal.monomial;

import dev.noether.algebra.polynomial.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The variables that occur in monomials, as ascending indices. */
final class Supports {
    private Supports() {}

    static int[] of(Monomial monomial) {
        int[] support = new int[(int) Math.min(monomial.degree(), monomial.variableCount())];
        int size = 0;
        for (int v = 0; v < monomial.variableCount(); v++) {
            if (monomial.exponent(v) > 0) {
                support[size++] = v;
            }
        }
        return size == support.length ? support : Arrays.copyOf(support, size);
    }

    /** The finest partition of items with nonempty supports in which no two parts share a variable. */
    static <T> List<List<T>> disjointParts(int variableCount, List<T> items, Function<T, int[]> supportOf) {
        int[] parent = IntStream.range(0, variableCount).toArray();
        List<int[]> supports = items.stream().map(supportOf).toList();
        for (int[] support : supports) {
            for (int v : support) {
                parent[root(parent, v)] = root(parent, support[0]);
            }
        }
        Map<Integer, List<T>> parts = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            parts.computeIfAbsent(root(parent, supports.get(i)[0]), root -> new ArrayList<>())
                    .add(items.get(i));
        }
        return List.copyOf(parts.values());
    }

    private static int root(int[] parent, int variable) {
        int v = variable;
        while (parent[v] != v) {
            parent[v] = parent[parent[v]];
            v = parent[v];
        }
        return v;
    }
}
