package dev.noether.algebra.galois;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.group.internal.TableFile;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaloisGroupTest {
    private static final PolynomialRing<Rational> RING = PolynomialRing.of(RationalField.QQ, "x");
    private static final TableFile LABELLED = new TableFile(GaloisGroupTest.class, "labelled.txt");
    private static final String PGL_2_13 = "(x^2 + 5*x + 13)*(x^4 + 7*x^3 + 20*x^2 + 19*x + 1)^3 - ";

    @Test
    void labelsAreThoseThatPariFinds() {
        for (int row = 0; row < LABELLED.rowCount(); row++) {
            GaloisGroup group = GaloisGroup.of(parse(LABELLED.columns(row).get(1)));
            assertThat(group.label())
                    .as("%s", LABELLED.columns(row))
                    .contains(LABELLED.columns(row).get(0));
            assertThat(group.proof()).isEqualTo(Proof.PROVED);
        }
    }

    /** Cyclotomic and radical fields and compositions, whose groups follow from theory, and awkward coefficients. */
    @ParameterizedTest
    @CsvSource({
        "1 + x + x^2 + x^3 + x^4 + x^5 + x^6 + x^7 + x^8 + x^9 + x^10 + x^11 + x^12, C12, 12",
        "x^12 - x^6 + 1, 12T2, 12",
        "x^12 + 2, 12T28, 48",
        "x^13 - 2, F156, 156",
        "x^14 - 2, 14T7, 84",
        "x^15 - 2, 15T11, 120",
        "x^14 + x^2 + 1, 14T57, 645120",
        "(x^5 - x - 1)^3 - (x^5 - x - 1) - 1, 15T102, 10368000",
        "x^15 - x - 1, S15, 1307674368000",
        "x^8 + 3*2^512, 8T15, 32",
        "7*x^6 - 3/2*x^2 + 1/5, 6T11, 48",
        "(10^40*x + 1)^7 - 7*(10^40*x + 1) + 3, 'PSL(3,2)', 168",
        "x^5 - 2*65537^5*65539^5, F20, 20"
    })
    void knownGroupsAreFound(String polynomial, String name, String order) {
        GaloisGroup group = GaloisGroup.of(parse(polynomial));
        assertThat(group.name()).isEqualTo(name);
        assertThat(group.order()).hasToString(order);
    }

    @Property(tries = 60, seed = "1683", maxDiscardRatio = 2)
    void aTschirnhausTransformationKeepsTheLabel(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial<Rational> f = random.nextInt(4) == 0
                ? parse("x^" + (12 + random.nextInt(4)) + " - " + (5 + random.nextInt(3)))
                : parse(LABELLED.columns(random.nextInt(LABELLED.rowCount())).get(1));
        String transformation = "(" + random.nextInt(-3, 4) + ")*x1^3 + (" + random.nextInt(-3, 4) + ")*x1^2 + x1/"
                + random.nextInt(1, 4) + " + " + random.nextInt(9);
        Resolvent transform = Resolvent.of(
                f,
                Notation.polynomial(PolynomialRing.numbered(RationalField.QQ, "x", (int) f.degree()), transformation));
        Assume.that(transform.factorDegrees().size() == 1);
        assertThat(GaloisGroup.of(transform.polynomial()).label())
                .isEqualTo(GaloisGroup.of(f).label());
    }

    @Test
    void aLongProofIsCutShortAndSaysSo() {
        GaloisGroup group = GaloisGroup.ofFactors(parse(PGL_2_13 + "10^150*x"), false, Progress.NONE)
                .get(0)
                .group();
        assertThat(group.name()).isEqualTo("PGL(2,13)");
        assertThat(group.proof()).isEqualTo(Proof.PROBABLE);
        assertThat(group.steps()).anyMatch(step -> step.reason().contains("too short for a proof"));
    }

    @Test
    void stepsLeadFromSnToTheGroupAndTheGeneratorsFixTheInvariantsThatHeld() {
        GaloisGroup group = GaloisGroup.of(parse("x^8 - 2"));
        PolynomialRing<Rational> roots = PolynomialRing.numbered(RationalField.QQ, "x", 8);
        String current = "8T50";
        int written = 0;
        for (GaloisGroup.Step step : group.steps()) {
            assertThat(step.group()).isEqualTo(current);
            current = step.contained() ? step.subgroup() : current;
            String text = step.invariant();
            if (step.contained() && text != null && !text.startsWith("the")) {
                Polynomial<Rational> invariant = Notation.polynomial(roots, text);
                assertThat(group.permutations().generators())
                        .allMatch(s -> Resolvent.permute(invariant, s).equals(invariant));
                written++;
            }
        }
        assertThat(group.label()).contains(current);
        assertThat(written).isGreaterThan(2);
    }

    @Test
    void symmetricAndAlternatingGroupsAreProvedInHighDegree() {
        assertThat(GaloisGroup.of(parse("x^200 - x - 1")).name()).isEqualTo("S200");
        // Schur: the exponential series cut at a degree divisible by 4 has the alternating group.
        Polynomial<Rational> series = RING.one();
        for (int k = 24; k > 0; k--) {
            series = series.multiply(RING.variable(0)).scale(Rational.of(1, k)).add(RING.one());
        }
        GaloisGroup group = GaloisGroup.of(series);
        assertThat(group.name()).isEqualTo("A24");
        assertThat(group.label()).isEmpty();
        assertThat(group.isEven()).isTrue();
        assertThat(group.isSolvable()).isFalse();
    }

    @Test
    void aStepBeyondTheTableIsUnsupportedWithTheGroupReached() {
        // The sums of two roots of a polynomial with group S11, on 55 points.
        Polynomial<Rational> pairs = Resolvent.of(
                        parse("x^11 - x - 1"),
                        Notation.polynomial(PolynomialRing.numbered(RationalField.QQ, "x", 11), "x1 + x2"))
                .polynomial();
        assertThatThrownBy(() -> GaloisGroup.of(pairs))
                .hasMessageContainingAll("order 39916800", "degree 55")
                .isInstanceOfSatisfying(
                        AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(Fault.UNSUPPORTED));
    }

    @Test
    void aReduciblePolynomialGetsTheGroupOfEachFactor() {
        List<GaloisGroup.Factor> factors =
                GaloisGroup.ofFactors(parse("-x^4*(x^4 - 10*x^2 + 1)*(x^3/2 - 1/3)^2"), false, Progress.NONE);
        assertThat(factors.stream().map(f -> f.polynomial() + " " + f.multiplicity() + " " + f.group()))
                .containsExactly("x 4 S1", "3*x^3 - 2 2 S3", "x^4 - 10*x^2 + 1 1 V4");
    }

    @Test
    void constantsAndSeveralVariablesAreInvalid() {
        PolynomialRing<Rational> plane = PolynomialRing.of(RationalField.QQ, "x", "y");
        for (String text : List.of("0", "5", "x^2 - y", "x*y")) {
            assertThatThrownBy(() -> GaloisGroup.of(Notation.polynomial(plane, text)))
                    .isInstanceOfSatisfying(
                            AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(Fault.INVALID_INPUT));
        }
    }

    private static Polynomial<Rational> parse(String text) {
        return Notation.polynomial(RING, text);
    }
}
