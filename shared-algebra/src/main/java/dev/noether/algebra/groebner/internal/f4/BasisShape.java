package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/**
 * What the images of a basis at all good primes share.
 *
 * @param monomials those of each polynomial, descending
 * @param exact whether no step rested on chance
 */
public record BasisShape(List<List<Monomial>> monomials, boolean exact) {
    /** The monic polynomials with these coefficients after their leading 1. */
    public <E> List<Polynomial<E>> polynomials(PolynomialRing<E> ring, List<List<E>> tails) {
        return IntStream.range(0, tails.size())
                .mapToObj(i -> ring.fromDescendingTerms(
                        monomials.get(i), new Monic<>(ring.field().one(), tails.get(i))))
                .toList();
    }

    /** A view, since a large basis should not be held twice. */
    private static final class Monic<E> extends AbstractList<E> implements RandomAccess {
        private final E one;
        private final List<E> tail;

        Monic(E one, List<E> tail) {
            this.one = one;
            this.tail = tail;
        }

        @Override
        public E get(int term) {
            return term == 0 ? one : tail.get(term - 1);
        }

        @Override
        public int size() {
            return tail.size() + 1;
        }
    }
}
