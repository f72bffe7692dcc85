package dev.noether.algebra.invariant.internal.torus;

import static dev.noether.algebra.field.RationalField.QQ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.Torus;
import dev.noether.algebra.invariant.Hironaka;
import dev.noether.algebra.invariant.ReductiveRing;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.structure.Relations;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TorusActionTest {
    private static PolynomialRing<Rational> ring(Torus torus) {
        return PolynomialRing.numbered(QQ, "x", torus.dimension());
    }

    @Provide
    Arbitrary<Torus> tori() {
        return Arbitraries.integers().between(2, 5).flatMap(n -> {
            Arbitrary<List<Integer>> row =
                    Arbitraries.integers().between(-3, 3).list().ofSize(n);
            return Combinators.combine(
                            row.list().ofMinSize(1).ofMaxSize(2),
                            row,
                            Arbitraries.integers().between(1, 3))
                    .as((rows, weights, order) -> new Torus(
                            rows,
                            Optional.of(new DiagonalAction(List.of(order), List.of(weights)))
                                    .filter(action -> order > 1)));
        });
    }

    @Property(tries = 80, seed = "21")
    void theGeneratorsAreTheMinimalFixedMonomials(@ForAll("tori") Torus torus) {
        TorusAction<Rational> action = new TorusAction<>(torus, ring(torus), Progress.NONE);
        List<Monomial> fixed = IntStream.rangeClosed(1, 9)
                .boxed()
                .flatMap(degree -> Monomials.descending(ring(torus), degree).stream())
                .filter(monomial ->
                        action.whatMoves(ring(torus).monomial(monomial)).isEmpty())
                .toList();
        List<Polynomial<Rational>> minimal =
                MonomialIdeal.minimal(fixed).stream().map(ring(torus)::monomial).toList();
        List<Polynomial<Rational>> all = action.generators(false).polynomials();
        GeneratingSet<Rational> low = action.generatorsUpTo(9, false);
        assertThat(all.stream().filter(f -> f.degree() <= 9)).containsExactlyElementsOf(minimal);
        assertThat(low.polynomials()).isEqualTo(minimal);
        assertThat(low.complete() && all.size() > minimal.size()).isFalse();
        assertThat(action.basis(9))
                .isEqualTo(fixed.stream()
                        .filter(m -> m.degree() == 9)
                        .map(ring(torus)::monomial)
                        .toList());
    }

    @Property(tries = 40, seed = "21")
    void theIntegralTheRelationsAndTheCountsGiveOneSeries(@ForAll("tori") Torus torus) {
        TorusAction<Rational> action = new TorusAction<>(torus, ring(torus), Progress.NONE);
        assertThat(action.series().coefficient(30)).isEqualTo(action.dimension(30));
        List<Polynomial<Rational>> generators = action.generators(false).polynomials();
        if (generators.size() <= 12) {
            assertThat(action.series().reduced())
                    .isEqualTo(action.seriesByRelations().reduced());
            Study<Rational> study = action.study(() -> action.generators(false), true);
            Relations<Rational> toric = action.relations(study);
            assertThat(toric.polynomials())
                    .allMatch(f -> f.substitute(ring(torus), generators).isZero());
            assertThat(toric.degrees()).isEqualTo(Relations.of(study).degrees());
        }
    }

    @Test
    void decomposesInCharacteristicTwo() {
        Torus cone = Torus.of(List.of(List.of(1, 1, -1, -1)));
        Hironaka<Integer> parts = ReductiveRing.of(
                        cone, PolynomialRing.numbered(new SmallPrimeField(2), "x", 4), Progress.NONE)
                .hironaka();
        assertThat(parts.primaryDegrees()).containsExactly(2, 2, 2);
        assertThat(parts.secondaryDegrees()).containsExactly(0, 2);
    }

    @Test
    void oneRelationOfTheWeightsMayBeLarge() {
        Torus torus = Torus.of(List.of(List.of(1_000_000_000, -999_999_999)));
        assertThat(new HilbertBasis(torus, Long.MAX_VALUE, Progress.NONE).monomials())
                .containsExactly(Monomial.of(999_999_999, 1_000_000_000));
    }
}
