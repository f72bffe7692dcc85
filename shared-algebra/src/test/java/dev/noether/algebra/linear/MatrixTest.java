package dev.noether.algebra.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.field.SmallPrimeField;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MatrixTest {
    private static final List<Field<?>> FIELDS = List.of(
            RationalField.QQ,
            Field.cyclotomic(5),
            new SmallPrimeField(2),
            new SmallPrimeField(Integer.MAX_VALUE),
            Field.modulo(BigInteger.TWO.pow(89).subtract(BigInteger.ONE)));

    @Property(tries = 25, seed = "1")
    void theKernelIsAnnihilatedReducedAndComplementsTheRank(@ForAll long seed) {
        FIELDS.forEach(field -> checkKernel(field, new Random(seed)));
    }

    private static <E> void checkKernel(Field<E> field, Random random) {
        Matrix<E> a = random(field, 5, 3, random).times(random(field, 3, 6, random));
        Matrix<E> kernel = Matrix.of(field, a.kernel());
        assertThat(a.times(kernel.transpose()).rank()).isZero();
        assertThat(kernel.reducedEchelon()).isEqualTo(kernel);
        assertThat(kernel.rowCount()).isEqualTo(6 - a.transpose().rank());
    }

    @Property(tries = 25, seed = "2")
    void aMatrixIsAZeroOfItsCharacteristicPolynomialWhoseConstantTellsInvertibility(@ForAll long seed) {
        FIELDS.forEach(field -> checkSquare(field, new Random(seed)));
    }

    private static <E> void checkSquare(Field<E> field, Random random) {
        Matrix<E> a = random(field, 4, 4, random);
        List<E> f = a.characteristicPolynomial();
        List<List<E>> powers = IntStream.rangeClosed(0, 4)
                .mapToObj(k -> a.power(k).rows().stream().flatMap(List::stream).toList())
                .toList();
        assertThat(Matrix.of(field, powers).combineRows(f)).allMatch(field::isZero);
        assertThat(f.get(4)).isEqualTo(field.one());
        if (field.isZero(f.get(0))) {
            assertThatThrownBy(a::inverse).isInstanceOf(ArithmeticException.class);
        } else {
            assertThat(a.times(a.inverse())).isEqualTo(Matrix.identity(field, 4));
        }
    }

    private static <E> Matrix<E> random(Field<E> field, int rows, int columns, Random random) {
        E root = field.hasRootOfUnity(5) ? field.rootOfUnity(5) : field.one();
        return Matrix.of(
                field,
                rows,
                columns,
                (i, j) -> field.multiply(field.of(random.nextInt(5) - 2L), field.power(root, random.nextInt(5))));
    }
}
