package dev.noether.algebra.invariant.internal.generators;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.CyclotomicField;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.internal.checkpoint.Checkpoints;
import dev.noether.algebra.invariant.InvariantRing;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FinishedDegreesTest {
    private record Memory(Map<String, byte[]> steps, List<String> written)
            implements Checkpoints.Provider, Checkpoints {
        Memory() {
            this(new LinkedHashMap<>(), new ArrayList<>());
        }

        @Override
        public void report(String news) {}

        @Override
        public Checkpoints checkpoints() {
            return this;
        }

        @Override
        public List<String> names(List<String> prefixes) {
            return List.copyOf(steps.keySet());
        }

        @Override
        public Optional<byte[]> find(String name) {
            return Optional.ofNullable(steps.get(name));
        }

        @Override
        public void keep(String name, byte[] step) {
            steps.put(name, step);
            written.add(name);
        }
    }

    /** By values, by normal forms over a field too small for values, and with dense cyclotomic generators. */
    static Stream<LinearGroup<?>> groups() {
        return Stream.of(
                LinearGroup.ofPermutations(RationalField.QQ, PermutationGroup.dihedral(6)),
                LinearGroup.ofPermutations(Field.modulo(BigInteger.valueOf(7)), PermutationGroup.dihedral(5)),
                skewedBinaryDihedral(new CyclotomicField(8)));
    }

    private static <E> LinearGroup<E> skewedBinaryDihedral(Field<E> field) {
        E root = field.rootOfUnity(8);
        Matrix<E> turn = Matrix.of(field, 2, 2, (i, j) -> i.equals(j) ? field.power(root, 1 - 2 * i) : field.zero());
        Matrix<E> flip = Matrix.ofIntegers(field, new int[] {0, 1}, new int[] {-1, 0});
        Matrix<E> change = Matrix.of(field, 2, 2, (i, j) -> i < j ? root : field.of(3L * j + 1));
        return LinearGroup.ofMatrices(
                field,
                Stream.of(turn, flip)
                        .map(g -> change.times(g).times(change.inverse()))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("groups")
    void aSearchThatResumesAfterAnyDegreeRepeatsNoneAndEndsTheSame(LinearGroup<?> group) {
        Memory whole = new Memory();
        Object expected = generators(group, Progress.NONE);
        assertThat(generators(group, whole)).isEqualTo(expected);
        List<String> degrees = whole.written();
        assertThat(degrees).hasSizeGreaterThan(2);

        for (int finished = 1; finished <= degrees.size(); finished++) {
            Memory interrupted = new Memory();
            degrees.subList(0, finished)
                    .forEach(name -> interrupted.steps().put(name, whole.steps().get(name)));

            assertThat(generators(group, interrupted)).isEqualTo(expected);
            assertThat(interrupted.written()).isEqualTo(degrees.subList(finished, degrees.size()));
            assertThat(interrupted.steps()).usingRecursiveComparison().isEqualTo(whole.steps());
        }
    }

    private static <E> Object generators(LinearGroup<E> group, Progress progress) {
        return InvariantRing.of(group, PolynomialRing.numbered(group.field(), "x", group.dimension()), progress)
                .generators();
    }
}
