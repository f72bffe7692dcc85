package dev.noether.algebra.internal.numeric;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The roots of a squarefree integer polynomial that are not real, by the iteration of Ehrlich (1967) and Aberth (1973) from
 * Bini's starting points (1996). A disc of radius n |f/f'| holds a root, so disjoint discs above the axis, as many as there are
 * roots, hold one each.
 */
public final class ComplexRoots {
    private static final int ROUGH_BITS = 48;
    private static final int USEFUL_BITS = 12;

    /** Keeps the starting points off the axes, where an iteration could stay. */
    private static final double TWIST = 0.7;

    private final BigInteger[] f;
    private final BigInteger[] derivative;
    private final int realCount;
    private final Progress progress;
    private List<Estimate> estimates;

    /** A ball that holds some root, and the precision with which the polynomial is evaluated at its centre. */
    private record Estimate(Ball ball, int precision) {}

    /** For a polynomial with so many real roots, of which zero is none. */
    public ComplexRoots(BigInteger[] f, int realCount, Progress progress) {
        this.f = f;
        this.realCount = realCount;
        this.progress = progress;
        derivative = IntegerPolynomials.derivative(f);
        estimates = startingPoints();
    }

    /** A ball of at least this accuracy around each root above the real axis. */
    public List<Ball> aboveAxis(int bits) {
        for (int target = bits; realCount < f.length - 1; target = Math.multiplyExact(target, 2)) {
            converge(target);
            List<Ball> balls = estimates.stream().map(Estimate::ball).toList();
            List<Ball> above = balls.stream()
                    .filter(z -> z.im().signum() > 0 && !z.imaginaryPart().mayBeZero())
                    .toList();
            if (2 * above.size() + realCount == balls.size() && areDisjoint(above)) {
                return above;
            }
        }
        return List.of();
    }

    private static boolean areDisjoint(List<Ball> balls) {
        return IntStream.range(0, balls.size())
                .allMatch(i -> balls.subList(0, i).stream().noneMatch(balls.get(i)::mayEqual));
    }

    private void converge(int bits) {
        while (!estimates.stream().allMatch(estimate -> estimate.ball().isAccurate(bits))) {
            estimates = Workers.map(progress.threads(), estimates.size(), i -> improved(estimates.get(i), bits));
        }
    }

    private Estimate improved(Estimate estimate, int bits) {
        if (estimate.ball().isAccurate(bits)) {
            return estimate;
        }
        Ball z = estimate.ball().centre();
        for (int precision = estimate.precision(); ; precision += precision / 2) {
            progress.checkpoint();
            Ball newton = Horner.evaluate(f, z, precision).divide(Horner.evaluate(derivative, z, precision), precision);
            Ball disc = z.within(newton.logBound() + Bounds.of(f.length));
            if (disc.isAccurate(bits)) {
                return new Estimate(disc, precision);
            }
            if (newton.isAccurate(USEFUL_BITS)) {
                return new Estimate(moved(z, newton.centre()).within(Double.POSITIVE_INFINITY), precision);
            }
            if (precision > 4L * estimate.precision()) {
                // The derivative may vanish here.
                return new Estimate(z.add(z.shift(-precision)).within(Double.POSITIVE_INFINITY), precision);
            }
        }
    }

    /** By Newton's step for f divided by the linear factors of the other estimates. */
    private Ball moved(Ball z, Ball newton) {
        Ball repulsion = Ball.of(BigInteger.ONE);
        for (Estimate other : estimates) {
            Ball term = newton.divide(z.subtract(other.ball().centre()), ROUGH_BITS);
            repulsion = repulsion.subtract(term.centre());
        }
        int bits = 2 * (int) Math.max(0, z.logSize() - newton.logSize()) + ROUGH_BITS;
        Ball step = repulsion.mayBeZero() ? newton : newton.divide(repulsion, bits);
        Ball next = z.subtract(step).centre().round(bits);
        return next.centre().mayBeZero() ? z.shift(-1) : next;
    }

    /** On circles whose radii are the slopes of the upper convex hull of the coefficients' logarithms. */
    private List<Estimate> startingPoints() {
        double[] logs = Arrays.stream(f).mapToDouble(a -> Ball.of(a).logSize()).toArray();
        List<Estimate> points = new ArrayList<>();
        while (points.size() < f.length - 1) {
            int from = points.size();
            int to = from + 1;
            for (int k = to; k < f.length; k++) {
                to = (logs[k] - logs[from]) / (k - from) >= (logs[to] - logs[from]) / (to - from) ? k : to;
            }
            for (int k = from; k < to; k++) {
                double angle = 2 * Math.PI * (k - from) / (to - from) + TWIST * (from + 1);
                points.add(new Estimate(polar((logs[from] - logs[to]) / (to - from), angle), 2 * ROUGH_BITS));
            }
        }
        return points;
    }

    private static Ball polar(double logSize, double angle) {
        int exponent = (int) Math.floor(logSize) - ROUGH_BITS;
        double size = StrictMath.pow(2, logSize - exponent);
        return new Ball(
                BigInteger.valueOf((long) (size * StrictMath.cos(angle))),
                BigInteger.valueOf((long) (size * StrictMath.sin(angle))),
                exponent,
                Double.POSITIVE_INFINITY);
    }
}
