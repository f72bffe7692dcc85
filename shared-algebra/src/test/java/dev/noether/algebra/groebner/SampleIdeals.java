package dev.noether.algebra.groebner;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.SampleFields;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Rings and ideals for the tests of the engine. */
final class SampleIdeals {
    static final List<MonomialOrder> ORDERS_OF_THREE = List.of(
            MonomialOrder.GREVLEX,
            MonomialOrder.LEX,
            MonomialOrder.GRLEX,
            MonomialOrder.weights(2, 3, 1),
            MonomialOrder.weights(new int[] {0, 1, 0}, MonomialOrder.GRLEX),
            MonomialOrder.blocks(List.of(List.of(2), List.of(1, 0))));

    private SampleIdeals() {}

    static PolynomialRing<?> ring(String field, MonomialOrder order, String... variables) {
        return PolynomialRing.of(Notation.field(field), variables).withOrder(order);
    }

    /** Up to four sparse polynomials of degree up to 3, among which zeros and constants do occur. */
    static <E> List<Polynomial<E>> random(PolynomialRing<E> ring, Random random, boolean homogeneous) {
        List<Polynomial<E>> polynomials = new ArrayList<>();
        for (int count = 2 + random.nextInt(2) + random.nextInt(6) / 5; count > 0; count--) {
            PolynomialBuilder<E> builder = ring.builder();
            int degree = 2 + random.nextInt(2);
            for (int terms = 1 + random.nextInt(3); terms >= 0; terms--) {
                int[] exponents = new int[ring.variableCount()];
                for (int left = homogeneous ? degree : random.nextInt(degree + 1); left > 0; left--) {
                    exponents[random.nextInt(exponents.length)]++;
                }
                builder.add(SampleFields.smallElement(ring.field(), random), Monomial.of(exponents));
            }
            polynomials.add(builder.build());
        }
        return polynomials;
    }

    static <E> List<Polynomial<E>> cyclic(PolynomialRing<E> ring) {
        int n = ring.variableCount();
        List<Polynomial<E>> polynomials = new ArrayList<>();
        for (int length = 1; length <= n; length++) {
            Polynomial<E> sum = length < n ? ring.zero() : ring.one().negate();
            for (int start = 0; start < (length < n ? n : 1); start++) {
                Polynomial<E> product = ring.one();
                for (int i = 0; i < length; i++) {
                    product = product.multiply(ring.variable((start + i) % n));
                }
                sum = sum.add(product);
            }
            polynomials.add(sum);
        }
        return polynomials;
    }

    /** Noonburg's neural network: sparse rows that share few lists of monomials. */
    static <E> List<Polynomial<E>> noon(PolynomialRing<E> ring) {
        Polynomial<E> ten = ring.constant(ring.field().of(10));
        Polynomial<E> squares = ring.zero();
        for (int i = 0; i < ring.variableCount(); i++) {
            squares = squares.add(ring.variable(i).power(2));
        }
        List<Polynomial<E>> polynomials = new ArrayList<>();
        for (int i = 0; i < ring.variableCount(); i++) {
            Polynomial<E> x = ring.variable(i);
            Polynomial<E> factor = ten.multiply(squares.subtract(x.power(2)))
                    .subtract(ring.constant(ring.field().of(11)));
            polynomials.add(x.multiply(factor).add(ten));
        }
        return polynomials;
    }

    /** Reimer's alternating power sums: large matrices of low rank. */
    static <E> List<Polynomial<E>> reimer(PolynomialRing<E> ring) {
        List<Polynomial<E>> polynomials = new ArrayList<>();
        for (int degree = 2; degree <= ring.variableCount() + 1; degree++) {
            Polynomial<E> sum = ring.one().negate();
            for (int i = 0; i < ring.variableCount(); i++) {
                sum = sum.add(ring.variable(i).power(degree).scale(ring.field().of(i % 2 == 0 ? 2 : -2)));
            }
            polynomials.add(sum);
        }
        return polynomials;
    }

    /** As many dense random quadrics as there are variables. */
    static <E> List<Polynomial<E>> quadrics(PolynomialRing<E> ring, Random random, int bound) {
        List<Polynomial<E>> factors = new ArrayList<>(List.of(ring.one()));
        for (int i = 0; i < ring.variableCount(); i++) {
            factors.add(ring.variable(i));
        }
        List<Polynomial<E>> polynomials = new ArrayList<>();
        while (polynomials.size() < ring.variableCount()) {
            PolynomialBuilder<E> builder = ring.builder();
            for (int i = 0; i < factors.size(); i++) {
                for (int j = 0; j <= i; j++) {
                    builder.add(factors.get(i)
                            .multiply(factors.get(j))
                            .scale(ring.field().of(random.nextInt(bound))));
                }
            }
            polynomials.add(builder.build());
        }
        return polynomials;
    }

    static Progress threads(int count) {
        return new Progress() {
            @Override
            public void report(String news) {}

            @Override
            public int threads() {
                return count;
            }
        };
    }
}
