package dev.noether.algebra.invariant.internal.structure;

import static dev.noether.algebra.field.RationalField.QQ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.internal.elimination.SparseSpan;
import dev.noether.algebra.invariant.Hironaka;
import dev.noether.algebra.invariant.InvariantRing;
import dev.noether.algebra.invariant.internal.FiniteAction;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitDecompositionTest {
    /** The graphs on four vertices, and the symmetries of a square and of a hexagon. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            6 | (2,4)(3,5) | (1,4,6,3)(2,5)
            4 | (1,2,3,4) | (1,3)
            6 | (1,2,3,4,5,6) | (2,6)(3,5)
            """)
    void agreesWithNormalForms(int degree, String first, String second) {
        LinearGroup<Rational> group = LinearGroup.ofPermutations(QQ, PermutationGroup.parse(degree, first, second));
        PolynomialRing<Rational> ring = PolynomialRing.numbered(QQ, "x", degree);
        InvariantRing<Rational> invariants = InvariantRing.of(group, ring, Progress.NONE);
        Hironaka<Rational> expected = invariants.hironaka();
        Study<Rational> study = new Study<>(
                new FiniteAction<>(group, ring, Progress.NONE),
                () -> new GeneratingSet<>(invariants.generators().polynomials(), Proof.PROVED),
                false,
                Progress.NONE);
        ReflectionSplitting<Rational> splitting = ReflectionSplitting.of(study).orElseThrow();
        List<Integer> degrees = Stream.concat(
                        Study.degrees(splitting.basicInvariants()).stream(),
                        new Decomposition<>(splitting.rest()).primaryDegrees().stream())
                .sorted()
                .toList();

        Decomposition.Parts<Rational> parts =
                SplitDecomposition.withDegrees(study, degrees, Proof.PROVED).orElseThrow();

        Hironaka<Rational> over = invariants.hironaka(parts.primary());
        assertThat(Study.degrees(parts.secondary())).isEqualTo(over.secondaryDegrees());
        assertThat(parts.irreducible()).isEqualTo(over.irreducibleSecondary());
        parts.secondary().forEach(f -> study.action().requireInvariant(f, "A secondary invariant"));
        SparseSpan<Polynomial<Rational>, Rational> span = SparseSpan.ofPolynomials(QQ);
        assertThat(GroebnerBasis.of(ring, parts.primary()).normalForms(parts.secondary(), Progress.NONE))
                .allMatch(span::add);
        assertThat(SplitDecomposition.withDegrees(study, expected.primaryDegrees(), Proof.PROVED)
                        .isPresent())
                .isEqualTo(degrees.equals(expected.primaryDegrees()));
    }

    @Test
    void decomposesTheGraphsOnFiveVertices() {
        PermutationGroup edges = PermutationGroup.parse(10, "(2,5)(3,6)(4,7)", "(1,5,8,10,4)(2,6,9,3,7)");
        Hironaka<Rational> found =
                InvariantRing.of(LinearGroup.ofPermutations(QQ, edges)).hironaka();
        assertThat(found.primaryDegrees()).containsExactly(1, 2, 2, 3, 3, 4, 4, 5, 5, 6);
        assertThat(found.secondary()).hasSize(720).doesNotHaveDuplicates();
    }
}
