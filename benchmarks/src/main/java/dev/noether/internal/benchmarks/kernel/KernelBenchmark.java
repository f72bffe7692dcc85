package dev.noether.internal.benchmarks.kernel;

import static dev.noether.algebra.groebner.internal.kernel.BlockKernel.LANES;

import dev.noether.algebra.groebner.internal.kernel.BlockKernel;
import dev.noether.algebra.groebner.internal.kernel.BlockKernel.Term;
import dev.noether.algebra.groebner.internal.kernel.Kernels;
import dev.noether.algebra.groebner.internal.kernel.Width;
import dev.noether.algebra.internal.arithmetic.Modulus;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Modular multiply-adds per nanosecond of the F4 kernel, to set against {@link PeakBenchmark}. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
    private static final int ROWS = 64;
    private static final int ROW_LENGTH = 1000;
    private static final Width WIDTH = Kernels.bestWidth();
    private static final Kernels KERNELS = Kernels.of(WIDTH);
    private static final Modulus MODULUS = new Modulus(Integer.MAX_VALUE);

    @Param({"vector", "scalar"})
    public String kernel = "vector";

    /** A block of the first size fits the second-level cache; one of the second is as in the largest benchmarks. */
    @Param({"4000", "128000"})
    public int columns;

    private final int[][] cells = new int[ROWS][ROW_LENGTH];
    private final Term[] terms = new Term[4];
    private BlockKernel chosen = KERNELS.scalar();
    private long[] block = {};

    @Setup
    public void makeRows() {
        chosen = kernel.equals("vector") ? KERNELS.vector().orElseThrow() : KERNELS.scalar();
        Random random = new Random(1);
        block = new long[BlockKernel.cell(columns + terms.length)];
        for (int at = 0; at < block.length; at++) {
            block[at] = MODULUS.reduce(random.nextInt());
        }
        int stride = columns / ROW_LENGTH;
        for (int[] row : cells) {
            for (int i = 0; i < ROW_LENGTH; i++) {
                row[i] = BlockKernel.cell(i * stride + random.nextInt(stride));
            }
        }
        for (int i = 0; i < terms.length; i++) {
            int[] coefficients = random.ints(ROW_LENGTH).map(MODULUS::reduce).toArray();
            terms[i] = new Term().set(coefficients, 0, WIDTH.place(BlockKernel.cell(columns + i)));
        }
    }

    @Benchmark
    @OperationsPerInvocation(ROWS * ROW_LENGTH * LANES)
    public void oneRow() {
        for (int done = 0; done < LANES; done += WIDTH.lanes) {
            for (int[] row : cells) {
                chosen.addOne(block, row, 0, ROW_LENGTH, MODULUS.fold(), terms[0]);
            }
        }
    }

    @Benchmark
    @OperationsPerInvocation(4 * ROWS * ROW_LENGTH * LANES)
    public void fourRows() {
        for (int done = 0; done < LANES; done += WIDTH.lanes) {
            for (int[] row : cells) {
                chosen.addFour(block, row, 0, ROW_LENGTH, MODULUS.fold(), terms[0], terms[1], terms[2], terms[3]);
            }
        }
    }
}
