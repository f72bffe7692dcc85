package dev.noether.algebra.internal.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.CyclotomicField;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.groebner.BasisSource;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.GroebnerOptions;
import dev.noether.algebra.groebner.Ideal;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.internal.MolienSum;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.factoring.Discriminant;
import dev.noether.algebra.internal.factoring.SquarefreePart;
import dev.noether.algebra.internal.modular.Image;
import dev.noether.algebra.internal.modular.ModularProblem;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.internal.modular.Task;
import dev.noether.algebra.internal.modular.TaskRunner;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.invariant.InvariantRing;
import dev.noether.algebra.invariant.internal.Moments;
import dev.noether.algebra.invariant.internal.generators.SquareSystem;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProblemsTest {
    /** Computes each task as another process would, from bytes alone, and notes the methods that it met. */
    private static final class Elsewhere implements TaskRunner.Provider, TaskRunner {
        final Set<String> methods = new HashSet<>();

        @Override
        public void report(String news) {}

        @Override
        public Progress quiet() {
            return this;
        }

        @Override
        public TaskRunner runner() {
            return this;
        }

        @Override
        public Images start(ModularProblem<?> problem, IntSupplier primes, Progress progress) {
            methods.add(new Decoder(problem.toBytes()).text());
            ModularProblem<?> copy = Problems.read(problem.toBytes());
            assertThat(copy.id()).isEqualTo(problem.id());
            return wanted -> {
                List<Integer> drawn =
                        IntStream.generate(primes).limit(5).boxed().toList();
                List<Integer> lateAndLost = List.of(drawn.get(4), drawn.get(2), drawn.get(0));
                return new Task(copy, lateAndLost)
                        .run(Progress.NONE).stream().map(ProblemsTest::sent).toList();
            };
        }
    }

    private static Image sent(Image image) {
        Encoder out = new Encoder();
        image.write(out);
        return Image.read(new Decoder(out.toBytes()));
    }

    private static void assertSameElsewhere(Function<Progress, Object> computation, String... methods) {
        Elsewhere elsewhere = new Elsewhere();
        assertThat(computation.apply(elsewhere)).isEqualTo(computation.apply(Progress.NONE));
        assertThat(elsewhere.methods).contains(methods);
    }

    @Test
    void basesComeOutTheSameFromTasksThatWereSent() {
        var ring = PolynomialRing.of(new CyclotomicField(5), "x", "y", "z").withOrder(MonomialOrder.LEX);
        var finite = Notation.polynomials(ring, "x^2 + E(5)*y*z - 7/3", "y^2 + 11*x*z - x", "z^2 + x*y - 13*y");
        assertSameElsewhere(
                progress -> GroebnerBasis.of(ring, finite, GroebnerOptions.DEFAULT, progress)
                        .polynomials(),
                "F4Method",
                "Fglm");
        assertSameElsewhere(
                progress -> GroebnerBasis.of(ring, finite.subList(0, 2), GroebnerOptions.DEFAULT, progress)
                        .polynomials(),
                "F4Method");
    }

    @Test
    void solutionsComeOutTheSameFromTasksThatWereSent() {
        var ring = PolynomialRing.of(RationalField.QQ, "x", "y");
        var fat = Notation.polynomials(ring, "(x^2 - 1000003*x)^2", "(y^2 - 7/1000033)^2");
        assertSameElsewhere(
                progress -> Ideal.of(ring, fat, BasisSource.of(true, progress))
                        .solve()
                        .real(20),
                "ModularParametrisation",
                "MinimalPolynomial",
                "CommonFactor");
        var cyclotomic = PolynomialRing.of(new CyclotomicField(3), "x");
        var cubic = Notation.polynomials(cyclotomic, "x^3 - 1000003^3");
        assertSameElsewhere(
                progress -> Ideal.of(cyclotomic, cubic, BasisSource.of(true, progress))
                        .solve()
                        .points(),
                "Norm");
    }

    @Test
    void invariantsComeOutTheSameFromTasksThatWereSent() {
        var field = RationalField.QQ;
        var change = Matrix.ofIntegers(field, new int[] {1, 1009, 0}, new int[] {0, 1, 77_777}, new int[] {0, 0, 1});
        var generators = Stream.of(
                        Matrix.ofIntegers(field, new int[] {0, 1, 0}, new int[] {0, 0, 1}, new int[] {1, 0, 0}),
                        Matrix.ofIntegers(field, new int[] {-1, 0, 0}, new int[] {0, -1, 0}, new int[] {0, 0, 1}))
                .map(g -> change.times(g).times(change.inverse()))
                .toList();
        var ring = PolynomialRing.numbered(field, "x", 3);
        assertSameElsewhere(
                progress -> InvariantRing.of(LinearGroup.ofMatrices(field, generators), ring, progress)
                        .certified()
                        .presentation()
                        .relations(),
                "ProductRelations");
    }

    @Test
    void discriminantsAndSquarefreePartsComeOutTheSameFromTasksThatWereSent() {
        BigInteger[] f = IntegerPolynomials.of(new int[] {1_000_003, -77, 0, 123_456_789, 5});
        assertSameElsewhere(progress -> Discriminant.of(f, progress), "Discriminant");
        assertSameElsewhere(
                progress -> List.of(SquarefreePart.of(IntegerPolynomials.multiply(f, f), progress)), "SquarefreePart");
    }

    @Test
    void theOtherMethodsComeOutTheSameFromTasksThatWereSent() {
        List<List<Rational>> rows = List.of(List.of(Rational.of(3), Rational.of(1_000_003)), List.of(Rational.of(1)));
        BigInteger bound = BigInteger.TWO.pow(200);
        MolienSum molien = new MolienSum(2, Map.of(List.of(0, 0), 1L, List.of(1, 1), 1L), 0, 9);
        SquareSystem system = new SquareSystem(List.of(new int[] {0, 2}, new int[] {1}), 3);
        assertSameElsewhere(
                progress -> new MultiModular<>(Numbers.QQ, molien, List.of(), progress)
                        .byBound(bound)
                        .values(),
                "MolienSum");
        assertSameElsewhere(
                progress -> new MultiModular<>(Numbers.QQ, new Moments(5, 6), rows, progress)
                        .byBound(bound)
                        .values(),
                "Moments");
        assertSameElsewhere(
                progress -> new MultiModular<>(Numbers.QQ, system, rows, progress)
                        .byStabilising(any -> true)
                        .values(),
                "SquareSystem");
    }
}
