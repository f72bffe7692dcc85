package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Proof;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.invariant.internal.symmetric.ElementaryExpansion;
import dev.noether.algebra.invariant.internal.symmetric.NewtonIdentities;
import dev.noether.algebra.invariant.internal.symmetric.PartitionSum;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Symmetric and alternating groups, whose first generators are the power sums: partitions replace linear algebra. */
record PowerSumGenerators<E>(Study<E> study) {
    /** None for other groups. */
    static <E> Optional<PowerSumGenerators<E>> of(Study<E> study, Predicate<PermutationGroup> kind) {
        int n = study.ring().variableCount();
        boolean fits = study.action()
                        .finiteGroup()
                        .flatMap(LinearGroup::asPermutations)
                        .filter(kind)
                        .isPresent()
                && IntStream.rangeClosed(1, n)
                        .allMatch(k -> study.generators().get(k - 1).equals(powerSum(study.ring(), k)));
        return fits ? Optional.of(new PowerSumGenerators<>(study)) : Optional.empty();
    }

    private static <E> Polynomial<E> powerSum(PolynomialRing<E> ring, int k) {
        return IntStream.range(0, ring.variableCount())
                .mapToObj(v -> ring.variable(v).power(k))
                .reduce(ring.zero(), Polynomial::add);
    }

    /** In the symbols of all the generators. */
    Polynomial<E> express(PartitionSum<E> symmetric) {
        int count = study.generators().size();
        Polynomial<E> elementary =
                new ElementaryExpansion<>(study.symbols(study.ring().variableCount()), study.progress()).of(symmetric);
        return NewtonIdentities.inPowerSums(elementary, study.progress())
                .map(study.symbols(count), c -> c, m -> Monomial.of(Arrays.copyOf(m.exponents(), count)));
    }

    /** An alternating group's last generator g and its image h under a swap are the roots of y^2 - (g + h) y + g h. */
    Relations<E> alternatingRelation() {
        int n = study.ring().variableCount();
        Polynomial<E> g = study.generators().get(n);
        Polynomial<E> h = g.map(study.ring(), c -> c, m -> PartitionSum.swapped(m.exponents(), 1));
        Polynomial<E> y = study.symbols(n + 1).variable(n);
        Polynomial<E> relation = y.subtract(express(PartitionSum.of(g.add(h))))
                .multiply(y)
                .add(express(PartitionSum.ofProduct(g, h, study.progress())));
        return new Relations.General<>(
                y.ring(), List.of(Primitive.of(relation)), List.of(2 * (int) g.degree()), Proof.PROVED);
    }
}
