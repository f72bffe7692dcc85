package dev.noether.algebra.groebner.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.groebner.internal.buchberger.Buchberger;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.f4.F4Method;
import dev.noether.algebra.groebner.internal.f4.Problem;
import dev.noether.algebra.groebner.internal.f4.Reducer;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnluckyPrimeTest {
    private static final PolynomialRing<Rational> RING = PolynomialRing.of(RationalField.QQ, "x", "y", "z");

    private static IntStream primes() {
        return Primes.descending(1);
    }

    private static Problem<Rational> problem(String... generators) {
        return Problem.of(RING, Notation.polynomials(RING, generators), Grading.standard(3));
    }

    /** N vanishes at one of the primes tried: it drops a term, a lead, a rank or a denominator. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^2 + N*y + 1; x*y + z + 1",
                "N*x^2 + y; x*y - z",
                "x + y; x + y + N*y",
                "x*y - 1/N; x*z - y",
                "x*y - z; x*y - z + N"
            })
    void anUnluckyPrimeDoesNoHarmWhereverItComes(String generators) {
        for (int unlucky : primes().limit(4).toArray()) {
            Problem<Rational> problem =
                    problem(generators.replace("N", Integer.toString(unlucky)).split("; ", -1));
            IntSupplier inOrder = primes().iterator()::nextInt;
            F4Method f4 = new F4Method(problem, true, Budget.unlimited());
            var inputs =
                    problem.generators().stream().map(Polynomial::coefficients).toList();
            var lifted = new MultiModular<>(Numbers.QQ, f4, inputs, drawn -> inOrder, Progress.NONE)
                    .byStabilising(any -> true);
            assertThat(lifted.shape().polynomials(RING, lifted.values()))
                    .isEqualTo(Buchberger.reducedBasis(RING, problem.generators(), Progress.NONE));
        }
    }

    @Test
    void theExactCheckRefusesWhatIsNoBasisOrMissesAGenerator() {
        Problem<Rational> problem = problem("x^2 - y*z", "x*y - z^2");
        assertThat(isBasisAbove(problem, "x*y - z^2", "x^2 - y*z", "y^2*z - x*z^2"))
                .isTrue();
        assertThat(isBasisAbove(problem, "x*y - z^2", "x^2 - y*z")).isFalse();
        assertThat(isBasisAbove(problem, "x*y - z^2", "x^2 - y*z", "y^2*z - 2*x*z^2"))
                .isFalse();
        assertThat(isBasisAbove(problem, "x*y - z^2")).isFalse();
    }

    private static boolean isBasisAbove(Problem<Rational> problem, String... candidate) {
        List<Polynomial<Rational>> polynomials = Notation.polynomials(RING, candidate);
        return Reducer.isBasisAbove(problem, polynomials, Budget.unlimited(), Progress.NONE);
    }
}
