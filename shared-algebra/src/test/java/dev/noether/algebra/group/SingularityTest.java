package dev.noether.algebra.group;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.linear.Matrix;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SingularityTest {
    @Property(tries = 20, seed = "1980")
    void aDiagonalGroupHasTheSameQuotientInSkewCoordinates(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> orders = List.of(List.of(12, 6, 4).get(random.nextInt(3)), 1 + random.nextInt(4));
        List<List<Integer>> weights = orders.stream()
                .map(order -> random.ints(3, 0, order).boxed().toList())
                .toList();
        assertSameInSkewCoordinates(LinearGroup.diagonal(Field.cyclotomic(12), new DiagonalAction(orders, weights)));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6})
    void soHasAPermutationGroup(int degree) {
        TransitiveGroups.ofDegree(degree)
                .forEach(group ->
                        assertSameInSkewCoordinates(LinearGroup.ofPermutations(RationalField.QQ, group.group())));
    }

    private static <E> void assertSameInSkewCoordinates(LinearGroup<E> group) {
        Field<E> field = group.field();
        Matrix<E> skew = Matrix.of(field, group.dimension(), group.dimension(), (i, j) -> field.of(i >= j ? 1 : 0));
        List<Matrix<E>> generators = group.generators().stream()
                .map(g -> skew.times(g).times(skew.inverse()))
                .toList();

        assertThat(LinearGroup.ofMatrices(field, generators).singularity())
                .isPresent()
                .isEqualTo(group.singularity());
    }

    @Test
    void theQuaternionGroupGivesAD4Point() {
        assertD4Point(Field.cyclotomic(4));
    }

    private static <E> void assertD4Point(Field<E> field) {
        Matrix<E> scaling = Matrix.of(
                field, 2, 2, (i, j) -> i.equals(j) ? field.power(field.rootOfUnity(4), 1 + 2L * i) : field.zero());
        LinearGroup<E> group = LinearGroup.ofMatrices(
                field, List.of(scaling, Matrix.ofIntegers(field, new int[] {0, 1}, new int[] {-1, 0})));

        assertThat(group.singularity()).contains(new Singularity(true, true, true, false, List.of(2, 2)));
    }

    /** Too large to list: A6 wr C2 has 3-cycles, and its abelian quotient is the swap of the halves. */
    @Test
    void aLargePermutationGroupIsNotListed() {
        PermutationGroup group =
                PermutationGroup.parse(12, "(1,2,3)", "(2,3,4,5,6)", "(1,7)(2,8)(3,9)(4,10)(5,11)(6,12)");

        assertThat(LinearGroup.ofPermutations(RationalField.QQ, group).singularity())
                .contains(new Singularity(true, false, true, false, List.of(2)));
    }
}
