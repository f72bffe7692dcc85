package dev.noether.algebra.groebner;

import static dev.noether.algebra.field.RationalField.QQ;
import static dev.noether.algebra.notation.Notation.polynomial;
import static dev.noether.algebra.notation.Notation.polynomials;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.internal.buchberger.Buchberger;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IdealTest {
    private static final PolynomialRing<Rational> RING = PolynomialRing.of(QQ, "x", "y", "z");

    private static Ideal<Rational> ideal(String... generators) {
        return Ideal.of(RING, polynomials(RING, generators));
    }

    @Property(tries = 60, seed = "1")
    void divisionLeavesARemainderThatNoDivisorFits(@ForAll long seed) {
        checkDivision(SmallIdeals.of(seed, 3));
    }

    private static <E> void checkDivision(SmallIdeals<E> random) {
        List<Polynomial<E>> divisors = new ArrayList<>(random.polynomials(3));
        divisors.add(1, random.ring().zero());
        Polynomial<E> target = random.form(5).add(random.form(3));
        Division<E> division = Division.of(target, divisors, Progress.NONE);
        assertThat(random.dot(division.quotients(), divisors).add(division.remainder()))
                .isEqualTo(target);
        assertThat(division.remainder().monomials()).noneMatch(m -> divisors.stream()
                .anyMatch(f -> !f.isZero() && f.leadingMonomial().divides(m)));
    }

    @Test
    void divisionUsesTheFirstDivisorThatFits() {
        PolynomialRing<Rational> lex = RING.withOrder(MonomialOrder.LEX);
        Polynomial<Rational> target = polynomial(lex, "x^2*y + x*y^2 + y^2");
        assertThat(Division.of(target, polynomials(lex, "y^2 - 1", "x*y - 1"), Progress.NONE))
                .isEqualTo(new Division<>(polynomials(lex, "x + 1", "x"), polynomial(lex, "2*x + 1")));
    }

    @Test
    void anExponentThatOverflowsIsTooLarge() {
        PolynomialRing<Rational> lex = RING.withOrder(MonomialOrder.LEX);
        List<Polynomial<Rational>> tower = polynomials(lex, "x - y^2000000000");
        assertThatThrownBy(() -> Division.of(polynomial(lex, "x^2"), tower, Progress.NONE))
                .isInstanceOfSatisfying(
                        AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(Fault.TOO_LARGE));
    }

    @Property(tries = 60, seed = "2")
    void cofactorsMultiplyOutToTheBasis(@ForAll long seed) {
        checkCofactors(SmallIdeals.of(seed, 3));
    }

    private static <E> void checkCofactors(SmallIdeals<E> random) {
        Ideal<E> ideal =
                Ideal.of(random.ring(), random.polynomials(2 + random.random().nextInt(3)));
        List<Polynomial<E>> basis = ideal.basis().polynomials();
        assertThat(ideal.cofactors(basis))
                .map(row -> random.dot(row, ideal.generators()))
                .isEqualTo(basis);
    }

    @Test
    void cofactorsSurviveAPrimeThatHidesAnElement() {
        // The two generators agree modulo 2147483629, the prime of the trial run.
        Ideal<Rational> ideal = ideal("x + y", "x + 2147483630*y");
        assertThat(ideal.cofactors(polynomials(RING, "y")))
                .containsExactly(polynomials(RING, "-1/2147483629", "1/2147483629"));
    }

    @Test
    void hugePowersReduceBySquaring() {
        assertThat(ideal("x^2 + x + 1", "y^2 + 1")
                        .normalForms(polynomials(RING, "2*x^2000000000*y^2000000003*z^70000 + x", "0")))
                .isEqualTo(polynomials(RING, "2*(x + 1)*y*z^70000 + x", "0"));
    }

    @Test
    void aNonMemberHasNoCofactors() {
        assertThatThrownBy(() -> ideal("x^2").cofactors(polynomials(RING, "x"))).isInstanceOf(AlgebraException.class);
    }

    @Property(tries = 40, seed = "3")
    void eliminationAgreesWithALexBasis(@ForAll long seed) {
        checkElimination(SmallIdeals.of(seed, 3));
    }

    private static <E> void checkElimination(SmallIdeals<E> random) {
        List<Polynomial<E>> generators = random.polynomials(2);
        GroebnerBasis<E> eliminated = Ideal.of(random.ring(), generators).eliminate(List.of("x1"));
        PolynomialRing<E> lex = random.ring().withOrder(MonomialOrder.LEX);
        List<Polynomial<E>> lexBasis = Buchberger.reducedBasis(lex, Variables.in(lex, generators), Progress.NONE);
        List<Polynomial<E>> free = Variables.within(eliminated.ring(), List.of(1, 2), lexBasis);
        assertThat(eliminated.polynomials()).isEqualTo(Buchberger.reducedBasis(eliminated.ring(), free, Progress.NONE));
    }

    @Test
    void eliminatingEverythingTellsTheUnitIdealFromTheOthers() {
        assertThat(ideal("x", "x - 1").eliminate(RING.variables()).polynomials())
                .map(Polynomial::toString)
                .containsExactly("1");
        assertThat(ideal("x", "y - 1").eliminate(RING.variables()).polynomials())
                .isEmpty();
        assertThat(ideal("2*x").eliminate(List.of()).polynomials()).isEqualTo(polynomials(RING, "x"));
    }

    @Property(tries = 30, seed = "4")
    void aHiddenPowerIsFoundInTheRadical(@ForAll long seed) {
        checkRadical(SmallIdeals.of(seed, 3));
    }

    private static <E> void checkRadical(SmallIdeals<E> random) {
        List<Polynomial<E>> fs = random.polynomials(2);
        Polynomial<E> f = fs.get(0);
        Ideal<E> ideal = Ideal.of(
                random.ring(), List.of(f.power(3).add(fs.get(1)), fs.get(1).power(2)));
        assertThat(ideal.radicalContains(f)).isTrue();
        assertThat(ideal.radicalContains(f.add(random.ring().one()))).isEqualTo(ideal.dimension() < 0);
    }

    @Test
    void radicalsOfEdgeCases() {
        assertThat(ideal().radicalContains(RING.zero())).isTrue();
        assertThat(ideal().radicalContains(RING.variable(0))).isFalse();
        assertThat(ideal("3").radicalContains(RING.one())).isTrue();
        assertThat(ideal("x^1000000", "y^70000").radicalContains(polynomial(RING, "x + y")))
                .isTrue();
        assertThat(ideal("x^1000000*y").radicalContains(RING.variable(0))).isFalse();
        // The target vanishes at both points modulo 2147483629, but not over QQ.
        assertThat(ideal("x^2 - 1", "y - x").radicalContains(polynomial(RING, "(x + 2147483628*y)*z")))
                .isFalse();
        assertThat(ideal("x^1000000 - 1", "y", "z").radicalContains(RING.variable(0)))
                .isFalse();
    }

    @Test
    void hilbertSeriesOfEdgeCases() {
        assertThat(ideal("0").hilbertSeries().coefficients(4)).hasToString("[1, 3, 6, 10]");
        assertThat(ideal("x", "5").hilbertSeries().coefficients(2)).hasToString("[0, 0]");
        assertThat(ideal("y^2 - x*z", "x^3 - y*z", "z^2 - x^2*y")
                        .withWeights(3, 4, 5)
                        .hilbertSeries()
                        .coefficients(8))
                .hasToString("[1, 0, 0, 1, 1, 1, 1, 1]");
    }

    @Test
    void inhomogeneousInputIsNamedWithItsTwoDegrees() {
        assertThatThrownBy(() -> ideal("x*y", "x^3 - y").hilbertSeries())
                .hasMessageContaining("x^3 - y")
                .hasMessageContaining("degrees 3 and 1");
    }

    @Test
    void minimalGeneratorsPreferLowDegreesAndEarlyPlaces() {
        assertThat(ideal("x^3", "0", "x^2 + y^2", "y^2", "x^2", "z^3").minimalGenerators())
                .isEqualTo(polynomials(RING, "x^2 + y^2", "y^2", "z^3"));
    }
}
