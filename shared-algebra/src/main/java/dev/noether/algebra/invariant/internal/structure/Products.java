package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.coefficients.Height;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.modular.DirectMethod;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Linear algebra on products of homogeneous invariants, without multiplying them out. Once their values at some points
 * have the rank that the Molien series gives, those points tell all invariants of the degree apart, so what holds
 * there holds everywhere. In characteristic 0 the relations are lifted from primes until their size proves them.
 */
final class Products<E> {
    private final Study<E> study;
    private final Field<E> field;
    private final List<Polynomial<E>> factors;
    private final PolynomialRing<E> symbols;

    Products(Study<E> study, List<Polynomial<E>> factors) {
        this.study = study;
        this.field = study.field();
        this.factors = factors;
        this.symbols = study.symbols(factors.size());
    }

    /** The products that are independent of those before them; but for a small chance, they span all the others. */
    List<Monomial> independent(List<Monomial> products, int degree) {
        return study.cheapest(new Shadow.Computation<>() {
            @Override
            public <F> List<Monomial> in(Shadow<E, F> shadow) {
                return Arrays.stream(ProductValues.echelon(
                                        shadow.of(factors), products, degree, study.dimension(degree), study.progress())
                                .pivots())
                        .mapToObj(products::get)
                        .toList();
            }
        });
    }

    /** For each product that depends on those before it, the relation that says so, with coefficient 1 there. */
    Map<Monomial, Polynomial<E>> relations(List<Monomial> products, int degree) {
        return relations(products, degree, study.dimension(degree));
    }

    /** The same for products that lie in a space of at most this dimension, such as one multidegree. */
    Map<Monomial, Polynomial<E>> relations(List<Monomial> products, int degree, int dimension) {
        ProductRelations method = new ProductRelations(factors, products, degree, dimension);
        List<List<E>> coefficients =
                factors.stream().map(Polynomial::coefficients).toList();
        if (!field.isFinite()) {
            return lifted(Numbers.of(field).orElseThrow(), method, coefficients);
        }
        DirectMethod.Shaped<List<Integer>, E> found = method.compute(field, coefficients, study.progress());
        Map<Monomial, Polynomial<E>> relations = relations(method, found.shape(), found.values());
        if (found.shape().size() < method.dimension()
                && !relations.values().stream().allMatch(this::vanishes)) {
            throw new IllegalStateException("the sample points missed an independent product of degree " + degree);
        }
        return relations;
    }

    private Map<Monomial, Polynomial<E>> lifted(
            Numbers<E> numbers, ProductRelations method, List<List<E>> coefficients) {
        MultiModular.Lifted<List<Integer>, E> found = new MultiModular<>(
                        numbers, method, coefficients, study.progress())
                .byCheck(lifted -> {
                    Collection<Polynomial<E>> relations = relations(
                                    method, lifted.shape(), lifted.values().get(0))
                            .values();
                    return lifted.shape().size() == method.dimension()
                            ? areBelow(numbers, relations, lifted.modulus())
                            : relations.stream().allMatch(this::vanishes);
                });
        return relations(method, found.shape(), found.values().get(0));
    }

    /** Whether the relations, with the factors put in, are too small to vanish modulo the primes without being zero. */
    private boolean areBelow(Numbers<E> numbers, Collection<Polynomial<E>> relations, BigInteger modulus) {
        List<Height> heights = factors.stream()
                .map(f -> f.coefficients().stream().map(numbers::height).reduce(Height.ZERO, Height::plus))
                .toList();
        return relations.stream()
                .allMatch(relation -> height(numbers, relation, heights).isBelow(modulus));
    }

    private Height height(Numbers<E> numbers, Polynomial<E> f, List<Height> variables) {
        Height sum = Height.ZERO;
        for (int term = 0; term < f.size(); term++) {
            Height product = numbers.height(f.coefficient(term));
            for (int v = 0; v < variables.size(); v++) {
                product = product.times(variables.get(v), f.monomial(term).exponent(v));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    private boolean vanishes(Polynomial<E> relation) {
        study.progress().checkpoint();
        return relation.substitute(study.ring(), factors).isZero();
    }

    private Map<Monomial, Polynomial<E>> relations(ProductRelations method, List<Integer> pivots, List<E> tails) {
        List<Monomial> products = method.products();
        Map<Monomial, Polynomial<E>> relations = new LinkedHashMap<>();
        method.others(pivots).forEach(j -> {
            int rank = pivots.size();
            List<E> tail = tails.subList(relations.size() * rank, (relations.size() + 1) * rank);
            PolynomialBuilder<E> relation = symbols.builder().add(field.one(), products.get(j));
            for (int i = 0; i < tail.size(); i++) {
                relation.add(tail.get(i), products.get(pivots.get(i)));
            }
            relations.put(products.get(j), relation.build());
        });
        return relations;
    }
}
