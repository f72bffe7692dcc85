package dev.noether.algebra.groebner.internal.solve;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A rational univariate representation (Rouillier 1999). The solutions are the values of numerators / denominator at the roots
 * of the eliminant, one for each. Polynomials are lists from the constant term up, without leading zeros.
 */
public record Parametrisation<E>(Field<E> field, List<E> eliminant, List<E> denominator, List<List<E>> numerators) {
    /** With the derivative of the eliminant for a denominator, which keeps the coefficients short. */
    static <E> Parametrisation<E> overDerivative(Field<E> field, List<E> eliminant, List<List<E>> numerators) {
        FieldPolynomials<E> ring = new FieldPolynomials<>(field);
        return new Parametrisation<>(
                field,
                eliminant,
                ring.derivative(eliminant),
                numerators.stream().map(ring::trimmed).toList());
    }

    /** That of no solution. */
    static <E> Parametrisation<E> empty(Field<E> field, int variableCount) {
        return new Parametrisation<>(
                field, List.of(field.one()), List.of(field.one()), Collections.nCopies(variableCount, List.of()));
    }

    int count() {
        return eliminant.size() - 1;
    }

    /** For the variables in this range alone. */
    Parametrisation<E> restrict(int from, int to) {
        return new Parametrisation<>(field, eliminant, denominator, numerators.subList(from, to));
    }

    /** The same without fractions among the coordinates of the coefficients. */
    Parametrisation<E> integral(Numbers<E> numbers) {
        BigInteger own = numbers.commonDenominator(eliminant);
        BigInteger shared = numbers.commonDenominator(
                Stream.concat(denominator.stream(), numerators.stream().flatMap(List::stream))
                        .toList());
        return new Parametrisation<>(
                field,
                scale(eliminant, own, numbers),
                scale(denominator, shared, numbers),
                numerators.stream().map(g -> scale(g, shared, numbers)).toList());
    }

    /** By a multiple of all denominators, which needs no gcd. */
    private List<E> scale(List<E> f, BigInteger multiple, Numbers<E> numbers) {
        Map<BigInteger, BigInteger> cofactors = new HashMap<>();
        return f.stream()
                .map(numbers::coordinates)
                .map(x -> {
                    BigInteger factor = cofactors.computeIfAbsent(x.denominator(), multiple::divide);
                    List<Rational> scaled = x.numerators().stream()
                            .map(factor::multiply)
                            .map(Rational::of)
                            .toList();
                    return scaled.isEmpty() ? field.zero() : numbers.basis().element(scaled);
                })
                .toList();
    }

    /** The solution at a root of the eliminant. */
    List<E> at(E root) {
        FieldPolynomials<E> ring = new FieldPolynomials<>(field);
        E scale = field.inverse(ring.evaluate(denominator, root));
        return numerators.stream()
                .map(g -> field.multiply(ring.evaluate(g, root), scale))
                .toList();
    }
}
