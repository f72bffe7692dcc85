package dev.noether.algebra.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapes that the detour through grevlex takes minutes for, and the agreement of each short cut with the long way. */
class ShortCutsTest {
    private static PolynomialRing<Rational> lex(int count) {
        return PolynomialRing.numbered(RationalField.QQ, "x", count).withOrder(MonomialOrder.LEX);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTowerWithARedundantMemberIsItsOwnBasis(boolean certify) {
        PolynomialRing<Rational> ring = lex(12);
        List<Polynomial<Rational>> tower = IntStream.rangeClosed(1, 12)
                .mapToObj(
                        i -> Notation.polynomial(ring, i == 12 ? "x12^2 - 3" : "x" + i + "^2 - x" + (i + 1) + "^3 - 2"))
                .toList();
        List<Polynomial<Rational>> redundant = Stream.concat(
                        tower.stream(), Stream.of(tower.get(11).multiply(ring.variable(0))))
                .toList();
        assertThat(GroebnerBasis.of(ring, redundant, GroebnerOptions.DEFAULT.withCertify(certify), Progress.NONE)
                        .polynomials())
                .isEqualTo(GroebnerBasis.of(ring, tower).polynomials());
    }

    @Test
    void thousandsOfBooleanPointsNeedNoLinearAlgebraOnThemAll() {
        PolynomialRing<Rational> ring = lex(14);
        List<Polynomial<Rational>> generators = Stream.concat(
                        IntStream.range(0, 14).mapToObj(ring::variable).map(x -> x.power(2)
                                .subtract(x)),
                        Stream.of(Notation.polynomial(ring, "x1 - x2*x3 - x4*x5 + x2*x3*x4*x5")))
                .toList();
        assertThat(GroebnerBasis.of(ring, generators).solutions()).contains(BigInteger.valueOf(8192));
    }

    @Test
    void hugeCoefficientsOfATinySystemAreExact() {
        PolynomialRing<Rational> ring = PolynomialRing.of(RationalField.QQ, "x", "y");
        List<Polynomial<Rational>> lines = Notation.polynomials(ring, "x + 5^30000*y + 1", "x + 11^20000*y + 3");
        GroebnerBasis<Rational> basis = GroebnerBasis.of(ring, lines);
        assertThat(basis.proof()).isEqualTo(Proof.PROVED);
        assertThat(basis.polynomials().get(0))
                .isEqualTo(lines.get(0).subtract(lines.get(1)).monic());
    }

    @ParameterizedTest
    @ValueSource(strings = {"QQ", "GF(2)", "GF(32003)", "GF(9)"})
    void aResultantIsUsedOnlyWhereItIsTheEliminationIdeal(String field) {
        assertThat(resultantsUsed(SampleIdeals.ring(field, MonomialOrder.GREVLEX, "x", "y", "z")))
                .isBetween(1, 59);
    }

    private static <E> int resultantsUsed(PolynomialRing<E> ring) {
        PolynomialRing<E> eliminating = ring.withOrder(MonomialOrder.blocks(List.of(List.of(0), List.of(1, 2))));
        Random random = new Random(1);
        int used = 0;
        for (int sample = 0; sample < 60; sample++) {
            List<Polynomial<E>> pair = SampleIdeals.random(ring, random, false).subList(0, 2);
            Optional<Polynomial<E>> resultant = Resultant.eliminating(0, pair.get(0), pair.get(1), Progress.NONE);
            resultant.ifPresent(r -> assertThat(GroebnerBasis.of(eliminating, pair).polynomials().stream()
                            .filter(f -> f.leadingMonomial().exponent(0) == 0))
                    .containsExactly(r.in(eliminating)));
            used += resultant.isPresent() ? 1 : 0;
        }
        return used;
    }
}
