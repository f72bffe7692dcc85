package dev.noether.algebra.galois;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.galois.internal.permutation.Labels;
import dev.noether.algebra.galois.internal.splitting.Splitting;
import dev.noether.algebra.galois.internal.splitting.Stem;
import dev.noether.algebra.group.internal.TableFile;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplittingGroupTest {
    private static final PolynomialRing<Rational> RING = PolynomialRing.of(RationalField.QQ, "x");
    private static final TableFile LABELLED = new TableFile(GaloisGroupTest.class, "labelled.txt");

    private static GaloisGroup group(String field, String polynomial) {
        return SplittingGroup.of(
                        Notation.polynomial(PolynomialRing.of(Notation.field(field), "x"), polynomial),
                        false,
                        Progress.NONE)
                .group()
                .orElseThrow();
    }

    @Test
    void theGeneralDescentAgreesWithTheTable() {
        for (int row = 0; row < LABELLED.rowCount(); row += 2) {
            FrobeniusSample f = Univariate.irreducible(
                    Notation.polynomial(RING, LABELLED.columns(row).get(1)), Progress.NONE);
            if (f.degree() > 1) {
                Splitting splitting = new Splitting(List.of(new Stem(f, Progress.NONE)), false, Progress.NONE);
                assertThat(f.degree() + "T" + Labels.number(splitting.group(), Progress.NONE))
                        .isEqualTo(LABELLED.columns(row).get(0));
            }
        }
    }

    // The last two are a quintic with its sextic resolvent, and with another quintic.
    @ParameterizedTest
    @CsvSource({
        "(x^3 - 5)*(x^2 - 3), 12",
        "(x^3 - 5)*(x^2 + 3), 6",
        "(x^3 - 2)*(x^3 - 3)*(x^3 - 6)*(x - 1)^2, 18",
        "(x^2 - 2)*(x^2 - 3)*(x^2 - 5)*(x^2 - 7)*(x^2 - 11)*(x^2 - 13)*(x^2 - 30030), 64",
        "(x^4 - x - 1)*(x^3 + 4*x - 1), 24",
        "x^60 - 1, 16",
        "(x^5 - x - 1)*((x + 1)^5 - x - 2), 120",
        "(x^5 - x - 1)*(x^2 - 2869)*(x^7 - x - 1), 604800",
        "(x^5 - x - 1)*(x^6 - 8*x^5 + 40*x^4 - 160*x^3 + 400*x^2 - 3637*x + 9631), 120",
        "(x^5 - x - 1)*(x^5 - x - 3), 14400"
    })
    void aProductHasTheGroupOfItsSplittingField(String polynomial, String order) {
        GaloisGroup group = group("QQ", polynomial);
        assertThat(group.order()).hasToString(order);
        assertThat(group.permutations().order()).hasToString(order);
    }

    @ParameterizedTest
    @CsvSource({
        "QQ(E(5)), x^5 - 2, 5",
        "QQ(E(4)), x^4 - 2, 4",
        "QQ(E(8)), x^8 - 2, 4",
        "QQ(E(7)), x^10 + E(7)*x + 1, 3628800",
        "QQ[a]/(a^2 - 2869), x^5 - x - 1, 60",
        "QQ[a]/(a^2 - 2), x^4 - 4*x^2 + 2 + a, 4",
        "QQ[a]/(a^3 - 2), x^3 - 2, 2",
        "QQ[a]/(2*a^2 - 1), (x - a)^2*(x^2 - 2), 1",
        "QQ[a]/(a^2 - 2), (x^2 - a)*(x^2 + a), 4"
    })
    void aNumberFieldCanBeTheBase(String field, String polynomial, String order) {
        assertThat(group(field, polynomial).order()).hasToString(order);
    }

    @ParameterizedTest
    @CsvSource({
        "x^16 - 3, 16T256, 128",
        "x^17 - 2, 17T5, 272",
        "x^18 - 5, 18T45, 108",
        "x^20 - x - 1, 20T1117, 2432902008176640000"
    })
    void groupsAboveTheTableAreLabelled(String polynomial, String label, String order) {
        GaloisGroup group = group("QQ", polynomial);
        assertThat(group.label()).contains(label);
        assertThat(group.order()).hasToString(order);
    }

    // The product of the roots is a power, which ties the blocks together.
    @ParameterizedTest
    @CsvSource({"x^20 - x^5 - 1, 12000", "x^21 - x^3 - 1, 7348320", "x^22 - x^2 - 1, 40874803200"})
    void subgroupsOfWreathProductsAreFound(String polynomial, String order) {
        assertThat(group("QQ", polynomial).order()).hasToString(order);
    }

    // The product of a root from each block is a fourth or ninth root of a power. Kummer theory gives the orders.
    @ParameterizedTest
    @CsvSource({"(x^4 + 1)^12 - 5, 201326592", "(x^4 + 1)^9 - 17, 7077888", "(x^9 + 1)^4 - 513, 34992"})
    void aNormThatIsAHigherPowerIsFound(String polynomial, String order) {
        assertThat(group("QQ", polynomial).order()).hasToString(order);
    }

    @Test
    void aboveTheLabelsTheCompositionFactorsTellTheGroup() {
        assertThat(group("QQ", "(x^5 - x - 1)^5 - (x^5 - x - 1) - 1").compositionFactors())
                .containsOnly("A5", "C2")
                .hasSize(12);
    }

    @Property(tries = 6, seed = "2014", maxDiscardRatio = 3)
    void aTschirnhausTransformationKeepsTheGroupAndEachCycleTypeIsInIt(@ForAll long seed) {
        Random random = new Random(seed);
        String inner = "(x^" + (2 << random.nextInt(2)) + " + " + random.nextInt(1, 6) + ")";
        Polynomial<Rational> f = Notation.polynomial(
                RING, inner + "^" + (inner.startsWith("(x^2") ? 8 : 4) + " - " + random.nextInt(2, 8));
        Resolvent transform = Resolvent.of(
                f,
                Notation.polynomial(
                        PolynomialRing.numbered(RationalField.QQ, "x", 16), "x1^2 + x1 + " + random.nextInt(5)));
        Assume.that(transform.factorDegrees().equals(List.of(16)));
        GaloisGroup group = GaloisGroup.of(f);
        assertThat(GaloisGroup.of(transform.polynomial()).label()).isEqualTo(group.label());
        Set<List<Integer>> types =
                group.permutations().cycleTypeCounts(() -> {}).keySet();
        FrobeniusSample sample = Univariate.irreducible(f, Progress.NONE);
        assertThat(IntStream.range(0, 100).mapToObj(i -> sample.get(i).cycleType()))
                .isSubsetOf(types);
    }

    @Test
    void eachSubfieldsElementHasItsMinimalPolynomial() {
        List<Subfield> subfields = Subfield.allOf(Notation.polynomial(RING, "(3*x + 10^9)^12 - 2"), Progress.NONE);
        assertThat(subfields.stream().map(subfield -> subfield.polynomial().degree()))
                .containsExactly(2L, 3L, 4L, 6L);
        assertThat(subfields.stream().map(Subfield::contains))
                .containsExactly(List.of(), List.of(), List.of(0), List.of(0, 1));
        FieldPolynomials<Rational> ring = new FieldPolynomials<>(RationalField.QQ);
        List<Rational> modulus = Univariate.dense(
                Notation.polynomial(RING, "(3*x + 10^9)^12 - 2").monic());
        assertThat(subfields).allMatch(subfield -> ring.divide(
                        Univariate.dense(subfield.polynomial().substitute(RING, List.of(subfield.element()))), modulus)
                .remainder()
                .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "2*x - 3, ''",
        "x^3 - 2, 3",
        "x^4 - 2, 22",
        "3*x^3 - 3*x + 1, 3",
        "x^4 - x - 1, 2322",
        "x^5 - 5*x + 12, 25"
    })
    void radicalsFollowTheGroup(String polynomial, String degrees) {
        Radicals radicals = Radicals.of(Notation.polynomial(RING, polynomial), Progress.NONE);
        assertThat(radicals.tower().stream()
                        .map(radical -> "" + radical.degree())
                        .collect(Collectors.joining()))
                .isEqualTo(degrees);
    }

    @Test
    void aRadicalHasAValueAndAnUnsolvableQuinticHasNone() {
        Radicals radicals = Radicals.of(Notation.polynomial(RING, "x^3 - 2"), Progress.NONE);
        assertThat(radicals.root()).hasToString("r1");
        assertThat(radicals.tower().get(0).re()).hasToString("1.25992104989487");
        assertThatThrownBy(() -> Radicals.of(Notation.polynomial(RING, "x^5 - x - 1"), Progress.NONE))
                .isInstanceOfSatisfying(
                        AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(Fault.UNSOLVABLE));
    }
}
