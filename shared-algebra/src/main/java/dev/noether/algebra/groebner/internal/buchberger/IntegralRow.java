package dev.noether.algebra.groebner.internal.buchberger;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** A row of polynomials as a scalar times entries without denominators, so that sums of many rows need no gcd. */
public record IntegralRow<E>(E scale, List<Polynomial<E>> entries) {
    public static <E> IntegralRow<E> of(Field<E> field, List<Polynomial<E>> row) {
        E denominator = denominator(
                field, row.stream().flatMap(f -> f.coefficients().stream()).toList());
        return new IntegralRow<>(
                field.inverse(denominator),
                row.stream().map(f -> f.scale(denominator)).toList());
    }

    /** The sum of these multiples of rows of this length. */
    public static <E> List<Polynomial<E>> combine(
            PolynomialRing<E> ring,
            int length,
            List<Multiple<E>> multiples,
            IntFunction<IntegralRow<E>> rows,
            Progress progress) {
        Field<E> field = ring.field();
        List<E> factors = multiples.stream()
                .map(multiple -> field.multiply(
                        multiple.coefficient(), rows.apply(multiple.index()).scale()))
                .toList();
        E denominator = denominator(field, factors);
        List<PolynomialBuilder<E>> sums =
                Stream.generate(ring::builder).limit(length).toList();
        for (int i = 0; i < factors.size(); i++) {
            progress.checkpoint();
            E factor = field.multiply(factors.get(i), denominator);
            List<Polynomial<E>> entries = rows.apply(multiples.get(i).index()).entries();
            for (int j = 0; j < length; j++) {
                sums.get(j).addMultiple(factor, multiples.get(i).monomial(), entries.get(j));
            }
        }
        E scale = field.inverse(denominator);
        return sums.stream().map(sum -> sum.build().scale(scale)).toList();
    }

    private static <E> E denominator(Field<E> field, List<E> elements) {
        return Numbers.of(field)
                .map(numbers -> field.of(numbers.commonDenominator(elements)))
                .orElse(field.one());
    }
}
