package dev.noether.algebra.invariant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Fault;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.internal.elimination.SparseSpan;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.linear.internal.Matrices;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CovariantsTest {
    private static final int TOP_DEGREE = 5;

    @Property(tries = 8, seed = "1979")
    void vectorFieldsOfRandomGroupsAreMinimalAndAsManyAsTheSeriesSays(@ForAll long seed) {
        Random random = new Random(seed);
        Field<?> field = random.nextBoolean() ? RationalField.QQ : new SmallPrimeField(7);
        assertGenerate(field, random);
    }

    /** Signed permutations in skew coordinates, which map to the signed permutations themselves. */
    private static <E> void assertGenerate(Field<E> field, Random random) {
        List<Matrix<E>> target = Stream.generate(
                        () -> PermutationGroup.symmetric(3).randomElement(random))
                .limit(2)
                .map(s -> Matrix.of(field, 3, 3, (i, j) -> field.of(s.image(i) == j ? 2L * random.nextInt(2) - 1 : 0)))
                .toList();
        Matrix<E> skew = Matrix.of(field, 3, 3, (i, j) -> field.of(i > j ? random.nextInt(2) : i.equals(j) ? 1 : 0));
        List<Matrix<E>> matrices =
                target.stream().map(b -> skew.times(b).times(skew.inverse())).toList();
        InvariantRing<E> ring = InvariantRing.of(LinearGroup.ofMatrices(field, matrices));
        Covariants<E> found = ring.covariants(target);

        PolynomialRing<E> joint = PolynomialRing.numbered(field, "x", 6);
        InvariantRing<E> both = InvariantRing.of(LinearGroup.ofMatrices(field, Matrices.withDuals(matrices, target)));
        for (int degree = 0; degree <= TOP_DEGREE; degree++) {
            SparseSpan<Polynomial<E>, E> span = SparseSpan.ofPolynomials(field);
            for (int k = 0; k < found.generators().size() && found.degrees().get(k) <= degree; k++) {
                Polynomial<E> generator = paired(found.generators().get(k), joint);
                assertThat(both.isInvariant(generator)).isTrue();
                int before = span.dimension();
                ring.basis(degree - found.degrees().get(k))
                        .forEach(f -> span.add(generator.multiply(widened(f, joint))));
                assertThat(found.degrees().get(k) < degree || span.dimension() > before)
                        .isTrue();
            }
            assertThat(span.dimension())
                    .isEqualTo(found.series().coefficient(degree).intValueExact());
        }
    }

    private static <E> Polynomial<E> paired(List<Polynomial<E>> vector, PolynomialRing<E> joint) {
        return IntStream.range(0, 3)
                .mapToObj(k -> widened(vector.get(k), joint).multiply(joint.variable(3 + k)))
                .reduce(joint.zero(), Polynomial::add);
    }

    private static <E> Polynomial<E> widened(Polynomial<E> f, PolynomialRing<E> joint) {
        return f.map(joint, c -> c, m -> Monomial.of(Arrays.copyOf(m.exponents(), 6)));
    }

    @ParameterizedTest
    @CsvSource({"3, -1, 1, g1^3", "3, 1, 2, g2^2", "8, 1, -1, is the identity"})
    void aWordShowsThatATargetIsNoHomomorphism(int n, int first, int second, String word) {
        InvariantRing<Rational> ring =
                InvariantRing.of(LinearGroup.ofPermutations(RationalField.QQ, PermutationGroup.symmetric(n)));
        List<Matrix<Rational>> target = Stream.of(first, second)
                .map(c -> Matrix.ofIntegers(RationalField.QQ, new int[] {c}))
                .toList();

        StructureChecks.assertRefused(() -> ring.covariants(target), Fault.INVALID_INPUT, word);
    }
}
