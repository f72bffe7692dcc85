package dev.noether.algebra.groebner.internal.solve;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.internal.factoring.CommonFactor;
import dev.noether.algebra.internal.numeric.Ball;
import dev.noether.algebra.internal.numeric.ComplexRoots;
import dev.noether.algebra.internal.numeric.Horner;
import dev.noether.algebra.internal.numeric.RealRoots;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The coordinates of the solutions of a parametrisation over the integers, as balls. What is zero is exactly zero. */
public final class Approximation {
    private static final int MOST_DIGITS = 10_000;
    private static final int SPARE_BITS = 40;

    private final BigInteger[] denominator;
    private final List<Coordinate> coordinates;
    private final List<IntFunction<Ball>> realRoots = new ArrayList<>();
    private final BigInteger[] irrational;
    private final int irrationalRealCount;
    private final IntUnaryOperator valuesAndNegatives;
    private final Progress progress;

    /** At each root of the eliminant, exactly one of the two polynomials vanishes. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Coordinate(BigInteger[] numerator, BigInteger[] cofactor) {}

    Approximation(
            BigInteger[] eliminant,
            BigInteger[] denominator,
            List<BigInteger[]> numerators,
            List<Rational> rationalRoots,
            IntUnaryOperator valuesAndNegatives,
            Progress progress) {
        this.denominator = denominator;
        this.valuesAndNegatives = valuesAndNegatives;
        this.progress = progress;
        progress.report("isolating the real solutions");
        coordinates = Workers.map(progress.threads(), numerators.size(), i -> coordinate(eliminant, numerators.get(i)));
        BigInteger[] rest = eliminant;
        for (Rational root : rationalRoots) {
            rest = Objects.requireNonNull(IntegerPolynomials.divide(
                    rest, new BigInteger[] {root.numerator().negate(), root.denominator()}));
            realRoots.add(bits -> root.signum() == 0
                    ? Ball.ZERO
                    : Ball.of(root.numerator()).divide(Ball.of(root.denominator()), bits));
        }
        irrational = rest;
        RealRoots.of(irrational, progress).forEach(root -> realRoots.add(root::enclosure));
        irrationalRealCount = realRoots.size() - rationalRoots.size();
    }

    /** The accuracy that costs less than a hundredth of a unit in the last of so many digits; rounding costs half of one. */
    public static int bitsFor(int digits) {
        if (digits < 1 || digits > MOST_DIGITS) {
            throw new AlgebraException(
                    digits < 1 ? Fault.INVALID_INPUT : Fault.TOO_LARGE,
                    "Ask for 1 to " + MOST_DIGITS + " digits, not " + digits + ".");
        }
        return 10 * digits / 3 + 10;
    }

    private Coordinate coordinate(BigInteger[] eliminant, BigInteger[] numerator) {
        BigInteger[] common =
                numerator.length == 0 ? eliminant : CommonFactor.of(eliminant, numerator, progress.quiet());
        return new Coordinate(
                numerator,
                common.length == 1
                        ? new BigInteger[0]
                        : Objects.requireNonNull(IntegerPolynomials.divide(eliminant, common)));
    }

    /** The real solutions, with this accuracy in each coordinate. */
    public List<List<Ball>> real(int bits) {
        return Workers.map(progress.threads(), realRoots.size(), i -> {
            IntFunction<Ball> root = realRoots.get(i);
            for (int precision = bits + 2 * SPARE_BITS; ; ) {
                Ball t = root.apply(precision);
                Ball scale = Horner.evaluate(denominator, t, precision);
                Optional<List<Ball>> point =
                        scale.isAccurate(bits + SPARE_BITS / 2) ? at(t, scale, precision, bits) : Optional.empty();
                if (point.isPresent()) {
                    return point.get();
                }
                boolean cancellationIsKnown = scale.isAccurate(1) && !scale.isAccurate(bits + SPARE_BITS / 2);
                precision = Math.addExact(
                        precision, cancellationIsKnown ? bits + SPARE_BITS - (int) scale.accuracy() : precision / 2);
            }
        });
    }

    /** Nothing if the precision does not suffice. */
    private Optional<List<Ball>> at(Ball t, Ball scale, int precision, int bits) {
        List<Ball> point = new ArrayList<>();
        for (Coordinate coordinate : coordinates) {
            progress.checkpoint();
            Ball value = Horner.evaluate(coordinate.numerator(), t, precision).divide(scale, precision);
            if (value.isAccurate(bits)) {
                point.add(value);
            } else if (value.mayBeZero()
                    && !Horner.evaluate(coordinate.cofactor(), t, precision).mayBeZero()) {
                point.add(Ball.ZERO);
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(point);
    }

    /** All solutions, the real ones first. A coordinate is its real and its imaginary part, each with this accuracy. */
    public List<List<List<Ball>>> complex(int bits) {
        progress.report("finding the complex solutions");
        ComplexRoots roots = new ComplexRoots(irrational, irrationalRealCount, progress);
        Map<Integer, Integer> distinct = new HashMap<>();
        for (int precision = bits + SPARE_BITS; ; precision = Math.multiplyExact(precision, 2)) {
            Optional<List<List<Ball>>> points = points(roots.aboveAxis(precision), precision, bits);
            if (points.isPresent()
                    && IntStream.range(0, coordinates.size())
                            .allMatch(v -> areSettled(
                                    points.get().stream()
                                            .map(point -> point.get(v))
                                            .toList(),
                                    bits,
                                    () -> distinct.computeIfAbsent(v, valuesAndNegatives::applyAsInt)))) {
                return points.get().stream()
                        .map(point -> point.stream().map(Approximation::parts).toList())
                        .toList();
            }
        }
    }

    private Optional<List<List<Ball>>> points(List<Ball> aboveAxis, int precision, int bits) {
        List<Optional<List<Ball>>> above = Workers.map(
                progress.threads(),
                aboveAxis.size(),
                i -> at(aboveAxis.get(i), Horner.evaluate(denominator, aboveAxis.get(i), precision), precision, bits));
        if (above.contains(Optional.<List<Ball>>empty())) {
            return Optional.empty();
        }
        List<List<Ball>> points = new ArrayList<>(real(precision));
        above.stream()
                .map(Optional::orElseThrow)
                .forEach(point -> points.addAll(
                        List.of(point.stream().map(Ball::conjugate).toList(), point)));
        return Optional.of(points);
    }

    /**
     * Whether each part of a variable's values is accurate or surely zero. A part is zero where the value equals its conjugate
     * or the negative of that. Balls that meet do show this, once they fall into as many clusters as there are numbers.
     */
    private boolean areSettled(List<Ball> values, int bits, Supplier<Integer> distinct) {
        List<Ball> doubtful = values.stream()
                .skip(realRoots.size())
                .filter(value -> !value.equals(Ball.ZERO))
                .flatMap(value -> Stream.of(value.realPart(), value.imaginaryPart()))
                .filter(part -> !part.isAccurate(bits))
                .toList();
        return doubtful.isEmpty()
                || (doubtful.stream().allMatch(Ball::mayBeZero)
                        && clusters(values.stream()
                                        .flatMap(value -> Stream.of(value, value.negate()))
                                        .toList())
                                >= distinct.get());
    }

    private int clusters(List<Ball> balls) {
        List<Ball> rest = new ArrayList<>(balls);
        int count = 0;
        for (; !rest.isEmpty(); count++) {
            Deque<Ball> reached = new ArrayDeque<>(List.of(rest.remove(rest.size() - 1)));
            while (!reached.isEmpty()) {
                progress.checkpoint();
                Map<Boolean, List<Ball>> meeting =
                        rest.stream().collect(Collectors.partitioningBy(reached.pop()::mayEqual));
                reached.addAll(meeting.getOrDefault(true, List.of()));
                rest = new ArrayList<>(meeting.getOrDefault(false, List.of()));
            }
        }
        return count;
    }

    private static List<Ball> parts(Ball value) {
        return Stream.of(value.realPart(), value.imaginaryPart())
                .map(part -> part.mayBeZero() ? Ball.ZERO : part)
                .toList();
    }
}
