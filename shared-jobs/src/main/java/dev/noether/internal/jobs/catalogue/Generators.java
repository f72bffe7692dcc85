package dev.noether.internal.jobs.catalogue;

import dev.noether.algebra.notation.internal.Budget;
import dev.noether.internal.jobs.input.VariableNames;
import dev.noether.internal.jobs.json.Json;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Square matrices whose entries are written in Noether's notation. */
record Generators(List<List<List<String>>> matrices) {
    private static final int BYTES_PER_ENTRY = 40;

    static List<List<String>> matrix(int size, BiFunction<Integer, Integer, String> entry) {
        VariableNames.requireCount(size, "/input/group");
        Budget.charge((double) size * size, (double) BYTES_PER_ENTRY * size * size);
        return IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToObj(j -> entry.apply(i, j))
                        .toList())
                .toList();
    }

    /** The identity, with these rows in its upper left corner. */
    static List<List<String>> corner(int size, String... rows) {
        List<String[]> entries = Stream.of(rows).map(row -> row.split(" ", -1)).toList();
        return matrix(size, (i, j) -> i < rows.length && j < rows.length ? entries.get(i)[j] : i.equals(j) ? "1" : "0");
    }

    /** Shifts the coordinates cyclically, with the sign that makes the determinant 1. */
    static List<List<String>> cycle(int size) {
        return matrix(size, (i, j) -> j != (i + 1) % size ? "0" : j == 0 && size % 2 == 0 ? "-1" : "1");
    }

    static List<List<String>> scaled(String factor, List<List<String>> rows) {
        return matrix(rows.size(), (i, j) -> "(" + factor + ")*(" + rows.get(i).get(j) + ")");
    }

    static Generators of(List<List<String>> matrix) {
        return new Generators(List.of(matrix));
    }

    Generators and(List<List<String>> matrix) {
        return new Generators(
                Stream.concat(matrices.stream(), Stream.of(matrix)).toList());
    }

    Json.Obj json() {
        return Json.Obj.of(
                "matrices",
                new Json.Arr(matrices.stream()
                        .<Json>map(rows -> new Json.Arr(
                                rows.stream().<Json>map(Json.Arr::ofStrings).toList()))
                        .toList()));
    }
}
