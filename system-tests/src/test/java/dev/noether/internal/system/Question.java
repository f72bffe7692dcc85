package dev.noether.internal.system;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A request whose answer is known without computing: the value at a JSON pointer into the result. */
public record Question(String request, String pointer, String answer) {
    private static final int CYCLIC_7_SOLUTIONS = 924;

    /** Distinct questions to all four families; every tenth keeps a worker busy for a while. */
    static Question numbered(int number) {
        int k = number + 2;
        if (number % 10 == 9) {
            BigInteger prime = BigInteger.valueOf(1_000_000 + 100L * number).nextProbablePrime();
            return new Question(cyclic(7, "GF(" + prime + ")"), "/solutions", "" + CYCLIC_7_SOLUTIONS);
        }
        return switch (number % 4) {
            case 0 ->
                of("groebner.basis", "\"polynomials\": [\"x*y - " + k + "\", \"x - y\"]", "/basis/1", "y^2 - " + k);
            case 1 ->
                of(
                        "invariants.reynolds",
                        "\"group\": {\"name\": \"S2\"}, \"variables\": [\"x\", \"y\"], \"polynomial\": \"" + 2 * k
                                + "*x\"",
                        "/average",
                        k + "*x + " + k + "*y");
            // Irreducible by Eisenstein's criterion at 2.
            case 2 ->
                of(
                        "galois.group",
                        "\"polynomial\": \"x^3 - 4*" + k + " - 2\"",
                        "/factors/0/polynomial",
                        "x^3 - " + (4 * k + 2));
            default ->
                of("brackets.straighten", "\"expression\": \"" + k + "*[2,1]\"", "/expression", "-" + k + "*[1,2]");
        };
    }

    /** Distinct questions that take some hundreds of primes, and so some seconds. */
    static Question spread(int number) {
        String request = cyclic(7, "QQ").replace(" - 1\"", " - 10^200 - " + (number + 1) + "\"");
        return new Question(request, "/solutions", "" + CYCLIC_7_SOLUTIONS);
    }

    /** The cyclic n-roots problem; with n = 11 it does not end while a test runs. */
    public static String cyclic(int n, String field) {
        List<String> polynomials = IntStream.rangeClosed(1, n)
                .mapToObj(degree -> degree == n
                        ? product(n, 0, n) + " - 1"
                        : IntStream.range(0, n)
                                .mapToObj(first -> product(n, first, degree))
                                .collect(Collectors.joining(" + ")))
                .toList();
        return request(
                "groebner.basis",
                "\"field\": \"" + field + "\", \"polynomials\": [\"" + String.join("\", \"", polynomials) + "\"]");
    }

    public static String request(String kind, String fields) {
        return "{\"kind\": \"" + kind + "\", \"input\": {" + fields + "}}";
    }

    private static Question of(String kind, String fields, String pointer, String answer) {
        return new Question(request(kind, fields), pointer, answer);
    }

    private static String product(int n, int first, int length) {
        return IntStream.range(first, first + length).mapToObj(i -> "x" + i % n).collect(Collectors.joining("*"));
    }
}
