package dev.noether.internal.benchmarks.kernel;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The machine's fused multiply-adds of doubles per nanosecond: independent vectors in registers, and no memory. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class PeakBenchmark {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = SPECIES.length();
    private static final int CHAINS = 12;
    private static final int OPERATIONS = CHAINS << 16;

    private final double[] values = new Random(1).doubles((CHAINS + 1L) * WIDTH).toArray();
    private final double[] sums = new double[2 * WIDTH];

    @Benchmark
    @OperationsPerInvocation(OPERATIONS)
    public void multiplyAdd() {
        DoubleVector x = DoubleVector.fromArray(SPECIES, values, CHAINS * WIDTH);
        DoubleVector a = DoubleVector.fromArray(SPECIES, values, 0);
        DoubleVector b = DoubleVector.fromArray(SPECIES, values, WIDTH);
        DoubleVector c = DoubleVector.fromArray(SPECIES, values, 2 * WIDTH);
        DoubleVector d = DoubleVector.fromArray(SPECIES, values, 3 * WIDTH);
        DoubleVector e = DoubleVector.fromArray(SPECIES, values, 4 * WIDTH);
        DoubleVector f = DoubleVector.fromArray(SPECIES, values, 5 * WIDTH);
        DoubleVector g = DoubleVector.fromArray(SPECIES, values, 6 * WIDTH);
        DoubleVector h = DoubleVector.fromArray(SPECIES, values, 7 * WIDTH);
        DoubleVector i = DoubleVector.fromArray(SPECIES, values, 8 * WIDTH);
        DoubleVector j = DoubleVector.fromArray(SPECIES, values, 9 * WIDTH);
        DoubleVector k = DoubleVector.fromArray(SPECIES, values, 10 * WIDTH);
        DoubleVector l = DoubleVector.fromArray(SPECIES, values, 11 * WIDTH);
        for (int done = 0; done < OPERATIONS; done += CHAINS * WIDTH) {
            a = a.fma(x, x);
            b = b.fma(x, x);
            c = c.fma(x, x);
            d = d.fma(x, x);
            e = e.fma(x, x);
            f = f.fma(x, x);
            g = g.fma(x, x);
            h = h.fma(x, x);
            i = i.fma(x, x);
            j = j.fma(x, x);
            k = k.fma(x, x);
            l = l.fma(x, x);
        }
        a.add(b).add(c).add(d).add(e).add(f).intoArray(sums, 0);
        g.add(h).add(i).add(j).add(k).add(l).intoArray(sums, WIDTH);
    }
}
