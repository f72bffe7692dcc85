package dev.noether.algebra.galois;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.factoring.Factoriser;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolventTest {
    private static final PolynomialRing<Rational> RING = PolynomialRing.of(RationalField.QQ, "x");

    @ParameterizedTest
    @CsvSource({
        "x^4 - 10*x^2 + 1, x1*x2 + x3*x4, (x + 10)*(x - 2)*(x + 2)",
        "x^4 + 3*x + 5, x1*x2 + x3*x4, x^3 - 20*x - 9",
        "x^3 + 2*x + 7, (x1 - x2)*(x1 - x3)*(x2 - x3), x^2 + 4*2^3 + 27*7^2",
        "2*x^2 - 3*x + 7, x1/3 + x2/3 + 1, x - 3/2",
        "3*x^3 - 2, x1^2, x^3 - 4/9",
        "x^4 - 2, x1 + x2, x^2*(x^4 + 8)",
        "(x - 1)*(x - 2)*(x^2 + 1), x1*x2, (x - 2)*(x - 1)*(x^2 + 1)*(x^2 + 4)",
        "(2*x - 1)*(x^2 - 2)^2, x1, (x - 1/2)*(x^2 - 2)^2",
        "x^17 - x - 1, 2*x1, x^17 - 2^16*x - 2^17",
        "x - 5, x1^2, x - 25",
        "x^3 - 2, 0, x"
    })
    void eachDistinctImageOfTheInvariantGivesOneRoot(String f, String invariant, String expected) {
        assertThat(resolvent(f, invariant).polynomial()).isEqualTo(Notation.polynomial(RING, expected));
    }

    @ParameterizedTest
    @CsvSource({
        "x^5 - 5*x + 12, x1 + x2",
        "x^7 - 7*x + 3, x1 + x2 + x3",
        "x^6 - 2, x1 - x2",
        "x^8 + 1, x1*x2",
        "5*x^4 - 2*x + 1/3, x1 + 2*x2 + 3*x3"
    })
    void theOrbitsOfTheGaloisGroupGiveTheDegreesThatFactoringFinds(String f, String invariant) {
        Resolvent resolvent = resolvent(f, invariant);
        List<Integer> factored =
                Factoriser.factor(Univariate.coefficients(resolvent.polynomial()), Progress.NONE).stream()
                        .flatMap(
                                factor -> Collections.nCopies(
                                        factor.multiplicity(), factor.sample().degree())
                                        .stream())
                        .toList();
        assertThat(resolvent.factorDegrees()).isEqualTo(factored);
    }

    @Test
    void tooManyImagesOrDigitsAreTooLarge() {
        for (String invariant : List.of("x1 + 2*x2 + 3*x3 + 4*x4 + 5*x5", "x1^9999*x2*x3^2")) {
            assertThatThrownBy(() -> resolvent("x^9 - x - 1", invariant))
                    .isInstanceOfSatisfying(
                            AlgebraException.class, e -> assertThat(e.fault()).isEqualTo(Fault.TOO_LARGE));
        }
    }

    private static Resolvent resolvent(String text, String invariant) {
        Polynomial<Rational> f = Notation.polynomial(RING, text);
        return Resolvent.of(
                f, Notation.polynomial(PolynomialRing.numbered(RationalField.QQ, "x", (int) f.degree()), invariant));
    }
}
