package dev.noether.internal.benchmarks.inputs;

import static java.util.stream.Collectors.joining;

import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random ideal of a shape that is easy in an elimination order and may be hard in grevlex.
 *
 * @param block how many unknowns the question puts first
 */
public record IdealShape(PolynomialSystem system, int characteristic, Question question, int block) {
    public enum Question {
        LEX,
        BLOCKS,
        ELIMINATE
    }

    /** A source of ideals, with its name. */
    public record Family(String name, Function<Random, IdealShape> source) {}

    private static final int[] SMALL_PRIMES = {5, 7, 13, 23, 37, 53, 71, 97, 127};

    public static List<Family> families() {
        return List.of(
                new Family("unknowns that occur linearly", IdealShape::linearUnknowns),
                new Family("two polynomials with letters", IdealShape::letters),
                new Family("towers", IdealShape::tower),
                new Family("Boolean points", IdealShape::booleanPoints),
                new Family("field equations", IdealShape::fieldEquations),
                new Family("huge coefficients", IdealShape::hugeCoefficients),
                new Family("implicit equations", IdealShape::parametrisation),
                new Family("sparse systems", IdealShape::sparse));
    }

    private static IdealShape linearUnknowns(Random random) {
        int k = random.nextInt(3, 8);
        int n = k + random.nextInt(4, 11);
        List<String> all = each(1, k, i -> random.nextInt(1, 4) + "*x" + i + "+" + terms(random, 3, 2, i + 1, n));
        all.addAll(each(1, random.nextInt(1, 4), i -> terms(random, 3, 2, 1, n)));
        return of(n, all, usualField(random), anyQuestion(random), k);
    }

    private static IdealShape letters(Random random) {
        List<String> pair = new ArrayList<>();
        int n = 2;
        while (pair.size() < 2) {
            StringBuilder f = new StringBuilder("x" + ++n);
            for (int degree = random.nextInt(2, 5); degree > 0; degree--) {
                f.append("+x").append(++n).append("*x1^").append(degree);
                f.append(random.nextInt(3) == 0 ? "+x" + ++n + "*x2^" + degree : "");
            }
            pair.add(f.toString());
        }
        return of(n, pair, usualField(random), Question.ELIMINATE, 1);
    }

    private static IdealShape tower(Random random) {
        int n = random.nextInt(5, 12);
        List<String> all = each(
                1,
                n - 1,
                i -> "x" + i + "^" + random.nextInt(1, 4) + "-x" + (i + 1) + "^" + random.nextInt(2, 5) + "+"
                        + terms(random, 1, 1, i + 1, n) + "-1");
        all.add("x" + n + "^2-" + random.nextInt(2, 9));
        all.add("(" + terms(random, 2, 2, 1, n) + ")*(" + all.get(random.nextInt(n)) + ")");
        return of(n, all, usualField(random), Question.LEX, 0);
    }

    private static IdealShape booleanPoints(Random random) {
        int n = random.nextInt(10, 19);
        List<String> all = each(1, n, i -> "x" + i + "^2-x" + i);
        all.addAll(each(1, random.nextInt(1, 5), i -> monomial(random, 2, 1, n) + "-" + monomial(random, 4, 1, n)));
        return of(n, all, random.nextBoolean() ? 2 : 0, anyQuestion(random), random.nextInt(1, 5));
    }

    private static IdealShape fieldEquations(Random random) {
        int p = SMALL_PRIMES[random.nextInt(SMALL_PRIMES.length)];
        int n = random.nextInt(2, p < 20 ? 6 : 4);
        List<String> all = each(1, n, i -> "x" + i + "^" + p + "-x" + i);
        all.addAll(each(1, random.nextInt(1, n), i -> terms(random, 3, 3, 1, n) + "+3"));
        return of(n, all, p, anyQuestion(random), 1);
    }

    private static IdealShape hugeCoefficients(Random random) {
        int n = random.nextInt(2, 5);
        int power = (int) Math.pow(10, random.nextDouble(2, 4.7));
        List<String> all = each(
                1,
                n,
                i -> "x" + i + "+" + random.nextInt(2, 12) + "^" + power + "*" + monomial(random, i == 1 ? 2 : 1, 1, n)
                        + "+" + terms(random, 2, 1, 1, n) + "+" + i);
        return of(n, all, 0, anyQuestion(random), 1);
    }

    private static IdealShape parametrisation(Random random) {
        int k = random.nextInt(1, 4);
        int n = 2 * k + random.nextInt(1, 3);
        List<String> all = each(k + 1, n, i -> "x" + i + "+" + terms(random, k == 1 ? 4 : 2, 12 / k / k + 1, 1, k));
        return of(n, all, usualField(random), anyQuestion(random), k);
    }

    private static IdealShape sparse(Random random) {
        int n = random.nextInt(3, 7);
        List<String> all = each(
                1, random.nextInt(n - 1, n + 1), i -> terms(random, 2, 5, 1, n) + (random.nextBoolean() ? "+1" : ""));
        return of(n, all, usualField(random), anyQuestion(random), random.nextInt(1, n));
    }

    private static IdealShape of(int n, List<String> texts, int characteristic, Question question, int block) {
        PolynomialRing<Rational> ring = PolynomialRing.numbered(RationalField.QQ, "x", n);
        List<String> expanded = texts.stream()
                .map(text -> Notation.polynomial(ring, text).toString())
                .toList();
        return new IdealShape(
                new PolynomialSystem("shape", ring.variables(), expanded), characteristic, question, block);
    }

    private static int usualField(Random random) {
        return random.nextInt(3) == 0 ? 32_003 : 0;
    }

    private static Question anyQuestion(Random random) {
        return Question.values()[random.nextInt(Question.values().length)];
    }

    private static List<String> each(int first, int last, IntFunction<String> polynomial) {
        return new ArrayList<>(
                IntStream.rangeClosed(first, last).mapToObj(polynomial).toList());
    }

    /** So many terms up to a degree, in a range of the unknowns. */
    private static String terms(Random random, int count, int degree, int first, int last) {
        return Stream.generate(() -> "(" + (random.nextBoolean() ? "-" : "") + random.nextInt(1, 6) + ")*"
                        + monomial(random, degree, first, last))
                .limit(count)
                .collect(joining("+"));
    }

    private static String monomial(Random random, int degree, int first, int last) {
        return random.ints(random.nextInt(1, degree + 1), first, last + 1)
                .mapToObj(i -> "x" + i)
                .collect(joining("*"));
    }
}
