package dev.noether.algebra.invariant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.PolynomialSpan;
import dev.noether.algebra.invariant.internal.Substitution;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModularCaseTest {
    private static final int MAX_ORDER = 200;
    private static final int FEW_MONOMIALS = 100;

    @Property(tries = 20, seed = "1996")
    void randomGroupsAgreeWithPlainLinearAlgebraPastTheLastGenerator(@ForAll long seed) {
        Random random = new Random(seed);
        int choice = random.nextInt(5);
        Field<?> field = Field.finite(BigInteger.valueOf(choice % 2 == 0 ? 2 : 3), choice == 4 ? 2 : 1, "a");
        assertAgrees(InvariantRing.of(randomGroup(field, choice == 0 ? 4 : 3, random)));
    }

    /** Each generator is a permutation, unitriangular or arbitrary. */
    private static <E> LinearGroup<E> randomGroup(Field<E> field, int n, Random random) {
        Supplier<Matrix<E>> generator = () -> {
            Permutation s = PermutationGroup.symmetric(n).randomElement(random);
            int shape = random.nextInt(3);
            return Matrix.of(field, n, n, (i, j) -> switch (shape) {
                case 0 -> field.of(s.image(i) == j ? 1 : 0);
                case 1 -> i > j ? field.random(random) : field.of(i.equals(j) ? 1 : 0);
                default -> field.random(random);
            });
        };
        return Stream.generate(() -> Stream.generate(generator)
                        .filter(g -> g.rank() == n)
                        .limit(1L + random.nextInt(2))
                        .toList())
                .map(generators -> LinearGroup.ofMatrices(field, generators))
                .filter(group -> group.isModular() && group.order().intValueExact() <= (n == 4 ? 8 : MAX_ORDER))
                .findFirst()
                .orElseThrow();
    }

    private static <E> void assertAgrees(InvariantRing<E> ring) {
        List<Polynomial<E>> generators = ring.generators().polynomials();
        assertThat(generators).allMatch(ring::isInvariant);
        int last = Collections.max(ring.generators().degrees());
        List<List<Polynomial<E>>> generated =
                new ArrayList<>(List.of(List.of(ring.ring().one())));
        for (int degree = 1;
                degree <= last + 2
                        || Monomials.count(ring.group().dimension(), degree).intValue() <= FEW_MONOMIALS;
                degree++) {
            PolynomialSpan<E> span = new PolynomialSpan<>(ring.ring(), Monomials.descending(ring.ring(), degree));
            // The lower generators come first, so a generator of this degree must be new.
            for (Polynomial<E> f : generators) {
                if (f.degree() == degree) {
                    assertThat(span.add(f)).isTrue();
                } else if (f.degree() < degree) {
                    generated.get(degree - (int) f.degree()).forEach(g -> span.add(f.multiply(g)));
                }
            }
            generated.add(span.basis());
            assertThat(span.dimension())
                    .isEqualTo(fixedDimension(ring, degree))
                    .isEqualTo(ring.dimension(degree).intValueExact());
        }
        assertThat(ring.generatorsUpTo(last - 1).generators().polynomials())
                .isEqualTo(generators.stream().filter(f -> f.degree() < last).toList());
    }

    /** By the rank of all g(m) - m, multiplied out. */
    private static <E> int fixedDimension(InvariantRing<E> invariants, int degree) {
        PolynomialRing<E> ring = invariants.ring();
        List<Monomial> monomials = Monomials.descending(ring, degree);
        List<List<Polynomial<E>>> images = invariants.group().generators().stream()
                .map(g -> g.rows().stream()
                        .map(row -> Substitution.linearForm(ring, row))
                        .toList())
                .toList();
        List<List<E>> moves = monomials.stream()
                .map(ring::monomial)
                .map(m -> images.stream()
                        .map(forms -> m.substitute(ring, forms).subtract(m))
                        .flatMap(move -> monomials.stream().map(move::coefficientOf))
                        .toList())
                .toList();
        return monomials.size() - Matrix.of(ring.field(), moves).rank();
    }

    /** So many Jordan blocks of one size. */
    private static InvariantRing<Integer> jordan(int p, int size, int copies) {
        SmallPrimeField field = new SmallPrimeField(p);
        int n = size * copies;
        return InvariantRing.of(LinearGroup.ofMatrices(
                field, List.of(Matrix.of(field, n, n, (i, j) -> i.equals(j) || (i == j + 1 && i % size > 0) ? 1 : 0))));
    }

    /** A cyclic p-group has the depth of Ellingsrud and Skjelbred's bound. */
    @ParameterizedTest
    @CsvSource({"2, 4, 1, 3", "2, 2, 3, 5", "3, 2, 2, 4"})
    void theDepthIsThatOfTheBettiNumbers(int p, int size, int copies, int depth) {
        InvariantRing<Integer> ring = jordan(p, size, copies);
        SecondaryModule<Integer> module = ring.module(ring.hironaka());

        assertThat(module.depth()).isEqualTo(depth);
        assertThat(module.isCohenMacaulay())
                .isEqualTo(depth == size * copies)
                .isEqualTo(module.linearRelations().isEmpty());
        assertThat(ring.betti().table().ranks())
                .hasSize(ring.generators().degrees().size() - depth + 1);
        StructureChecks.assertPresents(ring, ring.presentation());
    }

    @Test
    void tablesAndRelationsHoldWhenMultipliedOut() {
        for (InvariantRing<?> ring : List.of(
                jordan(2, 4, 1),
                jordan(2, 2, 3),
                StructureChecks.permuting(RationalField.QQ, 4, "(1,2,3,4)"),
                StructureChecks.scaling(RationalField.QQ, 7, 1, 3),
                StructureChecks.scaling(RationalField.QQ, 5, 1, 2, 3))) {
            assertMultiplies(ring);
        }
    }

    private static <E> void assertMultiplies(InvariantRing<E> ring) {
        StructureChecks.assertMultiplies(ring, ring.hironaka());
        if (ring.group().asDiagonal().isPresent()) {
            StructureChecks.assertMultiplies(ring, ring.hironaka(Hironaka.Method.DADE));
        }
    }

    @Test
    void aSearchThatIsCutOffSaysWhetherItIsComplete() {
        List<Supplier<InvariantRing<?>>> rings = List.of(
                () -> jordan(2, 4, 1),
                () -> StructureChecks.scaling(RationalField.QQ, 5, 1, 2, 3),
                () -> StructureChecks.permuting(RationalField.QQ, 4, "(1,2,3,4)"),
                () -> StructureChecks.permuting(RationalField.QQ, 4, "(1,2,3)", "(2,3,4)"),
                () -> StructureChecks.permuting(new SmallPrimeField(2), 4, "(1,2,3)", "(2,3,4)"),
                () -> StructureChecks.permuting(RationalField.QQ, 5, "(1,2,3,4,5)", "(2,3,5,4)"));
        for (Supplier<InvariantRing<?>> ring : rings) {
            List<Integer> degrees = ring.get().generators().degrees();
            for (int top = 0; top < Collections.max(degrees); top++) {
                int bound = top;
                LowGenerators<?> low = ring.get().generatorsUpTo(top);
                assertThat(low.generators().degrees())
                        .isEqualTo(degrees.stream().filter(d -> d <= bound).toList());
                assertThat(low.complete()).isFalse();
            }
            assertThat(ring.get().generatorsUpTo(100).complete()).isTrue();
        }
    }
}
