package dev.noether.algebra.invariant;

import static dev.noether.algebra.field.RationalField.QQ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.group.ExampleGroups;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.TransitiveGroup;
import dev.noether.algebra.group.TransitiveGroups;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.PolynomialSpan;
import dev.noether.algebra.invariant.internal.Substitution;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvariantRingTest {
    private static final List<Field<?>> FIELDS = List.of(
            QQ,
            QQ,
            new SmallPrimeField(5),
            new SmallPrimeField(32003),
            Field.modulo(BigInteger.TWO.pow(89).subtract(BigInteger.ONE)));

    private static LinearGroup<?> randomGroup(long seed) {
        Random random = new Random(seed);
        LinearGroup<?> group = ExampleGroups.random(FIELDS.get(random.nextInt(FIELDS.size())), random);
        return random.nextBoolean() ? ExampleGroups.disguised(group) : group;
    }

    @Property(tries = 30, seed = "1")
    void theReynoldsOperatorIsTheSumOverTheGroupDividedByItsOrder(@ForAll long seed) {
        checkReynolds(InvariantRing.of(randomGroup(seed)));
    }

    /** A Gröbner basis of the generators up to degree 9 would take over an hour. */
    @Test
    void theGraphsOnSixVerticesReachDegreeTenByValuesAlone() {
        PermutationGroup edges =
                PermutationGroup.parse(15, "(1,6,10,13,15,5)(2,7,11,14,4,9)(3,8,12)", "(2,6)(3,7)(4,8)(5,9)");
        LowGenerators<Rational> low =
                InvariantRing.of(LinearGroup.ofPermutations(QQ, edges)).generatorsUpTo(10);
        assertThat(IntStream.rangeClosed(1, 10)
                        .map(degree -> Collections.frequency(low.generators().degrees(), degree)))
                .containsExactly(1, 2, 5, 10, 21, 41, 74, 121, 162, 109);
        assertThat(low.complete()).isFalse();
    }

    private static <E> void checkReynolds(InvariantRing<E> invariants) {
        PolynomialRing<E> ring = invariants.ring();
        Polynomial<E> f = Notation.polynomial(ring, "x1^3*x2 - 2*x1*x2 + 3*x2^2 + x1 + 4");
        Polynomial<E> sum = ring.zero();
        for (Matrix<E> g : invariants.group().elements()) {
            sum = sum.add(f.substitute(
                    ring,
                    g.rows().stream()
                            .map(row -> Substitution.linearForm(ring, row))
                            .toList()));
        }
        assertThat(invariants
                        .reynolds(f)
                        .scale(ring.field().of(invariants.group().order())))
                .isEqualTo(sum);
    }

    @Property(tries = 30, seed = "2")
    void bothMethodsGiveTheSameBasisOfMoliensLength(@ForAll long seed) {
        checkBases(InvariantRing.of(randomGroup(seed)), Math.floorMod(seed, 7));
    }

    @Test
    void powerSumsAndLinearAlgebraAgreeOnLargerGroups() {
        checkBases(InvariantRing.of(ExampleGroups.of(QQ, ExampleGroups.WEYL_F4)), 8);
        checkBases(InvariantRing.of(ExampleGroups.of(Field.cyclotomic(5), ExampleGroups.BINARY_ICOSAHEDRAL)), 60);
    }

    private static <E> void checkBases(InvariantRing<E> invariants, int degree) {
        assertThat(invariants.basis(degree, BasisMethod.REYNOLDS))
                .isEqualTo(invariants.basis(degree, BasisMethod.LINEAR_ALGEBRA))
                .hasSize(invariants.dimension(degree).intValueExact())
                .allMatch(invariants::isInvariant);
    }

    @Property(tries = 30, seed = "3")
    void generatorsAreInvariantMinimalAndFillEveryDegreeToPastTheLast(@ForAll long seed) {
        checkGenerators(InvariantRing.of(randomGroup(seed)));
    }

    /** Multiplies everything out, with no prime, no points and no Gröbner basis. */
    private static <E> void checkGenerators(InvariantRing<E> invariants) {
        List<Polynomial<E>> generators = invariants.generators().polynomials();
        assertThat(generators).allMatch(f -> f.isHomogeneous() && invariants.isInvariant(f));
        List<List<Polynomial<E>>> spanned =
                new ArrayList<>(List.of(List.of(invariants.ring().one())));
        for (int d = 1; d <= Math.min(8, generators.get(generators.size() - 1).degree() + 1); d++) {
            PolynomialSpan<E> span =
                    new PolynomialSpan<>(invariants.ring(), Monomials.descending(invariants.ring(), d));
            for (Polynomial<E> f : generators) {
                if (f.degree() < d) {
                    spanned.get(d - (int) f.degree()).forEach(g -> span.add(f.multiply(g)));
                } else if (f.degree() == d) {
                    assertThat(span.add(f)).as("%s is needed", f).isTrue();
                }
            }
            assertThat(invariants.dimension(d)).isEqualTo(span.dimension());
            spanned.add(span.basis());
        }
    }

    @Property(tries = 15, seed = "4")
    void generatorsDependOnTheGroupAlone(@ForAll long seed) {
        LinearGroup<?> group = randomGroup(seed);
        assertThat(InvariantRing.of(ExampleGroups.regenerated(group)).generators())
                .isEqualTo(InvariantRing.of(group).generators());
    }

    @Test
    void valuesNormalFormsAndZeroSumsAgreeOnTheTransitiveGroupsUpToDegreeSix() {
        for (int n = 2; n <= 6; n++) {
            for (TransitiveGroup entry : TransitiveGroups.ofDegree(n)) {
                assertThat(degrees(LinearGroup.ofPermutations(new SmallPrimeField(101), entry.group())))
                        .as("%s", entry)
                        .isEqualTo(degrees(LinearGroup.ofPermutations(QQ, entry.group())));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1,48,7", "2,26,7", "3,33,7", "4,31,9", "5,12,7", "6,8,21", "7,7,7"})
    void theTransitiveGroupsOfDegreeSevenHaveTheirKnownGenerators(int number, int count, int topDegree) {
        assertThat(degrees(LinearGroup.ofPermutations(
                        QQ, TransitiveGroups.get(7, number).group())))
                .hasSize(count)
                .endsWith(topDegree);
    }

    @Test
    void largeGroupsHaveTheirClassicalDegrees() {
        assertThat(degrees(ExampleGroups.weylE(6))).containsExactly(2, 5, 6, 8, 9, 12);
        assertThat(degrees(ExampleGroups.of(new SmallPrimeField(11), ExampleGroups.WEYL_F4)))
                .containsExactly(2, 6, 8, 12);
        assertThat(degrees(ExampleGroups.of(Field.cyclotomic(4), ExampleGroups.BINARY_TETRAHEDRAL)))
                .containsExactly(6, 8, 12);
        assertThat(degrees(LinearGroup.ofPermutations(QQ, PermutationGroup.symmetric(12))))
                .hasSize(12)
                .endsWith(12);
        assertThat(degrees(LinearGroup.ofPermutations(QQ, PermutationGroup.cyclic(12))))
                .hasSize(367)
                .endsWith(12);
    }

    @Test
    void theBinaryIcosahedralGroupGivesKleinsForms() {
        assertThat(InvariantRing.of(ExampleGroups.of(Field.cyclotomic(5), ExampleGroups.BINARY_ICOSAHEDRAL))
                        .generators()
                        .polynomials())
                .map(Polynomial::toString)
                .containsExactly(
                        "x1^11*x2 + 11*x1^6*x2^6 - x1*x2^11",
                        "x1^20 - 228*x1^15*x2^5 + 494*x1^10*x2^10 + 228*x1^5*x2^15 + x2^20",
                        "x1^30 + 522*x1^25*x2^5 - 10005*x1^20*x2^10 - 10005*x1^10*x2^20 - 522*x1^5*x2^25 + x2^30");
    }

    @Test
    void certifyingProvesMinimalGeneratorsAndDropsARedundantOne() {
        InvariantRing<Rational> ring = InvariantRing.of(LinearGroup.ofPermutations(QQ, PermutationGroup.dihedral(5)));
        List<Polynomial<Rational>> minimal = ring.generators().polynomials();
        assertThat(ring.withGenerators(new MinimalGenerators<>(minimal, Proof.PROBABLE))
                        .provedGenerators())
                .isEqualTo(new MinimalGenerators<>(minimal, Proof.PROVED));
        List<Polynomial<Rational>> padded = new ArrayList<>(minimal);
        padded.add(minimal.get(0).power(5));
        assertThat(ring.withGenerators(new MinimalGenerators<>(padded, Proof.PROBABLE))
                        .provedGenerators()
                        .degrees())
                .isEqualTo(ring.generators().degrees());
    }

    @Test
    void theModularCaseHasBasesButNoAverages() {
        InvariantRing<Integer> ring = InvariantRing.of(ExampleGroups.of(new SmallPrimeField(3), "1,1; 0,1"));
        assertThat(ring.basis(3)).map(Polynomial::toString).containsExactly("x1^3 - x1*x2^2", "x2^3");
        assertThat(ring.generators().degrees()).containsExactly(1, 3);
        assertThatThrownBy(() -> ring.reynolds(ring.ring().one()))
                .hasMessageContaining("divides its order 3")
                .hasMessageContaining("invariants.basis");
    }

    @Test
    void aPolynomialThatIsMovedIsRefusedWithTheGeneratorThatMovesIt() {
        InvariantRing<Rational> ring =
                InvariantRing.of(LinearGroup.ofPermutations(QQ, PermutationGroup.parse(3, "(1,2)", "(2,3)")));
        assertThatThrownBy(() -> ring.requireInvariant(Notation.polynomial(ring.ring(), "x1*x2"), "It"))
                .hasMessageContaining("generator 2, (2,3)");
    }

    private static List<Integer> degrees(LinearGroup<?> group) {
        return InvariantRing.of(group).generators().degrees();
    }
}
