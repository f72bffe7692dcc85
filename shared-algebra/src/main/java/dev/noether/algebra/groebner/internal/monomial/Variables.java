package dev.noether.algebra.groebner.internal.monomial;

import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Moves polynomials between rings with more, fewer or otherwise ordered variables. */
public final class Variables {
    private Variables() {}

    public static <E> List<Polynomial<E>> in(PolynomialRing<E> ring, List<Polynomial<E>> polynomials) {
        return polynomials.stream().map(f -> f.in(ring)).toList();
    }

    /** Nonzero polynomials of one ring by ascending leading monomial. */
    public static <E> List<Polynomial<E>> ascending(List<Polynomial<E>> polynomials) {
        return polynomials.stream()
                .sorted((f, g) -> f.ring().order().compare(f.leadingMonomial(), g.leadingMonomial()))
                .toList();
    }

    /** A ring with further variables at the end, under names that are not taken. */
    public static <E> PolynomialRing<E> extend(PolynomialRing<E> ring, int count, MonomialOrder order) {
        List<String> names = new ArrayList<>(ring.variables());
        for (int i = 1; names.size() < ring.variableCount() + count; i++) {
            if (!ring.variables().contains("aux" + i)) {
                names.add("aux" + i);
            }
        }
        return new PolynomialRing<>(ring.field(), names, order);
    }

    /** The polynomial in a ring with further variables at the end; or with fewer, the last ones being set to 1. */
    public static <E> Polynomial<E> resize(PolynomialRing<E> target, Polynomial<E> f) {
        return f.map(target, c -> c, m -> Monomial.of(Arrays.copyOf(m.exponents(), target.variableCount())));
    }

    /** Those of the polynomials that use only the variables with these indices, in a ring of just those. */
    public static <E> List<Polynomial<E>> within(
            PolynomialRing<E> subring, List<Integer> indices, List<Polynomial<E>> polynomials) {
        return polynomials.stream()
                .filter(f ->
                        f.monomials().stream().allMatch(m -> select(m, indices).degree() == m.degree()))
                .map(f -> f.map(subring, c -> c, m -> select(m, indices)))
                .toList();
    }

    /** The generators in grevlex with one more variable, and the equation that makes it equal to the element. */
    public static <E> List<Polynomial<E>> adjoin(List<Polynomial<E>> generators, Polynomial<E> element) {
        PolynomialRing<E> ring = extend(element.ring(), 1, MonomialOrder.GREVLEX);
        Polynomial<E> equation = resize(ring, element).subtract(ring.variable(ring.variableCount() - 1));
        return Stream.concat(generators.stream().map(f -> resize(ring, f)), Stream.of(equation))
                .toList();
    }

    /** The monomial in just the variables with these indices. */
    public static Monomial select(Monomial monomial, List<Integer> indices) {
        return Monomial.of(indices.stream().mapToInt(monomial::exponent).toArray());
    }
}
