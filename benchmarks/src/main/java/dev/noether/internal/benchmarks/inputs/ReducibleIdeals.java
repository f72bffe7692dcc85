package dev.noether.internal.benchmarks.inputs;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ideals with several components or embedded ones, from the literature on primary decomposition. */
public final class ReducibleIdeals {
    private ReducibleIdeals() {}

    public static List<PolynomialSystem> all() {
        return List.of(
                // Vermeer's offset of a cusp and Huneke's ideal are in the collection of Decker, Greuel and Pfister
                // (1999).
                system(
                        "Vermeer",
                        5,
                        Stream.of(
                                "(x5-x3)^2+(x4-x2)^2-1",
                                "x2^2-x3^3",
                                "2*x2*(x5-x3)+3*x3^2*(x4-x2)",
                                "(3*x1*x3^2-1)*(2*x1*x2-1)")),
                system(
                        "Huneke",
                        5,
                        Stream.of("x1^15", "x2^15", "x3^15", "x3^5-x1^3*x2*x4+x1^2*x2^2*x4+x1^2*x2^2*x5-x1*x2^3*x5")),
                PolynomialSystem.cyclic(5),
                PolynomialSystem.cyclic(6),
                squareZero(3),
                permanents(3, 4),
                adjacentMinors(2, 8),
                adjacentMinors(3, 5),
                adjacentMinors(4, 4),
                cycleEdges(7));
    }

    /** The matrices whose square is zero. */
    private static PolynomialSystem squareZero(int n) {
        return system(
                "square-zero " + n + "x" + n, n * n, IntStream.range(0, n * n).mapToObj(at -> IntStream.range(0, n)
                        .mapToObj(k -> entry(n, at / n, k) + "*" + entry(n, k, at % n))
                        .collect(Collectors.joining("+"))));
    }

    /** Laubenbacher and Swanson (2000). */
    private static PolynomialSystem permanents(int rows, int columns) {
        return system(
                "permanents " + rows + "x" + columns,
                rows * columns,
                pairs(rows).flatMap(r -> pairs(columns).map(c -> minor(columns, r, c, "+"))));
    }

    /** Diaconis, Eisenbud and Sturmfels (1998). */
    private static PolynomialSystem adjacentMinors(int rows, int columns) {
        return system(
                "adjacent minors " + rows + "x" + columns,
                rows * columns,
                neighbours(rows).flatMap(r -> neighbours(columns).map(c -> minor(columns, r, c, "-"))));
    }

    /** The binomial edge ideal of a cycle (Herzog, Hibi, Hreinsdóttir, Kahle and Rauh 2010). */
    private static PolynomialSystem cycleEdges(int n) {
        return system(
                "edges of the " + n + "-cycle",
                2 * n,
                IntStream.range(0, n).mapToObj(i -> minor(n, new Pair(0, 1), new Pair(i, (i + 1) % n), "-")));
    }

    private record Pair(int first, int second) {}

    private static Stream<Pair> pairs(int n) {
        return IntStream.range(0, n).boxed().flatMap(i -> IntStream.range(i + 1, n)
                .mapToObj(j -> new Pair(i, j)));
    }

    private static Stream<Pair> neighbours(int n) {
        return IntStream.range(1, n).mapToObj(i -> new Pair(i - 1, i));
    }

    private static String minor(int width, Pair rows, Pair columns, String sign) {
        return entry(width, rows.first(), columns.first()) + "*" + entry(width, rows.second(), columns.second()) + sign
                + entry(width, rows.first(), columns.second()) + "*" + entry(width, rows.second(), columns.first());
    }

    private static String entry(int width, int row, int column) {
        return "x" + (row * width + column + 1);
    }

    private static PolynomialSystem system(String name, int n, Stream<String> polynomials) {
        return new PolynomialSystem(
                name, IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i).toList(), polynomials.toList());
    }
}
