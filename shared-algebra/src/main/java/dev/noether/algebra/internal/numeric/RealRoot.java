package dev.noether.algebra.internal.numeric;

import dev.noether.algebra.Progress;
import java.math.BigInteger;
import java.util.function.IntFunction;

/**
 * An irrational real root, held between two positive numbers at which the polynomial has opposite signs. The interval
 * narrows by quadratic interval refinement (Abbott 2014). For one thread at a time.
 */
public final class RealRoot {
    private static final int SPARE_BITS = 16;

    private final BigInteger[] f;
    private final boolean reflected;
    private final IntFunction<Ball> lowerEnd;
    private final IntFunction<Ball> upperEnd;
    private final Progress progress;
    private Sample low = new Sample(Ball.ZERO, Ball.ZERO);
    private Sample high = low;

    /** How many bits the secant is trusted for. */
    private int stride = 2;

    /** How many bits cancelled in the latest evaluation. */
    private int cancelled = Long.SIZE;

    private record Sample(Ball x, Ball value) {
        int sign() {
            return value.re().signum();
        }
    }

    /**
     * The ends lie inside an isolating interval, and come closer to its own with more bits.
     *
     * @param reflected whether the root that is meant is the negative of that of f
     */
    RealRoot(
            BigInteger[] f,
            boolean reflected,
            IntFunction<Ball> lowerEnd,
            IntFunction<Ball> upperEnd,
            Progress progress) {
        this.f = f;
        this.reflected = reflected;
        this.lowerEnd = lowerEnd;
        this.upperEnd = upperEnd;
        this.progress = progress;
    }

    /** A ball around the root, with at least this accuracy. */
    public Ball enclosure(int bits) {
        for (int places = SPARE_BITS; low.sign() == high.sign(); places *= 2) {
            low = sample(lowerEnd.apply(places), SPARE_BITS);
            high = sample(upperEnd.apply(places), SPARE_BITS);
        }
        while (!interval().isAccurate(bits)) {
            double least = low.x().logSize();
            double most = high.x().logSize();
            if (most - least > 3) {
                cut(Ball.exactly(BigInteger.ONE, (int) Math.round((least + most) / 2)), SPARE_BITS);
            } else {
                narrow((int) (bits - interval().accuracy()) + 2);
            }
        }
        Ball ball = interval().round(bits + SPARE_BITS);
        return reflected ? ball.negate() : ball;
    }

    private Ball interval() {
        return low.x().within(width().logBound());
    }

    private Ball width() {
        return high.x().subtract(low.x());
    }

    /** Cuts the interval into 2^step cells, and tries the one that the secant points to. */
    private void narrow(int missing) {
        int step = Math.min(stride, missing);
        low = sharpened(low, step);
        high = sharpened(high, step);
        Ball width = width();
        Ball fraction =
                low.value().centre().divide(low.value().subtract(high.value()).centre(), step + SPARE_BITS);
        BigInteger nearest = fraction.re()
                .shiftLeft(fraction.exponent() + step + 1)
                .add(BigInteger.ONE)
                .shiftRight(1);
        BigInteger cells =
                nearest.max(BigInteger.ONE).min(BigInteger.ONE.shiftLeft(step).subtract(BigInteger.ONE));
        Ball guess = low.x().add(Ball.exactly(width.re().multiply(cells), width.exponent() - step));
        int bits = Math.min(stride + step, missing - step) + SPARE_BITS;
        cancelled += step;
        boolean above = cut(guess, bits);
        Ball neighbour = above ? guess.add(width.shift(-step)) : guess.subtract(width.shift(-step));
        boolean caught = neighbour.mayEqual((above ? high : low).x()) || cut(neighbour, bits) != above;
        stride = caught ? stride + step : Math.max(1, step / 2);
    }

    private Sample sharpened(Sample end, int step) {
        return end.value().isAccurate(step + 2) ? end : sample(end.x(), step + SPARE_BITS);
    }

    /** Moves an end to a point between them, and tells whether the root is above it. */
    private boolean cut(Ball x, int bits) {
        Sample middle = sample(x, bits);
        boolean above = middle.sign() == low.sign();
        low = above ? middle : low;
        high = above ? high : middle;
        return above;
    }

    /** The value is never zero, so enough precision gives it any accuracy. */
    private Sample sample(Ball x, int bits) {
        for (int precision = cancelled + bits + SPARE_BITS; ; precision = Math.multiplyExact(precision, 2)) {
            progress.checkpoint();
            Ball value = Horner.evaluate(f, x, precision);
            if (value.isAccurate(bits / 2 + 1)) {
                cancelled = (int) Math.max(0, precision - value.accuracy());
                return new Sample(x, value);
            }
        }
    }
}
