package dev.noether.internal.benchmarks.peers;

import dev.noether.internal.jobs.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The generators of a torus, against the Hilbert basis of 4ti2. */
record TorusTask(String name, List<List<Integer>> weights) implements Task {
    static List<Task> all() {
        return List.of(circle(14), random(2, 14, 5), random(3, 14, 3), magicSquares(5));
    }

    static TorusTask circle(int largest) {
        return new TorusTask(
                "one circle, weights ±1 to ±" + largest,
                List.of(IntStream.rangeClosed(-largest, largest)
                        .filter(w -> w != 0)
                        .boxed()
                        .toList()));
    }

    static TorusTask random(int circles, int variables, int largest) {
        Random random = new Random(1);
        return new TorusTask(
                circles + " circles, " + variables + " random weights up to " + largest,
                Stream.generate(() -> random.ints(variables, -largest, largest + 1)
                                .boxed()
                                .toList())
                        .limit(circles)
                        .toList());
    }

    /** Each other row, each column and each diagonal has the sum of the first row. */
    static TorusTask magicSquares(int n) {
        List<IntPredicate> lines = new ArrayList<>(List.of(k -> k / n == k % n, k -> k / n + k % n == n - 1));
        IntStream.range(1, n).forEach(i -> lines.addAll(List.of(k -> k / n == i, k -> k % n == i)));
        return new TorusTask(
                "magic squares of size " + n,
                lines.stream()
                        .map(line -> IntStream.range(0, n * n)
                                .mapToObj(k -> (line.test(k) ? 1 : 0) - (k < n ? 1 : 0))
                                .toList())
                        .toList());
    }

    @Override
    public String requests() {
        return "{\"kind\":\"invariants.generators\",\"input\":{\"group\":{\"torus\":" + weights + "}}}\n";
    }

    @Override
    public List<String> peerCommand(Path directory) throws IOException {
        Files.writeString(
                directory.resolve("torus.mat"),
                weights.size() + " " + weights.get(0).size() + "\n"
                        + weights.toString().replaceAll("[\\[\\],]", "") + "\n");
        return List.of(
                "sh",
                "-c",
                "4ti2-hilbert -q \"$0\" >&2 && cat \"$0.hil\"",
                directory.resolve("torus").toString());
    }

    /** The two have the same monomials. */
    @Override
    public boolean agree(List<Json.Obj> results, String peerAnswer) {
        Set<String> theirs =
                peerAnswer.strip().lines().skip(1).map(TorusTask::monomial).collect(Collectors.toSet());
        List<String> ours = Task.texts(results.get(0), "generators");
        return ours.size() == theirs.size() && theirs.containsAll(ours);
    }

    private static String monomial(String row) {
        String[] exponents = row.strip().split("\\s+", -1);
        return IntStream.range(0, exponents.length)
                .filter(v -> !exponents[v].equals("0"))
                .mapToObj(v -> "x" + (v + 1) + (exponents[v].equals("1") ? "" : "^" + exponents[v]))
                .collect(Collectors.joining("*"));
    }
}
