package dev.noether.algebra.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.notation.Notation;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A rational group in coordinates that only an extension has must keep every number that describes its ring. */
class ExtensionFieldsTest {
    private static final List<int[][]> TETRAHEDRAL =
            List.of(new int[][] {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}, new int[][] {{-1, 0, 0}, {0, -1, 0}, {0, 0, 1}});
    private static final List<int[][]> QUARTER_TURN = List.<int[][]>of(new int[][] {{0, -1, 0}, {1, 0, 0}, {0, 0, -1}});

    @ParameterizedTest
    @ValueSource(
            strings = {"QQ[a]/(a^3-2)", "QQ[a]/(3*a^2-5)", "QQ[a]/(2*a^9-a-3)", "GF(25)", "GF(7^3)", "GF(32003^2)"})
    void aConjugateOverAnExtensionHasTheSameStructure(String name) {
        for (List<int[][]> matrices : List.of(TETRAHEDRAL, QUARTER_TURN)) {
            assertSameStructure(
                    conjugated(Notation.field(name), matrices).certified(), conjugated(RationalField.QQ, matrices));
        }
    }

    private static <E> InvariantRing<E> conjugated(Field<E> field, List<int[][]> matrices) {
        E a = field.symbols().getOrDefault("a", field.zero());
        Matrix<E> change = Matrix.of(field, 3, 3, (i, j) -> i.equals(j) ? field.one() : j == i + 1 ? a : field.zero());
        return InvariantRing.of(LinearGroup.ofMatrices(
                field,
                matrices.stream()
                        .map(g -> change.times(Matrix.ofIntegers(field, g)).times(change.inverse()))
                        .toList()));
    }

    private static <E> void assertSameStructure(InvariantRing<E> ring, InvariantRing<?> rational) {
        assertThat(ring.molien().coefficients(20)).isEqualTo(rational.molien().coefficients(20));
        Presentation<E> presentation = ring.presentation();
        assertThat(presentation.generators()).allMatch(ring::isInvariant);
        assertThat(presentation.degrees()).isEqualTo(rational.generators().degrees());
        assertThat(presentation.relationDegrees())
                .isEqualTo(rational.presentation().relationDegrees());
        assertThat(presentation.relations())
                .allMatch(relation -> relation.substitute(ring.ring(), presentation.generators())
                        .isZero());
        assertThat(ring.hironaka().primaryDegrees())
                .isEqualTo(rational.hironaka().primaryDegrees());
        assertThat(ring.betti().table()).isEqualTo(rational.betti().table());
        assertThat(ring.basis(4, BasisMethod.REYNOLDS)).isEqualTo(ring.basis(4, BasisMethod.LINEAR_ALGEBRA));
    }

    /** The group is large enough for power sums, whose moments are lifted from residue fields of every degree. */
    @ParameterizedTest
    @ValueSource(strings = {"QQ[a]/(3*a^2-5)", "QQ[a]/(2*a^9-a-3)"})
    void powerSumsAreInvariantOverNumberFields(String name) {
        checkPowerSums(Notation.field(name));
    }

    private static <E> void checkPowerSums(Field<E> field) {
        E a = field.symbols().get("a");
        Matrix<E> change =
                Matrix.of(field, 4, 4, (i, j) -> i.equals(j) ? field.one() : i == 0 && j == 1 ? a : field.zero());
        Matrix<E> swap = Matrix.of(field, 4, 4, (i, j) -> field.of(j == (i < 2 ? 1 - i : i) ? 1 : 0));
        Matrix<E> cycle = Matrix.of(field, 4, 4, (i, j) -> field.of(i == 3 ? -1 : j == i + 1 ? 1 : 0));
        InvariantRing<E> ring = InvariantRing.of(LinearGroup.ofMatrices(
                field,
                Stream.of(swap, cycle)
                        .map(g -> change.times(g).times(change.inverse()))
                        .toList()));
        assertThat(ring.generators().degrees()).containsExactly(2, 3, 4, 5);
        assertThat(ring.generators().polynomials()).allMatch(ring::isInvariant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
      QQ[a]/(a^2+1)         | a | 4
      QQ[a]/(a^4+a^3+a^2+a+1) | -a | 10
      GF(16)                | a | 15
      """)
    void aRootOfUnityHasItsOrderUnderAnyName(String field, String entry, int order) {
        assertThat(scaling(Notation.field(field), entry).order()).isEqualTo(order);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
      QQ[a]/(a^2-a-1) | a | INFINITE_GROUP
      QQ[a]/(a^2+1)   | (3+4*a)/5 | INFINITE_GROUP
      QQ(t)           | -1 | UNSUPPORTED
      """)
    void otherEntriesAreRefused(String field, String entry, Fault fault) {
        assertThatThrownBy(() -> scaling(Notation.field(field), entry))
                .isInstanceOfSatisfying(
                        AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(fault));
    }

    private static <E> LinearGroup<E> scaling(Field<E> field, String entry) {
        return LinearGroup.ofMatrices(
                field, List.of(Matrix.of(field, List.of(List.of(Notation.number(field, entry))))));
    }
}
