package dev.noether.algebra.groebner;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.internal.solve.Approximation;
import dev.noether.algebra.groebner.internal.solve.FiniteSet;
import dev.noether.algebra.groebner.internal.solve.Solver;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.DenseCoefficients;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The common zeros of some polynomials in the algebraic closure of their field. Apart from {@link #dimension}, the questions
 * are invalid where there are infinitely many. With parameters, the answers hold for generic values of them.
 *
 * <pre>{@code
 * Solutions<Rational> solutions = Ideal.of(ring, List.of(circle, hyperbola)).solve();
 * List<List<BigDecimal>> real = solutions.real(30);
 * }</pre>
 *
 * @param <E> the type of the coefficients
 */
public final class Solutions<E> {
    private static final int MOST_COMPLEX = 1_000;

    private final Field<E> field;
    private final Solver.Answer<E> answer;

    /** A complex number in decimals. */
    public record Complex(BigDecimal re, BigDecimal im) {}

    /** At each root of the squarefree eliminant, numerators / denominator is a solution, and each solution comes once. */
    public record Parametrisation<E>(
            Polynomial<E> eliminant, Polynomial<E> denominator, List<Polynomial<E>> numerators) {}

    Solutions(Field<E> field, Solver.Answer<E> answer) {
        this.field = field;
        this.answer = answer;
    }

    /** That of the set of solutions; -1 if it is empty. */
    public int dimension() {
        return answer.dimension();
    }

    public int countWithMultiplicity() {
        return set().length();
    }

    /** The number of distinct solutions. */
    public int count() {
        return set().count();
    }

    /** The solutions in the field itself: ascending over QQ, and otherwise in the order of their text. Unsupported with parameters. */
    public List<List<E>> points() {
        if (!field.isFinite() && Numbers.of(field).isEmpty()) {
            throw new AlgebraException(
                    Fault.UNSUPPORTED, "With parameters the solutions come as a parametrisation, not as points.");
        }
        Comparator<E> order = Numbers.asFractions(field)
                .map(Comparator::<E, Rational>comparing)
                .orElseGet(() -> Comparator.comparing(field::format));
        return sorted(set().points().stream(), order);
    }

    /** In one variable of this name. Unsupported over a finite field that is too small to tell the solutions apart. */
    public Parametrisation<E> parametrisation(String symbol) {
        PolynomialRing<E> line = PolynomialRing.of(field, symbol);
        var form = set().parametrisation();
        return new Parametrisation<>(
                DenseCoefficients.polynomial(line, 0, form.eliminant()),
                DenseCoefficients.polynomial(line, 0, form.denominator()),
                form.numerators().stream()
                        .map(g -> DenseCoefficients.polynomial(line, 0, g))
                        .toList());
    }

    /** Over QQ, the real solutions in ascending order. A coordinate is exactly zero, or has so many digits, at most 10,000, and is off by less than one unit in the last. */
    public List<List<BigDecimal>> real(int digits) {
        int bits = Approximation.bitsFor(digits);
        return sorted(
                set().approximation().real(bits).stream()
                        .map(point ->
                                point.stream().map(x -> x.toDecimal(digits)).toList()),
                BigDecimal::compareTo);
    }

    /** Over QQ, all solutions, if there are at most 1,000, in ascending order, with real and imaginary parts as in {@link #real}. */
    public List<List<Complex>> complex(int digits) {
        int bits = Approximation.bitsFor(digits);
        if (count() > MOST_COMPLEX) {
            throw AlgebraException.tooLarge("There are " + count() + " distinct solutions, and at most " + MOST_COMPLEX
                    + " complex ones are listed. Ask for the real ones, or for the parametrisation.");
        }
        return sorted(
                set().approximation().complex(bits).stream().map(point -> point.stream()
                        .map(parts -> new Complex(
                                parts.get(0).toDecimal(digits), parts.get(1).toDecimal(digits)))
                        .toList()),
                Comparator.comparing(Complex::re).thenComparing(Complex::im));
    }

    private static <T> List<List<T>> sorted(Stream<List<T>> points, Comparator<T> order) {
        return points.sorted((List<T> a, List<T> b) -> IntStream.range(0, a.size())
                        .map(i -> order.compare(a.get(i), b.get(i)))
                        .filter(sign -> sign != 0)
                        .findFirst()
                        .orElse(0))
                .toList();
    }

    private FiniteSet<E> set() {
        return answer.set()
                .orElseThrow(() -> AlgebraException.invalid(
                        "There are infinitely many solutions: they form a set of dimension " + dimension() + "."));
    }
}
