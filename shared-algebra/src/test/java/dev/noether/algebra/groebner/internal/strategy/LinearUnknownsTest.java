package dev.noether.algebra.groebner.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.groebner.internal.buchberger.Buchberger;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.f4.Problem;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinearUnknownsTest {
    @Test
    void substitutingFirstGivesBuchbergersBasisInEveryKindOfOrder() {
        for (MonomialOrder order : List.of(
                MonomialOrder.LEX,
                MonomialOrder.weights(1, 1, 0, 0),
                MonomialOrder.blocks(List.of(List.of(0), List.of(1), List.of(3, 2))))) {
            PolynomialRing<Rational> ring =
                    PolynomialRing.of(RationalField.QQ, "u", "v", "x", "y").withOrder(order);
            List<Polynomial<Rational>> generators =
                    Notation.polynomials(ring, "2*v - x^2 + y", "u + v*x - y^2", "u*x - 1", "u*y + v");
            LinearUnknowns<Rational> unknowns = LinearUnknowns.of(
                    Problem.of(ring, generators, Grading.standard(4)), Budget.unlimited(), Progress.NONE);
            assertThat(unknowns.definitions()).hasSize(2);
            assertThat(unknowns.basis(rest -> Strategy.basis(rest, true, Progress.NONE), Progress.NONE)
                            .polynomials())
                    .isEqualTo(Buchberger.reducedBasis(ring, generators, Progress.NONE));
        }
    }
}
