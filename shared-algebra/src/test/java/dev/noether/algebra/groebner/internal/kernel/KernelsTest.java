package dev.noether.algebra.groebner.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.groebner.internal.kernel.BlockKernel.Term;
import dev.noether.algebra.internal.arithmetic.Modulus;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
    private static final int COLUMNS = 9;
    private static final int ROUNDS = 40;

    /** Every kernel runs on every processor, if slowly. */
    private static List<BlockKernel> kernels(Width width) {
        return width == Width.WHOLE
                ? List.of(new ScalarKernel(width), new VectorKernel())
                : List.of(new ScalarKernel(width), new HalfVectorKernel(), new Avx2Kernel());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 65521, 1073741827, 2147483647})
    void kernelsAloneAndInTurnAccumulateExtremeProductsWithoutOverflow(int prime) {
        for (Width width : Width.values()) {
            for (int spread : new int[] {0, 1}) {
                kernels(width).forEach(kernel -> accumulate(prime, width, spread, List.of(kernel)));
                accumulate(prime, width, spread, kernels(width));
                accumulate(
                        prime, width, spread, List.of(Kernels.of(width).vector().orElseThrow()));
            }
        }
    }

    /** With no spread all four products are the largest possible; with one, the four rows differ. */
    private static void accumulate(int prime, Width width, int spread, List<BlockKernel> inTurn) {
        Modulus modulus = new Modulus(prime);
        int largest = prime / 2;
        int[] cells = IntStream.range(0, COLUMNS).map(BlockKernel::cell).toArray();
        long[] block = new long[BlockKernel.cell(COLUMNS + 4)];
        int[][] rows = new int[4][COLUMNS];
        Term[] terms = new Term[4];
        for (int k = 0; k < 4; k++) {
            int size = largest - spread * k % largest;
            int multipliers = width.place(BlockKernel.cell(COLUMNS + k));
            Arrays.setAll(rows[k], i -> (i % 3 - 1) * size);
            for (int lane = 0; lane < width.lanes; lane++) {
                block[multipliers + lane] = (lane % 3 == 2 ? -1L : 1L) * (largest - (lane + spread * k) % largest);
            }
            terms[k] = new Term().set(Arrays.copyOfRange(rows[k], k % 2, COLUMNS), k % 2, multipliers);
        }
        for (int round = 0; round < ROUNDS; round++) {
            BlockKernel kernel = inTurn.get(round % inTurn.size());
            kernel.addFour(block, cells, 1, COLUMNS, modulus.fold(), terms[0], terms[1], terms[2], terms[3]);
            kernel.addOne(block, cells, 1, COLUMNS, modulus.fold(), terms[1]);
        }
        for (int column = 0; column < COLUMNS; column++) {
            for (int lane = 0; lane < width.lanes; lane++) {
                long expected = 0;
                for (int k : new int[] {0, 1, 2, 3, 1}) {
                    expected += column == 0 ? 0 : rows[k][column] * block[terms[k].multipliers + lane] % prime;
                }
                long sum = block[width.place(cells[column]) + lane];
                assertThat(Math.abs(sum)).isLessThanOrEqualTo(4 * modulus.fold());
                assertThat(modulus.nonNegative(modulus.reduce(sum))).isEqualTo(Math.floorMod(ROUNDS * expected, prime));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 65521, 1073741827, 2147483647})
    void residuesAreBalancedAndInvert(int prime) {
        Modulus modulus = new Modulus(prime);
        new Random(prime).longs(2000).forEach(bits -> {
            long value = bits >> (2 + (bits & 31));
            int residue = modulus.reduce(value);
            assertThat(residue).isBetween(-(prime - 1) / 2, prime / 2);
            assertThat((value - residue) % prime).isZero();
            assertThat(modulus.multiply(residue, modulus.inverse(residue))).isEqualTo(residue == 0 ? 0 : 1);
        });
    }
}
