package dev.noether.internal.benchmarks.inputs;

import static java.util.stream.Collectors.joining;

import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The classical test systems, from their definitions, expanded in x1 to xn. Each has n unknowns. */
public record PolynomialSystem(String name, List<String> variables, List<String> polynomials) {

    /** Björck's cyclic n-roots. */
    public static PolynomialSystem cyclic(int n) {
        return of(
                "cyclic",
                n,
                k -> k == n
                        ? over(1, n, "*", PolynomialSystem::x) + "-1"
                        : sum(0, n - 1, start -> over(start, start + k - 1, "*", i -> x(i % n + 1))));
    }

    /** Katsura's spin glass, with u_i = u_-i = x_(i+1). */
    public static PolynomialSystem katsura(int n) {
        IntFunction<String> u = i -> Math.abs(i) < n ? x(Math.abs(i) + 1) : "0";
        return of(
                "katsura",
                n,
                k -> k == 1
                        ? sum(1 - n, n - 1, u) + "-1"
                        : sum(1 - n, n - 1, i -> u.apply(i) + "*" + u.apply(k - 2 - i)) + "-" + u.apply(k - 2));
    }

    /** Morgan's economic model. */
    public static PolynomialSystem eco(int n) {
        return of(
                "eco",
                n,
                k -> k == n
                        ? sum(1, n - 1, PolynomialSystem::x) + "+1"
                        : "(" + x(k) + "+" + sum(1, n - k - 1, i -> x(i) + "*" + x(i + k)) + ")*" + x(n) + "-" + k);
    }

    /** Noonburg's neural network. */
    public static PolynomialSystem noon(int n) {
        return of(
                "noon",
                n,
                k -> "10*" + x(k) + "*" + sum(1, n, i -> i == k ? "0" : x(i) + "^2") + "-11*" + x(k) + "+10");
    }

    /** Reimer's alternating power sums. */
    public static PolynomialSystem reimer(int n) {
        return of("reimer", n, k -> sum(1, n, i -> (i % 2 == 1 ? "2*" : "-2*") + x(i) + "^" + (k + 1)) + "-1");
    }

    /** Every monomial up to the degree, with seeded random coefficients. */
    public static PolynomialSystem dense(int n, int degree) {
        return dense(n, degree, 1 << 30);
    }

    /** The same with coefficients from 1 to a bound. */
    public static PolynomialSystem dense(int n, int degree, int bound) {
        PolynomialRing<Rational> ring = ring(n);
        Random random = new Random(n);
        List<Monomial> monomials = Notation.polynomial(ring, "(1+" + sum(1, n, PolynomialSystem::x) + ")^" + degree)
                .monomials();
        return of(degree == 2 ? "quadrics" : "degree" + degree, n, k -> {
            PolynomialBuilder<Rational> f = ring.builder();
            monomials.forEach(monomial -> f.add(Rational.of(1 + random.nextInt(bound)), monomial));
            return f.build().toString();
        });
    }

    private static PolynomialSystem of(String family, int n, IntFunction<String> equation) {
        PolynomialRing<Rational> ring = ring(n);
        List<String> polynomials = IntStream.rangeClosed(1, n)
                .mapToObj(k ->
                        Notation.polynomial(ring, equation.apply(k)).toString().replace(" ", ""))
                .toList();
        return new PolynomialSystem(family + "-" + n, ring.variables(), polynomials);
    }

    private static PolynomialRing<Rational> ring(int n) {
        return PolynomialRing.numbered(RationalField.QQ, "x", n);
    }

    private static String x(int index) {
        return "x" + index;
    }

    private static String sum(int first, int last, IntFunction<String> term) {
        return first > last ? "0" : "(" + over(first, last, "+", term) + ")";
    }

    private static String over(int first, int last, String operator, IntFunction<String> operand) {
        return IntStream.rangeClosed(first, last).mapToObj(operand).collect(joining(operator));
    }
}
