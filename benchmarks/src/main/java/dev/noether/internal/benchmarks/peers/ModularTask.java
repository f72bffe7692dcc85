package dev.noether.internal.benchmarks.peers;

import dev.noether.internal.jobs.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Hironaka decomposition where the characteristic divides the order, against Singular's finvar.lib. */
record ModularTask(String name, int prime, List<List<List<Integer>>> generators) implements Task {
    /** So many Jordan blocks of one size. */
    static ModularTask jordan(int size, int copies, int prime) {
        return new ModularTask(
                copies + " Jordan " + (copies == 1 ? "block" : "blocks") + " of size " + size + ", GF(" + prime + ")",
                prime,
                List.of(matrix(size * copies, (i, j) -> i == j || (i == j + 1 && i % size > 0) ? 1 : 0)));
    }

    static ModularTask cyclic(int n, int prime) {
        return new ModularTask("C" + n + ", GF(" + prime + ")", prime, List.of(rotation(n)));
    }

    /** For a prime whose units -1 generates. */
    static ModularTask generalLinear(int n, int prime) {
        return new ModularTask(
                "GL(" + n + "," + prime + ")",
                prime,
                List.of(
                        rotation(n),
                        matrix(n, (i, j) -> i == j ? (i == 0 ? prime - 1 : 1) : i == 1 && j == 2 ? 1 : 0)));
    }

    private static List<List<Integer>> rotation(int n) {
        return matrix(n, (i, j) -> j == (i + 1) % n ? 1 : 0);
    }

    private static List<List<Integer>> matrix(int n, IntBinaryOperator entry) {
        return IntStream.range(0, n)
                .mapToObj(i -> IntStream.range(0, n)
                        .mapToObj(j -> entry.applyAsInt(i, j))
                        .toList())
                .toList();
    }

    @Override
    public String requests() {
        return "{\"kind\":\"invariants.hironaka\",\"input\":{\"field\":\"GF(" + prime + ")\",\"group\":{\"matrices\":"
                + generators + "}}}\n";
    }

    @Override
    public List<String> peerCommand(Path directory) throws IOException {
        int n = generators.get(0).size();
        String matrices = generators.stream()
                .map(rows -> "matrix(ideal(" + rows.toString().replaceAll("[\\[\\]]", "") + ")," + n + "," + n + ")")
                .collect(Collectors.joining(","));
        String script =
                """
                LIB "finvar.lib";
                ring R = %d, (x(1..%d)), dp;
                matrix P, S = invariant_ring(%s);
                string(P); string(S);
                int bezout = 1;
                for (int i = 1; i <= ncols(P); i++) { bezout = bezout * deg(P[1, i]); }
                print(string(bezout) + " " + string(ncols(S)));
                quit;
                """
                        .formatted(prime, n, matrices);
        return List.of(
                "Singular",
                "-q",
                Files.writeString(directory.resolve("group.sing"), script).toString());
    }

    /** Our primary degrees have no larger a product; with the same product, we need no more secondary invariants. Singular's may be redundant. */
    @Override
    public boolean agree(List<Json.Obj> results, String peerAnswer) {
        List<String> lines = peerAnswer.strip().lines().toList();
        String[] theirs = lines.get(lines.size() - 1).split(" ", -1);
        int ours = Task.texts(results.get(0), "primaryDegrees").stream()
                .mapToInt(Integer::parseInt)
                .reduce(1, Math::multiplyExact);
        int product = Integer.parseInt(theirs[0]);
        return ours < product
                || (ours == product && Task.texts(results.get(0), "secondary").size() <= Integer.parseInt(theirs[1]));
    }
}
