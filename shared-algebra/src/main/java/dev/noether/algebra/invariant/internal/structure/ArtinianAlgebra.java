package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.invariant.internal.diagonal.InvariantExponents;
import dev.noether.algebra.polynomial.Monomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A graded algebra of finite dimension, by the products of its generators with a basis. Degrees may be vectors. */
final class ArtinianAlgebra<F> {
    /** A multiple of a basis element. */
    record Term<F>(int element, F coefficient) {}

    private final Field<F> field;
    private final List<Monomial> basisDegrees;
    private final List<Monomial> generatorDegrees;
    private final List<List<Term<F>>> products = new ArrayList<>();

    /** All products are zero at first. */
    ArtinianAlgebra(Field<F> field, List<Monomial> basisDegrees, List<Monomial> generatorDegrees) {
        this.field = field;
        this.basisDegrees = basisDegrees;
        this.generatorDegrees = generatorDegrees;
        KoszulHomology.requireSmall(BigInteger.valueOf(basisDegrees.size()), generatorDegrees.size());
        for (int i = 0; i < basisDegrees.size() * generatorDegrees.size(); i++) {
            products.add(new ArrayList<>(0));
        }
    }

    /** A diagonal group's invariants modulo the least invariant power of each variable, graded by the exponents. */
    static <F> ArtinianAlgebra<F> ofDiagonal(
            Field<F> field, DiagonalAction action, List<Monomial> mixedGenerators, Progress progress) {
        int[] orders = IntStream.range(0, action.dimension())
                .map(action::variableOrder)
                .toArray();
        Map<Monomial, Integer> numbers = new LinkedHashMap<>();
        new InvariantExponents(action)
                .walk(
                        (exponents, last) -> {
                            boolean inside = exponents[last] < orders[last];
                            if (inside && last == orders.length - 1) {
                                numbers.put(Monomial.of(exponents), numbers.size());
                                KoszulHomology.requireSmall(BigInteger.valueOf(numbers.size()), mixedGenerators.size());
                            }
                            return inside;
                        },
                        progress);
        List<Monomial> basis = List.copyOf(numbers.keySet());
        ArtinianAlgebra<F> algebra = new ArtinianAlgebra<>(field, basis, mixedGenerators);
        for (int g = 0; g < mixedGenerators.size(); g++) {
            for (int b = 0; b < basis.size(); b++) {
                Integer product = numbers.get(basis.get(b).multiply(mixedGenerators.get(g)));
                if (product != null) {
                    algebra.addToProduct(g, b, product, field.one());
                }
            }
        }
        return algebra;
    }

    Field<F> field() {
        return field;
    }

    List<Monomial> basisDegrees() {
        return basisDegrees;
    }

    List<Monomial> generatorDegrees() {
        return generatorDegrees;
    }

    /** Terms are added by ascending basis element. */
    void addToProduct(int generator, int element, int term, F coefficient) {
        product(generator, element).add(new Term<>(term, coefficient));
    }

    List<Term<F>> product(int generator, int element) {
        return products.get(generator * basisDegrees.size() + element);
    }
}
