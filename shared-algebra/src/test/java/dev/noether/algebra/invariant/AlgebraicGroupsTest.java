package dev.noether.algebra.invariant;

import static dev.noether.algebra.field.RationalField.QQ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.group.AlgebraicGroup;
import dev.noether.algebra.group.ClassicalGroup;
import dev.noether.algebra.group.ClassicalGroup.Family;
import dev.noether.algebra.group.Torus;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgebraicGroupsTest {
    private static final PolynomialRing<Rational> COORDINATES = PolynomialRing.of(QQ, "a", "b", "c", "d");

    private static List<Polynomial<Rational>> polynomials(String text) {
        return Stream.of(text.trim().split(" "))
                .map(f -> Notation.polynomial(COORDINATES, f))
                .toList();
    }

    private static ReductiveRing<Rational> ring(String equations, String matrix) {
        AlgebraicGroup<Rational> group = new AlgebraicGroup<>(
                COORDINATES,
                polynomials(equations),
                Stream.of(matrix.split(";"))
                        .map(AlgebraicGroupsTest::polynomials)
                        .toList());
        return ReductiveRing.of(group, PolynomialRing.numbered(QQ, "x", group.dimension()), Progress.NONE);
    }

    private static void assertSame(ReductiveRing<Rational> found, ReductiveRing<Rational> known) {
        assertThat(found.generators().degrees()).isEqualTo(known.generators().degrees());
        assertThat(known.complete(found.generators().polynomials()).isComplete())
                .isTrue();
        assertThat(found.molien().reduced()).isEqualTo(known.molien().reduced());
        assertThat(found.basis(4)).isEqualTo(known.basis(4));
        assertThat(found.presentation().relationDegrees())
                .isEqualTo(known.presentation().relationDegrees());
    }

    @Test
    void agreesWithTheClassicalGroups() {
        assertSame(
                ring("a^2+b^2-1", "a -b 0 0; b a 0 0; 0 0 a -b; 0 0 b a"),
                ReductiveRing.of(new ClassicalGroup(Family.SO, 2, List.of(), 2, 0)));
        assertSame(
                ring("a^2+b^2-1 c^2-1", "a -c*b 0 0; b c*a 0 0; 0 0 a -c*b; 0 0 b c*a"),
                ReductiveRing.of(new ClassicalGroup(Family.O, 2, List.of(), 2, 0)));
        assertSame(
                ring(
                        "a*d-b*c-1",
                        "a^3 a^2*c a*c^2 c^3; 3*a^2*b a^2*d+2*a*b*c b*c^2+2*a*c*d 3*c^2*d;"
                                + "3*a*b^2 b^2*c+2*a*b*d a*d^2+2*b*c*d 3*c*d^2; b^3 b^2*d b*d^2 d^3"),
                ReductiveRing.of(ClassicalGroup.onForms(Family.SL, 2, 3)));
    }

    @Test
    void agreesWithATorus() {
        assertSame(
                ring("a*b-1", "b^3 0 0 0; 0 b 0 0; 0 0 a 0; 0 0 0 a^2"),
                ReductiveRing.of(
                        Torus.of(List.of(List.of(-3, -1, 1, 2))), PolynomialRing.numbered(QQ, "x", 4), Progress.NONE));
    }

    @ParameterizedTest
    @CsvSource({
        "a^2+b^2-2, a -b; b a, identity",
        "1, a, identity",
        "0, a 0; 0 1, singular",
        "a^2+b^2-1, a -2*b; b a, singular",
        "a*b-1, a a-1; 0 a, product",
        "(a-1)*(a-2), a, product"
    })
    void refusesWhatIsNoRepresentation(String equations, String matrix, String reason) {
        assertThatThrownBy(() -> ring(equations, matrix)).hasMessageContaining(reason);
    }

    @Test
    void noticesAGroupThatIsNotReductive() {
        assertThatThrownBy(() -> ring("0", "1 a 0 0; 0 1 0 0; 0 0 1 a; 0 0 0 1").generators())
                .hasMessageContaining("not linearly reductive");
    }
}
