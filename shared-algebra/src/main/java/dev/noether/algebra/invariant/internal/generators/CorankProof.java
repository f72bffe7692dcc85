package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.internal.modular.MultiModular;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Proves that sparse rows over QQ or a number field have a kernel of some dimension. Kernel vectors are found
 * modulo primes, reconstructed as fractions, and multiplied out exactly.
 */
final class CorankProof<E> {
    private final Field<E> field;
    private final List<Map<Integer, E>> rows;
    private final int width;
    private final int corank;
    private final Progress progress;
    private final Numbers<E> numbers;

    private CorankProof(Field<E> field, List<Map<Integer, E>> rows, int width, int corank, Progress progress) {
        this.field = field;
        this.numbers = Numbers.of(field).orElseThrow();
        this.rows = rows;
        this.width = width;
        this.corank = corank;
        this.progress = progress;
    }

    /**
     * Whether the kernel has exactly the dimension, given that it has no larger one.
     *
     * @param rows each from its columns to its entries
     */
    static <E> boolean holds(Field<E> field, List<Map<Integer, E>> rows, int width, int corank, Progress progress) {
        return new CorankProof<>(field, rows, width, corank, progress).decide();
    }

    private boolean decide() {
        int rank = width - corank;
        Iterator<Reduction<E>> reductions = numbers.reductions(
                rows.stream().flatMap(row -> row.values().stream()).distinct().toList(), 1);
        while (true) {
            Reduction<E> reduction = reductions.next();
            ModularEchelon echelon = new ModularEchelon(reduction.prime(), width);
            List<Map<Integer, E>> independent = new ArrayList<>();
            for (int k = 0; k < rows.size() && independent.size() < rank; k++) {
                progress.checkpoint();
                if (echelon.add(dense(rows.get(k), reduction))) {
                    independent.add(rows.get(k));
                }
            }
            if (independent.size() == rank) {
                return annihilates(kernel(independent, pivotsFirst(echelon.pivots())), rows);
            }
        }
    }

    /** For each column, its place once the pivot columns have been moved to the front. */
    private int[] pivotsFirst(int[] pivots) {
        int[] places = new int[width];
        int nextFree = pivots.length;
        for (int column = 0; column < width; column++) {
            int pivot = Arrays.binarySearch(pivots, column);
            places[column] = pivot >= 0 ? pivot : nextFree++;
        }
        return places;
    }

    private List<List<E>> kernel(List<Map<Integer, E>> independent, int[] places) {
        List<int[]> columns = independent.stream()
                .map(row -> row.keySet().stream().mapToInt(j -> places[j]).toArray())
                .toList();
        List<List<E>> entries =
                independent.stream().map(row -> List.copyOf(row.values())).toList();
        return vectors(
                new MultiModular<>(numbers, new SquareSystem(columns, width), entries, progress)
                        .byCheck(solved -> solved.shape() && annihilates(vectors(solved, places), independent)),
                places);
    }

    private List<List<E>> vectors(MultiModular.Lifted<Boolean, E> solved, int[] places) {
        return IntStream.range(0, corank)
                .mapToObj(k -> vector(solved.values().get(0), places, k))
                .toList();
    }

    /** The kernel vector with -1 in one free column and 0 in the others, without denominators. */
    private List<E> vector(List<E> solved, int[] places, int free) {
        int rank = width - corank;
        List<E> vector = Arrays.stream(places)
                .mapToObj(place ->
                        place < rank ? solved.get(place * corank + free) : field.of(place == rank + free ? -1 : 0))
                .toList();
        E denominator = field.of(numbers.commonDenominator(vector));
        return vector.stream().map(entry -> field.multiply(entry, denominator)).toList();
    }

    private boolean annihilates(List<List<E>> vectors, List<Map<Integer, E>> equations) {
        for (Map<Integer, E> equation : equations) {
            progress.checkpoint();
            for (List<E> vector : vectors) {
                E sum = field.zero();
                for (Map.Entry<Integer, E> entry : equation.entrySet()) {
                    sum = field.add(sum, field.multiply(entry.getValue(), vector.get(entry.getKey())));
                }
                if (!field.isZero(sum)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int[] dense(Map<Integer, E> row, Reduction<E> reduction) {
        int[] dense = new int[width];
        row.forEach((column, entry) -> dense[column] = reduction.apply(entry));
        return dense;
    }
}
