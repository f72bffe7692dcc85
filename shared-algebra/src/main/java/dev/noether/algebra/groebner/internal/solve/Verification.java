package dev.noether.algebra.groebner.internal.solve;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts a parametrisation into polynomials, in exact arithmetic. */
final class Verification<E> {
    /** Products are reduced only past this multiple of the eliminant's degree, since reducing brings in fractions. */
    private static final int LONGEST = 8;

    private final Parametrisation<E> solutions;
    private final FieldPolynomials<E> ring;
    private final List<E> eliminant;
    private final Progress progress;

    /** The values of monomials in the numerators and, as a last variable, the denominator. */
    private final Map<Monomial, List<E>> values = new HashMap<>();

    private Verification(Parametrisation<E> solutions, Progress progress) {
        this.solutions = solutions;
        this.progress = progress;
        ring = new FieldPolynomials<>(solutions.field());
        eliminant = ring.monic(solutions.eliminant());
    }

    /**
     * Whether each root of the eliminant gives a common zero, at which the element takes that root for its value. The roots
     * are distinct, as they are so modulo the primes that they were lifted from.
     */
    static <E> boolean holds(
            Parametrisation<E> solutions, List<Polynomial<E>> equations, Polynomial<E> element, Progress progress) {
        Verification<E> check = new Verification<>(solutions, progress);
        List<E> root = List.of(solutions.field().zero(), solutions.field().one());
        return check.vanishes(check.ring.subtract(
                        check.numerator(element), check.ring.multiply(root, solutions.denominator())))
                && equations.stream().allMatch(f -> check.vanishes(check.numerator(f)));
    }

    private boolean vanishes(List<E> f) {
        return ring.divide(f, eliminant).remainder().isEmpty();
    }

    /** The value times the power of the denominator that its degree says. */
    private List<E> numerator(Polynomial<E> f) {
        List<E> sum = List.of();
        for (int term = 0; term < f.size(); term++) {
            int[] exponents = Arrays.copyOf(
                    f.monomial(term).exponents(), solutions.numerators().size() + 1);
            exponents[exponents.length - 1] =
                    Math.toIntExact(f.degree() - f.monomial(term).degree());
            sum = ring.add(sum, ring.multiply(List.of(f.coefficient(term)), value(Monomial.of(exponents))));
        }
        return sum;
    }

    private List<E> value(Monomial monomial) {
        List<E> known = values.get(monomial);
        if (known == null) {
            progress.checkpoint();
            known = monomial.degree() <= 1 ? factor(monomial) : product(monomial);
            values.put(monomial, known);
        }
        return known;
    }

    private List<E> factor(Monomial monomial) {
        int variable = Arrays.stream(monomial.exponents()).boxed().toList().indexOf(1);
        if (variable < 0) {
            return List.of(solutions.field().one());
        }
        return variable < solutions.numerators().size()
                ? solutions.numerators().get(variable)
                : solutions.denominator();
    }

    private List<E> product(Monomial monomial) {
        int[] half = monomial.exponents();
        long left = monomial.degree() / 2;
        for (int v = 0; v < half.length; v++) {
            half[v] = (int) Math.min(half[v], left);
            left -= half[v];
        }
        List<E> product = ring.multiply(value(Monomial.of(half)), value(monomial.divide(Monomial.of(half))));
        return product.size() > LONGEST * eliminant.size()
                ? ring.divide(product, eliminant).remainder()
                : product;
    }
}
