package dev.noether.algebra.polynomial.internal;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A ring over QQ or a number field, taken modulo one large prime. */
public record ModularImage<E>(PolynomialRing<Integer> ring, Reduction<E> reduction) {
    /** At a prime under which these polynomials keep all their terms; nothing over other fields. */
    public static <E> Optional<ModularImage<E>> of(PolynomialRing<E> ring, List<Polynomial<E>> polynomials) {
        return Numbers.of(ring.field())
                .map(numbers -> numbers.reductionKeeping(polynomials.stream()
                        .flatMap(f -> f.coefficients().stream())
                        .toList()))
                .map(reduction -> new ModularImage<>(ring.withField(reduction.target()), reduction));
    }

    /** The polynomials with the monomials of the patterns and these coefficients, of which some may be zero. */
    public static <F> List<Polynomial<F>> withCoefficients(
            List<? extends Polynomial<?>> patterns, Field<F> field, List<List<F>> coefficients) {
        PolynomialRing<F> ring = patterns.get(0).ring().withField(field);
        List<Polynomial<F>> polynomials = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            List<Monomial> monomials = patterns.get(i).monomials();
            List<F> values = coefficients.get(i);
            int[] kept = IntStream.range(0, values.size())
                    .filter(term -> !field.isZero(values.get(term)))
                    .toArray();
            polynomials.add(
                    kept.length == values.size()
                            ? ring.fromDescendingTerms(monomials, values)
                            : ring.fromDescendingTerms(
                                    Arrays.stream(kept).mapToObj(monomials::get).toList(),
                                    Arrays.stream(kept).mapToObj(values::get).toList()));
        }
        return polynomials;
    }

    public List<Polynomial<Integer>> apply(List<Polynomial<E>> polynomials) {
        return polynomials.stream()
                .map(f -> f.map(ring, reduction::apply, m -> m))
                .toList();
    }
}
