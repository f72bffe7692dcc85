package dev.noether.algebra.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.BasisSource;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.Ideal;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.invariant.internal.PolynomialSpan;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What must hold of every decomposition and presentation, checked by multiplying out. */
final class StructureChecks {
    private static final int TOP_DEGREE = 6;

    private StructureChecks() {}

    static <E> InvariantRing<E> permuting(Field<E> field, int degree, String... generators) {
        return InvariantRing.of(LinearGroup.ofPermutations(field, PermutationGroup.parse(degree, generators)));
    }

    static <E> InvariantRing<E> scaling(Field<E> field, int order, Integer... weights) {
        return InvariantRing.of(LinearGroup.diagonal(field, DiagonalAction.cyclic(order, weights)));
    }

    static void assertRefused(Runnable step, Fault fault, String reason) {
        assertThatThrownBy(step::run)
                .isInstanceOfSatisfying(
                        AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(fault))
                .hasMessageContaining(reason);
    }

    static <E> void assertDecomposes(InvariantRing<E> ring, Hironaka<E> found) {
        assertThat(found.primary()).allMatch(ring::isInvariant).allMatch(Polynomial::isHomogeneous);
        assertThat(found.secondary())
                .allMatch(ring::isInvariant)
                .startsWith(ring.ring().one());
        assertThat(found.primaryDegrees()).isSorted().hasSize(ring.ring().variableCount());
        Polynomial<Rational> counts = found.secondaryDegrees().stream()
                .map(d -> PowerSeries.RING.monomial(Monomial.of(d)))
                .reduce(PowerSeries.RING.zero(), Polynomial::add);
        assertThat(ring.molien().numeratorOver(found.primaryDegrees())).contains(counts);

        GroebnerBasis<E> ideal = GroebnerBasis.of(ring.ring(), found.primary());
        assertThat(ideal.dimension()).isZero();
        List<Polynomial<E>> remainders = ideal.normalForms(found.secondary(), Progress.NONE);
        List<Monomial> monomials = remainders.stream()
                .flatMap(f -> f.monomials().stream())
                .distinct()
                .toList();
        assertThat(remainders.stream()
                        .filter(new PolynomialSpan<>(ring.ring(), monomials)::add)
                        .toList())
                .hasSameSizeAs(remainders);
    }

    static <E> void assertPresents(InvariantRing<E> ring, Presentation<E> found) {
        assertThat(found.generators()).allMatch(ring::isInvariant);
        assertThat(found.relations())
                .allMatch(f -> f.substitute(ring.ring(), found.generators()).isZero());
        assertThat(found.formatRelations(found.symbols().variables()))
                .isEqualTo(found.relations().stream().map(Polynomial::toString).toList());
        Ideal<E> ideal = ideal(found);
        assertThat(ideal.hilbertSeries().reduced()).isEqualTo(ring.molien().reduced());
        assertThat(ideal.minimalGenerators()).hasSameSizeAs(found.relations());
        for (int degree = 0; degree <= TOP_DEGREE; degree++) {
            assertThat(ring.basis(degree, BasisMethod.LINEAR_ALGEBRA))
                    .hasSize(ring.dimension(degree).intValueExact());
        }
    }

    static <E> Ideal<E> ideal(Presentation<E> presentation) {
        int[] weights =
                presentation.degrees().stream().mapToInt(Integer::intValue).toArray();
        // Reverse lexicographic with the low generators last, which keeps the basis and its syzygies small.
        MonomialOrder order = MonomialOrder.GREVLEX;
        for (int first = weights.length - 1; first >= 0; first--) {
            int[] later = weights.clone();
            Arrays.fill(later, 0, first, 0);
            order = MonomialOrder.weights(later, order);
        }
        PolynomialRing<E> ring = presentation.symbols().withOrder(order);
        return Ideal.of(
                        ring,
                        presentation.relations().stream().map(f -> f.in(ring)).toList(),
                        BasisSource.DEFAULT)
                .withWeights(weights);
    }

    static <E> void assertMultiplies(InvariantRing<E> ring, Hironaka<E> found) {
        SecondaryModule<E> module = ring.module(found);
        List<Polynomial<E>> secondary = found.secondary();
        List<Polynomial<E>> all =
                Stream.concat(found.primary().stream(), secondary.stream()).toList();
        assertThat(module.products())
                .hasSize(secondary.size() * (secondary.size() - 1) / 2)
                .allSatisfy(row -> {
                    assertThat(row.expression().substitute(ring.ring(), all))
                            .isEqualTo(secondary.get(row.i()).multiply(secondary.get(row.j())));
                    assertThat(row.expression().monomials())
                            .allMatch(m -> Arrays.stream(m.exponents())
                                            .skip(found.primary().size())
                                            .sum()
                                    == 1);
                });
        assertThat(module.linearRelations())
                .allMatch(f -> f.substitute(ring.ring(), all).isZero());
    }
}
