package dev.noether.algebra.groebner;

import static dev.noether.algebra.polynomial.MonomialOrder.GREVLEX;
import static dev.noether.algebra.polynomial.MonomialOrder.LEX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroebnerBasisTest {
    private static final GroebnerOptions CERTIFY = GroebnerOptions.DEFAULT.withCertify(true);

    private static <E> GroebnerBasis<E> basis(PolynomialRing<E> ring, String... generators) {
        return GroebnerBasis.of(ring, Notation.polynomials(ring, generators));
    }

    private static GroebnerBasis<?> inXyz(String field, MonomialOrder order, String... generators) {
        return basis(SampleIdeals.ring(field, order, "x", "y", "z"), generators);
    }

    private static List<String> texts(GroebnerBasis<?> basis) {
        return basis.polynomials().stream().map(Polynomial::toString).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"QQ", "GF(2)", "QQ(E(5))", "GF(18446744073709551629)"})
    void degenerateIdealsHaveTheirBases(String field) {
        assertThat(texts(inXyz(field, GREVLEX))).isEmpty();
        assertThat(inXyz(field, LEX, "0", "0").dimension()).isEqualTo(3);
        assertThat(texts(inXyz(field, LEX, "x*y", "7"))).containsExactly("1");
        assertThat(inXyz(field, GREVLEX, "x", "x + 1").dimension()).isEqualTo(-1);
        assertThat(inXyz(field, LEX, "x*y - 1", "x").solutions()).isEmpty();
        assertThat(texts(inXyz(field, GREVLEX, "x + y", "0", "x + y", "3*x + 3*y")))
                .containsExactly("x + y");
        assertThat(texts(basis(SampleIdeals.ring(field, GREVLEX, "x"), "x^9 + 1", "x^15 + 1")))
                .containsExactly("x^3 + 1");
        assertThat(basis(SampleIdeals.ring(field, GREVLEX)).solutions()).contains(BigInteger.ONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"QQ", "GF(32003)"})
    void exponentsPassSixteenBits(String field) {
        assertThat(texts(inXyz(field, LEX, "x - y^300", "y - z^300"))).containsExactly("y - z^300", "x - z^90000");
        assertThat(texts(inXyz(field, LEX, "x^40000 - y", "y^2 - x"))).containsExactly("y^80000 - y", "x - y^2");
        assertThat(texts(inXyz(field, GREVLEX, "x^1000000000*y - 2", "x^1000000000*z - 1")))
                .containsExactly("y - 2*z", "x^1000000000*z - 1");
    }

    @Test
    void aTallTowerOfPowersTakesFewSteps() {
        var ring = SampleIdeals.ring("QQ", LEX, "a", "b", "c", "d", "e", "f");
        assertThat(texts(basis(ring, "a - b^70", "b - c^70", "c - d^70", "d - e^70", "e - f^70")))
                .endsWith("a - f^1680700000");
    }

    @Test
    void highPowersReduceBySquaring() {
        var ring = PolynomialRing.of(RationalField.QQ, "x", "y");
        assertThat(basis(ring, "x^2 + 1", "y^2 + y + 1")
                        .normalForm(Notation.polynomial(ring, "3*x^2000000003*y^999999998 + x")))
                .hasToString("3*x*y + 4*x");
    }

    @Test
    void hugeWeightsDoNotSpoilTheProof() {
        GroebnerBasis<?> basis = inXyz("QQ", MonomialOrder.weights(2_000_000_000, 1, 1), "x^2 - y", "x*y - 1");
        assertThat(texts(basis)).containsExactly("y^3 - 1", "x - y^2");
        assertThat(basis.proof()).isEqualTo(Proof.PROVED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x - y^2; y - z^2000000000", "x - y^2000000000; y - z^2", "x*y - z^2000000000; x^2 - y"})
    void anExponentThatOverflowsIsTooLarge(String generators) {
        assertThatThrownBy(() -> inXyz("GF(7)", LEX, generators.split("; ", -1)))
                .isInstanceOfSatisfying(
                        AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(Fault.TOO_LARGE));
    }

    @Test
    void hundredsOfVariablesAreNoObstacle() {
        var ring = PolynomialRing.numbered(RationalField.QQ, "x", 300).withOrder(LEX);
        var last = ring.variable(299);
        var generators = new ArrayList<>(List.of(last.multiply(ring.variable(0)).subtract(ring.one())));
        for (int i = 0; i < 299; i++) {
            generators.add(ring.variable(i).subtract(ring.variable(i + 1)).subtract(ring.one()));
        }
        var basis = GroebnerBasis.of(ring, generators);
        assertThat(texts(basis))
                .hasSize(300)
                .startsWith("x300^2 + 299*x300 - 1")
                .endsWith("x1 - x300 - 299");
    }

    @Test
    void aCoefficientThatManyPrimesDivideSurvives() {
        BigInteger product = BigInteger.ONE;
        for (int prime : Primes.descending(1).limit(200).toArray()) {
            product = product.multiply(BigInteger.valueOf(prime));
        }
        GroebnerBasis<?> basis = inXyz("QQ", GREVLEX, "x + y + z", "x + " + product.add(BigInteger.ONE) + "*y");
        assertThat(texts(basis)).startsWith("y - 1/" + product + "*z");
        assertThat(basis.proof()).isEqualTo(Proof.PROVED);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 2147483647})
    void randomCombinationsAndThreadsLeaveTheBasisAlone(int prime) {
        var ring = PolynomialRing.numbered(new SmallPrimeField(prime), "x", 10);
        var generators = SampleIdeals.quadrics(ring, new Random(prime), prime);
        var byChance = GroebnerBasis.of(ring, generators, GroebnerOptions.DEFAULT, SampleIdeals.threads(3));
        var certified = GroebnerBasis.of(ring, generators, CERTIFY, Progress.NONE);
        assertThat(byChance.proof()).isEqualTo(Proof.PROBABLE);
        assertThat(certified.proof()).isEqualTo(Proof.PROVED);
        assertThat(byChance.polynomials().equals(certified.polynomials())).isTrue();
        assertThat(certified.normalForms(generators, Progress.NONE)).allMatch(Polynomial::isZero);
    }

    @Test
    void cyclicSixHasItsKnownSolutionsInEveryOrder() {
        var ring = PolynomialRing.numbered(RationalField.QQ, "x", 6);
        var grevlex = GroebnerBasis.of(ring, SampleIdeals.cyclic(ring), CERTIFY, SampleIdeals.threads(2));
        var lex = GroebnerBasis.of(ring.withOrder(LEX), SampleIdeals.cyclic(ring));
        assertThat(grevlex.solutions()).contains(BigInteger.valueOf(156));
        assertThat(lex.solutions()).isEqualTo(grevlex.solutions());
        assertThat(lex.normalForms(grevlex.polynomials(), Progress.NONE)).allMatch(Polynomial::isZero);
    }

    @Test
    void theBasisOverTheRationalsReducesToTheBasisModuloAPrime() {
        var ring = PolynomialRing.numbered(RationalField.QQ, "x", 6);
        var modular = ring.withField(new SmallPrimeField(1_000_003));
        var lifted = GroebnerBasis.of(
                ring,
                SampleIdeals.quadrics(ring, new Random(1), 100),
                GroebnerOptions.DEFAULT,
                SampleIdeals.threads(2));
        assertThat(lifted.polynomials().stream().map(f -> f.map(modular, modular.field()::of, m -> m)))
                .isEqualTo(GroebnerBasis.of(modular, SampleIdeals.quadrics(modular, new Random(1), 100))
                        .polynomials());
    }

    @Test
    void truncatingNeedsHomogeneousInput() {
        var ring = PolynomialRing.of(RationalField.QQ, "x", "y");
        var generators = Notation.polynomials(ring, "x^2 - y", "x*y");
        GroebnerOptions truncated = GroebnerOptions.DEFAULT.withMaxDegree(3);
        assertThatThrownBy(() -> GroebnerBasis.of(ring, generators, truncated, Progress.NONE))
                .hasMessageContaining("x^2 - y is not homogeneous");
        assertThat(texts(GroebnerBasis.of(ring, generators, truncated.withWeights(1, 2), Progress.NONE)))
                .containsExactly("x*y", "x^2 - y");
    }

    @Test
    void cancellationReachesTheCaller() {
        var ring = PolynomialRing.numbered(new SmallPrimeField(32003), "x", 6);
        Progress cancelling = news -> {
            throw new CancellationException();
        };
        assertThatThrownBy(() -> GroebnerBasis.of(ring, SampleIdeals.cyclic(ring), CERTIFY, cancelling))
                .isInstanceOf(CancellationException.class);
    }
}
