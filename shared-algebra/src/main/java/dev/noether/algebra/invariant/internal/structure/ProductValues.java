package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.elimination.Echelon;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values at random points of products of some polynomials over a finite field, a column for each product. */
final class ProductValues<F, A> {
    /** So many points in a row that add nothing end the search for more rank. */
    private static final int PATIENCE = 12;

    private final Field<F> field;
    private final Scalars<F, A> scalars;
    private final List<Polynomial<F>> factors;
    private final List<Monomial> products;

    private ProductValues(Field<F> field, Scalars<F, A> scalars, List<Polynomial<F>> factors, List<Monomial> products) {
        this.field = field;
        this.scalars = scalars;
        this.factors = factors;
        this.products = products;
    }

    /**
     * The echelon form of the values. Its rank is at most that of the products, and equal but for a small chance.
     *
     * @param products exponents of the factors, all of this degree
     * @param dimension a bound on the rank, at which to stop
     */
    static <F> Echelon<F> echelon(
            List<Polynomial<F>> factors, List<Monomial> products, int degree, int dimension, Progress progress) {
        Field<F> field = factors.get(0).ring().field();
        return new ProductValues<>(field, Scalars.forDegree(field, degree, progress), factors, products)
                .echelon(dimension, progress);
    }

    private Echelon<F> echelon(int dimension, Progress progress) {
        int[] factorExponents = highestExponents(products.stream(), factors.size());
        List<Integer> used = IntStream.range(0, factors.size())
                .filter(i -> factorExponents[i] > 0)
                .boxed()
                .toList();
        int n = factors.get(0).ring().variableCount();
        int[] variableExponents = highestExponents(used.stream().flatMap(i -> factors.get(i).monomials().stream()), n);
        Random random = new Random(products.size());
        Echelon<F> echelon = Echelon.of(field, products.size());
        for (int idle = 0; idle < PATIENCE && echelon.rank() < Math.min(dimension, products.size()); idle++) {
            progress.checkpoint();
            List<List<A>> point = Arrays.stream(variableExponents)
                    .mapToObj(e -> powers(scalars.field().random(random), e))
                    .toList();
            List<List<A>> values = new ArrayList<>(Collections.nCopies(factors.size(), List.of()));
            used.forEach(i -> values.set(i, powers(value(factors.get(i), point), factorExponents[i])));
            List<List<F>> columns = products.stream()
                    .map(m -> scalars.split().apply(value(m, values)))
                    .toList();
            for (int row = 0; row < columns.get(0).size(); row++) {
                int coordinate = row;
                idle = echelon.add(columns.stream()
                                .map(column -> column.get(coordinate))
                                .toList())
                        ? -1
                        : idle;
            }
        }
        return echelon;
    }

    private static int[] highestExponents(Stream<Monomial> monomials, int count) {
        int[] highest = new int[count];
        monomials.forEach(m -> Arrays.setAll(highest, v -> Math.max(highest[v], m.exponent(v))));
        return highest;
    }

    private List<A> powers(A base, int highest) {
        List<A> powers = new ArrayList<>(List.of(scalars.field().one(), base));
        while (powers.size() <= highest) {
            powers.add(scalars.field().multiply(base, powers.get(powers.size() - 1)));
        }
        return powers;
    }

    private A value(Polynomial<F> f, List<List<A>> powers) {
        A sum = scalars.field().zero();
        for (int term = 0; term < f.size(); term++) {
            sum = scalars.field()
                    .add(
                            sum,
                            scalars.field()
                                    .multiply(
                                            scalars.embed().apply(f.coefficient(term)),
                                            value(f.monomial(term), powers)));
        }
        return sum;
    }

    private A value(Monomial monomial, List<List<A>> powers) {
        A product = null;
        for (int v = 0; v < powers.size(); v++) {
            if (monomial.exponent(v) > 0) {
                A power = powers.get(v).get(monomial.exponent(v));
                product = product == null ? power : scalars.field().multiply(product, power);
            }
        }
        return product == null ? scalars.field().one() : product;
    }
}
