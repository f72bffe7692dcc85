package dev.noether.algebra.invariant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Fault;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.invariant.internal.FiniteAction;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HironakaTest {
    private static final Field<Rational> QQ = RationalField.QQ;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            6 | (1,2,3)(4,5,6) (1,2)(4,5)  | [1, 1, 2, 2, 3, 3] | 3
            6 | (2,4)(3,5) (1,4,6,3)(2,5)  | [1, 2, 2, 3, 3, 4] | 3
            5 | (1,2,3,4,5)                | [1, 2, 2, 3, 5]    | 10
            5 | (1,2,3,4,5) (1,2,4,3)      | [1, 2, 3, 4, 5]    | 4
            4 | (1,2) (1,2,3,4)            | [1, 2, 3, 4]       | 0
            """)
    void primaryDegreesAreOptimal(int degree, String generators, String degrees, int irreducible) {
        InvariantRing<Rational> ring =
                StructureChecks.permuting(QQ, degree, generators.split(" ", -1)).certified();
        Hironaka<Rational> found = ring.hironaka();

        StructureChecks.assertDecomposes(ring, found);
        assertThat(found.primaryDegrees()).hasToString(degrees);
        assertThat(found.irreducibleSecondary()).hasSize(irreducible);
        assertThat(found.proof()).isEqualTo(Proof.PROVED);
    }

    @Test
    void degreesThatOnlyTheMolienSeriesAllowsArePassedOver() {
        // Stanley's group has the series of a polynomial ring in three quadrics, but its quadrics all vanish on a line.
        DiagonalAction action = new DiagonalAction(List.of(2, 4), List.of(List.of(1, 1, 0), List.of(0, 0, 1)));
        InvariantRing<Rational> ring = InvariantRing.of(LinearGroup.diagonal(QQ, action));

        assertThat(ring.molien().numeratorOver(List.of(2, 2, 2))).contains(PowerSeries.RING.one());
        assertThat(ring.hironaka().primaryDegrees()).containsExactly(2, 2, 4);
    }

    @Test
    void kempersCriterionAlsoRefusesDegreesOfANonAbelianGroup() {
        // The same times S3, whose own degrees are 1, 2 and 3.
        Field<Integer> field = new SmallPrimeField(13);
        int[][] scalings = {{-1, -1, 1, 1, 1, 1}, {1, 1, 5, 1, 1, 1}};
        int[][] permutations = {{0, 1, 2, 4, 3, 5}, {0, 1, 2, 4, 5, 3}};
        List<Matrix<Integer>> generators = Stream.concat(
                        Arrays.stream(scalings)
                                .map(s -> Matrix.of(field, 6, 6, (i, j) -> field.of(i.equals(j) ? s[i] : 0))),
                        Arrays.stream(permutations)
                                .map(p -> Matrix.of(field, 6, 6, (i, j) -> field.of(p[i] == j ? 1 : 0))))
                .toList();
        Hironaka<Integer> found =
                InvariantRing.of(LinearGroup.ofMatrices(field, generators)).hironaka();

        assertThat(found.primaryDegrees()).containsExactly(1, 2, 2, 2, 3, 4);
        assertThat(found.proof()).isEqualTo(Proof.PROVED);
    }

    @Test
    void theSmallestFieldHasDecompositionsToo() {
        InvariantRing<Integer> ring = StructureChecks.permuting(new SmallPrimeField(2), 6, "(1,2,3)(4,5,6)");

        StructureChecks.assertDecomposes(ring, ring.hironaka());
    }

    @Test
    void secondaryInvariantsAreProductsOfTheIrreducibleOnes() {
        Hironaka<Rational> found =
                StructureChecks.permuting(QQ, 6, "(1,2,3)(4,5,6)", "(1,2)(4,5)").hironaka();
        List<Polynomial<Rational>> products = found.irreducibleSecondary().stream()
                .flatMap(i -> found.secondary().stream().map(found.secondary().get(i)::multiply))
                .toList();

        assertThat(products)
                .containsAll(found.secondary().subList(1, found.secondary().size()));
    }

    @Test
    void dadesInvariantsAreProductsOverOrbits() {
        InvariantRing<Rational> ring = StructureChecks.permuting(QQ, 3, "(1,2,3)");
        Hironaka<Rational> found = ring.hironaka(Hironaka.Method.DADE);

        StructureChecks.assertDecomposes(ring, found);
        assertThat(found.primary().subList(0, 2)).map(Polynomial::toString).containsExactly("x1 + x2 + x3", "x1*x2*x3");
    }

    @Test
    void aThousandSecondaryInvariantsAreFound() {
        Hironaka<Rational> found = StructureChecks.scaling(QQ, 1000, 1, 1).hironaka();

        assertThat(found.primary()).map(Polynomial::toString).containsExactly("x1^1000", "x2^1000");
        assertThat(found.secondary()).hasSize(1000).doesNotHaveDuplicates();
    }

    @Test
    void givenPrimaryInvariantsAreSortedAndKept() {
        InvariantRing<Rational> ring = StructureChecks.scaling(QQ, 2, 1, 1);
        Hironaka<Rational> found = ring.hironaka(Notation.polynomials(ring.ring(), "x1^4 + x2^4", "2*x1*x2"));

        StructureChecks.assertDecomposes(ring, found);
        assertThat(found.primary()).map(Polynomial::toString).containsExactly("2*x1*x2", "x1^4 + x2^4");
    }

    @Test
    void parametersThatFailModuloTheFirstPrimeAreStillAccepted() {
        InvariantRing<Rational> ring = StructureChecks.scaling(QQ, 2, 1, 1);
        String prime = Integer.toString(Numbers.QQ
                .reduction(FiniteAction.definingNumbers(ring.group()), 1)
                .prime());

        StructureChecks.assertDecomposes(
                ring, ring.hironaka(Notation.polynomials(ring.ring(), "x1^2", "x1*x2 + " + prime + "*x2^2")));
        StructureChecks.assertDecomposes(
                ring, ring.hironaka(Notation.polynomials(ring.ring(), "x1^2", "x1*x2 + x2^2/" + prime)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            x1^2;x1*x2       | INVALID_INPUT | dimension 1
            x1^2             | INVALID_INPUT | give 2
            x1^2;x2^2 + x1^4 | INVALID_INPUT | not homogeneous
            x1^2;0           | INVALID_INPUT | constant
            x1^2;x2^3        | NOT_INVARIANT | generator 1
            """)
    void badPrimaryInvariantsAreRefusedWithTheReason(String primary, Fault fault, String reason) {
        InvariantRing<Rational> ring = StructureChecks.scaling(QQ, 2, 1, 1);

        StructureChecks.assertRefused(
                () -> ring.hironaka(Notation.polynomials(ring.ring(), primary.split(";", -1))), fault, reason);
    }

    @Test
    void onlyAveragesAreRefusedInTheModularCase() {
        InvariantRing<Integer> ring = StructureChecks.permuting(new SmallPrimeField(2), 2, "(1,2)");

        assertThat(ring.hironaka().primaryDegrees()).containsExactly(1, 2);
        StructureChecks.assertRefused(() -> ring.reynolds(ring.ring().one()), Fault.MODULAR_CASE, "invariants.basis");
    }
}
