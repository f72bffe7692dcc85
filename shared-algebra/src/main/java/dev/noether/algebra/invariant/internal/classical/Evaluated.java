package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.invariant.internal.Invariant;
import dev.noether.algebra.invariant.internal.Sample;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.Arrays;

/** A polynomial modulo a prime that keeps its values at the first points of one sample, as that grows. */
final class Evaluated implements Invariant<Integer> {
    private static final int POINTS_AT_ONCE = 256;

    private final Polynomial<Integer> polynomial;
    private final Progress progress;
    private int[] values = {};

    Evaluated(Polynomial<Integer> polynomial, Progress progress) {
        this.polynomial = polynomial;
        this.progress = progress;
    }

    @Override
    public Polynomial<Integer> polynomial() {
        return polynomial;
    }

    @Override
    public int[] values(Sample<Integer> sample) {
        int known = values.length;
        if (known < sample.size()) {
            values = Arrays.copyOf(values, sample.size());
            Workers.runRanges(progress.threads(), values.length - known, POINTS_AT_ONCE, (from, to) -> {
                progress.checkpoint();
                System.arraycopy(
                        sample.range(known + from, known + to).values(polynomial), 0, values, known + from, to - from);
            });
        }
        return Arrays.copyOf(values, sample.size());
    }
}
