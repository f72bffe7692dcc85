package dev.noether.algebra.invariant.internal.classical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.group.ClassicalGroup;
import dev.noether.algebra.group.ClassicalGroup.Family;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.invariant.internal.weights.Eigenvalue;
import dev.noether.algebra.invariant.internal.weights.Grid;
import dev.noether.algebra.invariant.internal.weights.GridSum;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoppingProofsTest {
    private final Progress progress = Progress.NONE;

    @ParameterizedTest
    @CsvSource({
        "GL, 2, 0, 0, 3",
        "SL, 2, 1, 2, 1",
        "SL, 3, 0, 4, 0",
        "SO, 3, 1, 2, 0",
        "O, 3, 0, 0, 1",
        "O, 4, 1, 1, 0",
        "SO, 4, 1, 0, 0",
        "O, 2, 2, 1, 0"
    })
    void theClassicalBoundAndTheDecompositionAgree(Family family, int n, int quadrics, int vectors, int operators) {
        ClassicalGroup group = new ClassicalGroup(family, n, Collections.nCopies(quadrics, 2), vectors, operators);
        Space space = new Space(group);
        Dimensions dimensions = new Dimensions(space, progress);
        PowerSeries series =
                dimensions.series(dimensions.poles(1_000).orElseThrow(), 1e9).orElseThrow();
        MultigradedSearch proved = new MultigradedSearch(space, dimensions, progress);
        MultigradedSearch bounded = new MultigradedSearch(space, dimensions, progress);
        assertThat(FreeModuleProof.find(proved, series, Integer.MAX_VALUE, progress))
                .isTrue();
        bounded.extendTo(ClassicalBound.of(group).orElseThrow());
        assertThat(proved.generators()).isEqualTo(bounded.generators());
    }

    @Test
    void aReducibleCharacteristicPolynomialProvesNothing() {
        SmallPrimeField field = new SmallPrimeField(Integer.MAX_VALUE);
        for (int exponent = 1; exponent <= 2; exponent++) {
            MultiplicationMatrix root = new MultiplicationMatrix(field, 2, 1);
            root.add(List.of(0), List.of(new MultiplicationMatrix.Multiple(Monomial.of(0), 1)), new int[] {1});
            root.add(List.of(1), List.of(new MultiplicationMatrix.Multiple(Monomial.of(exponent), 0)), new int[] {1});
            assertThat(root.isIrreducible(progress)).isEqualTo(exponent == 1);
        }
    }

    @Test
    void anotherProcessCanRepeatAProjectionAndASum() {
        Space space = new Space(ClassicalGroup.onForms(Family.SL, 3, 3));
        Projection projection = Projection.all(space, Monomial.of(4), progress).get(0);
        Encoder out = new Encoder();
        projection.write(out);
        assertThat(Projection.read(new Decoder(out.toBytes())).modulo(65_537, progress))
                .isEqualTo(projection.modulo(65_537, progress));

        List<List<Eigenvalue>> summands = space.eigenvalues(space.diagonal(true));
        GridSum sum = new GridSum(
                new Grid(Grid.Symmetry.PERMUTES, List.of(5, 5)), summands.get(0), summands, List.of(Monomial.of(4)));
        out = new Encoder();
        sum.write(out);
        assertThat(GridSum.read(new Decoder(out.toBytes()))).isEqualTo(sum);
    }
}
