package dev.noether.internal.jobs.format;

import dev.noether.algebra.polynomial.MonomialOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A ring that a script declares, in names that are free in its system.
 *
 * @param fieldName the field as the script refers to it
 * @param variables block by block for a block order
 * @param degrees the variables' degrees, separated by commas; empty for the standard grading. They replace the order
 *     by the system's weighted one.
 */
record RingDeclaration(
        String name,
        FieldDeclaration field,
        String fieldName,
        List<String> variables,
        MonomialOrder order,
        String degrees,
        long largestExponent) {

    String variableList() {
        return String.join(", ", variables);
    }

    boolean isGraded() {
        return !degrees.isEmpty();
    }

    /** The system's word for grevlex, lex or grlex. */
    String standardOrder(String grevlex, String lex, String grlex) {
        return order.equals(MonomialOrder.LEX) ? lex : order.equals(MonomialOrder.GRLEX) ? grlex : grevlex;
    }

    /** Empty unless the order is by blocks. */
    List<Integer> blockSizes() {
        return order instanceof MonomialOrder.Blocks blocks
                ? blocks.blocks().stream().map(List::size).toList()
                : List.of();
    }

    /** Empty unless the order is by weights. */
    String weights() {
        return order instanceof MonomialOrder.Weighted weighted ? joined(IntStream.of(weighted.weights())) : "";
    }

    /**
     * The entries, row by row, of a nonsingular square matrix that defines the weight or block order. Magma allows no
     * negative entry, so grevlex compares the degree, then the degree without the last variable, and so on.
     */
    String orderMatrix() {
        int n = variables.size();
        List<int[]> rows = new ArrayList<>();
        int start = 0;
        for (int size : blockSizes().isEmpty() ? List.of(n) : blockSizes()) {
            for (int end = start + size; end > start; end--) {
                int[] degree = new int[n];
                Arrays.fill(degree, start, end, 1);
                rows.add(degree);
            }
            start += size;
        }
        if (order instanceof MonomialOrder.Weighted weighted) {
            // With the later exponents equal, weight and degree fix that of the first variable of another weight.
            int[] weights = weighted.weights();
            IntStream.range(1, n)
                    .filter(v -> weights[v] != weights[0])
                    .findFirst()
                    .ifPresent(v -> {
                        rows.remove(n - v);
                        rows.add(0, weights);
                    });
        }
        return joined(rows.stream().flatMapToInt(IntStream::of));
    }

    private static String joined(IntStream numbers) {
        return numbers.mapToObj(Integer::toString).collect(Collectors.joining(", "));
    }
}
