package dev.noether.algebra.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.GroebnerBases;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.internal.buchberger.Buchberger;
import dev.noether.algebra.groebner.internal.buchberger.Divisors;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random ideals in every order, by the engine and by other methods. */
class GroebnerBasisAgreementTest {
    private static final int SAMPLES = Integer.getInteger("samples", 12);
    private static final String LARGE = "GF(170141183460469231731687303715884105727)";
    private static final GroebnerOptions CERTIFY = GroebnerOptions.DEFAULT.withCertify(true);

    private static void forEachSample(String field, int samples, BiConsumer<PolynomialRing<?>, Random> check) {
        Random random = new Random(field.hashCode());
        for (MonomialOrder order : SampleIdeals.ORDERS_OF_THREE) {
            for (int sample = 0; sample < samples; sample++) {
                check.accept(SampleIdeals.ring(field, order, "x", "y", "z"), random);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.noether.algebra.field.SampleFields#names")
    void basesAndNormalFormsAreBuchbergers(String field) {
        forEachSample(
                field,
                Notation.field(field).symbols().isEmpty() ? SAMPLES : SAMPLES / 4,
                GroebnerBasisAgreementTest::agreesWithBuchberger);
    }

    /** Large enough for random combinations, which the certified run does without. */
    @ParameterizedTest
    @ValueSource(strings = {"GF(2^61-1)", LARGE, "GF(4)"})
    void randomCombinationsOfLongRowsMissNothing(String field) {
        agreesWithEveryRow(PolynomialRing.numbered(Notation.field(field), "x", 8));
    }

    private static <E> void agreesWithEveryRow(PolynomialRing<E> ring) {
        Random random = new Random(1);
        List<Polynomial<E>> quadrics = SampleIdeals.quadrics(ring, random, 2).stream()
                .map(f -> f.map(ring, c -> ring.field().random(random), m -> m))
                .toList();
        GroebnerBasis<E> basis = GroebnerBasis.of(ring, quadrics, GroebnerOptions.DEFAULT, SampleIdeals.threads(2));
        assertThat(basis.proof()).isEqualTo(Proof.PROBABLE);
        assertThat(basis.polynomials())
                .isEqualTo(
                        GroebnerBasis.of(ring, quadrics, CERTIFY, Progress.NONE).polynomials());
    }

    private static <E> void agreesWithBuchberger(PolynomialRing<E> ring, Random random) {
        List<Polynomial<E>> generators = SampleIdeals.random(ring, random, random.nextInt(4) == 0);
        // From the grevlex basis, Buchberger's coefficients swell far less in the other orders.
        PolynomialRing<E> grevlex = ring.withOrder(MonomialOrder.GREVLEX);
        List<Polynomial<E>> start = Buchberger.reducedBasis(
                grevlex, generators.stream().map(f -> f.in(grevlex)).toList(), Progress.NONE);
        List<Polynomial<E>> expected = Buchberger.reducedBasis(
                ring, start.stream().map(f -> f.in(ring)).toList(), Progress.NONE);
        GroebnerBasis<E> basis = GroebnerBasis.of(ring, generators);
        GroebnerBasis<E> certified = GroebnerBasis.of(ring, generators, CERTIFY, SampleIdeals.threads(2));
        assertThat(basis.polynomials()).as("%s in %s", generators, ring).isEqualTo(expected);
        assertThat(certified.polynomials()).as("%s in %s", generators, ring).isEqualTo(expected);
        assertThat(certified.proof()).isEqualTo(Proof.PROVED);

        List<Polynomial<E>> targets = SampleIdeals.random(ring, random, false);
        Divisors<E> divisors = new Divisors<>(ring, expected, Progress.NONE);
        assertThat(basis.normalForms(targets, Progress.NONE))
                .as("%s by %s in %s", targets, expected, ring)
                .isEqualTo(targets.stream().map(divisors::remainder).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"GF(2)", "GF(101)", "GF(2147483647)", LARGE, "QQ"})
    void basesAreThoseOfTheRingsLibrary(String field) {
        forEachSample(field, SAMPLES / 2, (ring, random) -> {
            var characteristic =
                    new cc.redberry.rings.bigint.BigInteger(ring.field().characteristic());
            Ring<?> coefficients = characteristic.isZero() ? Rings.Q : Rings.Zp(characteristic);
            agreesWithRings(ring, coefficients, random);
        });
    }

    private static <E, C> void agreesWithRings(PolynomialRing<E> ring, Ring<C> coefficients, Random random) {
        List<Polynomial<E>> generators = SampleIdeals.random(ring, random, false);
        Comparator<DegreeVector> order =
                (a, b) -> ring.order().compare(Monomial.of(a.exponents), Monomial.of(b.exponents));
        List<MultivariatePolynomial<C>> theirs = new ArrayList<>();
        for (Polynomial<E> f : generators) {
            if (!f.isZero()) {
                theirs.add(MultivariatePolynomial.parse(f.toString(), coefficients, order, "x", "y", "z"));
            }
        }
        List<Polynomial<E>> expected = new ArrayList<>();
        for (MultivariatePolynomial<C> f : theirs.isEmpty() ? theirs : GroebnerBases.BuchbergerGB(theirs, order)) {
            PolynomialBuilder<E> builder = ring.builder();
            f.forEach(term -> builder.add(
                    Notation.number(ring.field(), term.coefficient.toString()), Monomial.of(term.exponents)));
            expected.add(builder.build().monic());
        }
        assertThat(GroebnerBasis.of(ring, generators).polynomials())
                .as("%s in %s", generators, ring)
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GF(2)", "GF(1073741827)", LARGE, "QQ", "GF(9)", "QQ[a]/(a^3-2)", "QQ(t)"})
    void truncatingExtendingAndKnowingTheSeriesChangeNothing(String field) {
        forEachSample(field, SAMPLES / 2, GroebnerBasisAgreementTest::agreesInStages);
    }

    private static <E> void agreesInStages(PolynomialRing<E> ring, Random random) {
        List<Polynomial<E>> generators = SampleIdeals.random(ring, random, true);
        GroebnerBasis<E> whole = GroebnerBasis.of(ring, generators);
        GroebnerBasis<E> staged = GroebnerBasis.of(
                        ring, generators.subList(1, generators.size()), CERTIFY.withMaxDegree(2), Progress.NONE)
                .extend(List.of(), CERTIFY.withMaxDegree(3), Progress.NONE)
                .extend(generators.subList(0, 1), CERTIFY.withMaxDegree(4), Progress.NONE);
        assertThat(staged.polynomials())
                .as("%s in %s", generators, ring)
                .isEqualTo(whole.polynomials().stream()
                        .filter(f -> f.degree() <= 4)
                        .toList());
        GroebnerOptions known = GroebnerOptions.DEFAULT.withHilbertSeries(
                MonomialIdeal.of(3, whole.leadingMonomials()).hilbertSeries(new int[] {1, 1, 1}, Progress.NONE));
        assertThat(staged.extend(List.of(), known, Progress.NONE).polynomials())
                .as("%s in %s", generators, ring)
                .isEqualTo(whole.polynomials());
    }
}
