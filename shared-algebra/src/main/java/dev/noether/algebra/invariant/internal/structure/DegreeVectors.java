package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The degrees over which a Molien series has a numerator without negative terms, by ascending product and then
 * ascending sum. The degrees of primary invariants are among them.
 *
 * <p>Products are searched in one interval after another, with the degrees chosen from the least up. Two facts prune
 * the search: the series times the factors chosen so far has no negative term either, and a pole of order k at the
 * primitive m-th roots of unity needs k degrees that m divides.
 */
public final class DegreeVectors {
    private static final int MAX_TERMS = 4096;
    private static final double ROUNDING = 1e-9;

    /** How many steps on words one step on big integers counts for. */
    private static final int BIG_STEP = 20;

    private final PowerSeries molien;
    private final BigInteger order;
    private final int n;
    private final Progress progress;

    /** A ring that is not Cohen-Macaulay may have negative terms in the numerator. */
    private final boolean signed;
    /** The first terms of the Molien series, as far as they fit a long. */
    private final long[] terms;
    /** The orders m of the roots of unity that are poles, ascending. */
    private final int[] roots;
    /** For a power of a prime p among those m, log p; else 0. */
    private final double[] primeLogs;

    private final int[] poleOrders;
    private final Deque<List<Integer>> waiting = new ArrayDeque<>();
    private BigInteger searched;
    private double stepsLeft;

    private DegreeVectors(
            PowerSeries molien, BigInteger order, int n, boolean signed, double steps, Progress progress) {
        this.molien = molien;
        this.signed = signed;
        this.order = order;
        this.n = n;
        this.progress = progress;
        this.stepsLeft = steps;
        this.searched = order.subtract(BigInteger.ONE);
        int length = (int) Math.min(MAX_TERMS, 2L * Collections.max(molien.denominatorDegrees()) + 32);
        terms = molien.coefficients(signed ? 0 : length).stream()
                .takeWhile(c -> c.bitLength() < Long.SIZE)
                .mapToLong(BigInteger::longValue)
                .toArray();
        Map<Integer, Integer> poles = molien.poleOrders();
        roots = poles.keySet().stream().mapToInt(m -> m).sorted().toArray();
        poleOrders = IntStream.of(roots).map(m -> poles.getOrDefault(m, 0)).toArray();
        primeLogs = IntStream.of(roots).mapToDouble(DegreeVectors::primeLog).toArray();
    }

    DegreeVectors(Study<?> study) {
        this(
                study.action().series(),
                study.group().order(),
                study.ring().variableCount(),
                study.isModular(),
                Double.POSITIVE_INFINITY,
                study.progress());
    }

    /** The series of a group on n variables over the first of its degrees, if so many steps find them. */
    public static Optional<PowerSeries> overLeast(
            PowerSeries molien, BigInteger order, int n, double steps, Progress progress) {
        if (isPlainlyLeast(molien, n)) {
            return Optional.of(molien);
        }
        return new DegreeVectors(molien, order, n, false, steps, progress).nextSeries();
    }

    /** For any series with a pole at 1, as far as so many steps reach. */
    public static DegreeVectors of(PowerSeries series, double steps, Progress progress) {
        return new DegreeVectors(
                series, BigInteger.ONE, series.poleOrders().getOrDefault(1, 0), false, steps, progress);
    }

    /** The series over the next degrees, unless the steps run out. */
    public Optional<PowerSeries> nextSeries() {
        while (stepsLeft > 0) {
            if (waiting.isEmpty()) {
                stepsLeft -= BIG_STEP;
                searchNextInterval();
            } else {
                Optional<PowerSeries> found = positiveOver(waiting.remove());
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** The numerator's value at 1 is the product over the order. It can be 1 only if the reduced numerator is 1. */
    private static boolean isPlainlyLeast(PowerSeries molien, int n) {
        List<Rational> numerator = molien.numerator().coefficients();
        return molien.denominatorDegrees().size() == n
                && numerator.stream().allMatch(Rational.ONE::equals)
                && (numerator.size() == 1
                        || (numerator.size() == 2
                                && molien.reduced().numerator().degree() > 0));
    }

    /** The next ascending list of degrees that also passes a cheap test. */
    List<Integer> next(Predicate<List<Integer>> test) {
        while (true) {
            while (!waiting.isEmpty()) {
                List<Integer> degrees = waiting.remove();
                if (test.test(degrees) && positiveOver(degrees).isPresent()) {
                    return degrees;
                }
            }
            SecondaryInvariants.requireFew(searched.divide(order).add(BigInteger.ONE));
            if (searched.bitLength() >= Long.SIZE) {
                throw AlgebraException.tooLarge("The product of the primary degrees passes 2^63.");
            }
            searchNextInterval();
        }
    }

    private Optional<PowerSeries> positiveOver(List<Integer> degrees) {
        stepsLeft -= (double) BIG_STEP * n * (molien.numerator().degree() + sum(degrees));
        return stepsLeft <= 0
                ? Optional.empty()
                : molien.numeratorOver(degrees)
                        .filter(numerator ->
                                signed || numerator.coefficients().stream().allMatch(c -> c.signum() > 0))
                        .map(numerator -> PowerSeries.of(numerator, degrees));
    }

    private void searchNextInterval() {
        Interval interval = new Interval(searched, searched.add(order.max(searched.shiftRight(3))));
        interval.extend(new ArrayList<>(), 0, terms, poleOrders);
        interval.found.sort(Comparator.comparing(DegreeVectors::product).thenComparingLong(DegreeVectors::sum));
        waiting.addAll(interval.found);
        searched = interval.most;
    }

    /** The products above one number, up to another. Bounds are compared by their logarithms. */
    private final class Interval {
        private final BigInteger above;
        private final BigInteger most;
        private final double logMost;
        private final List<List<Integer>> found = new ArrayList<>();

        Interval(BigInteger above, BigInteger most) {
            this.above = above;
            this.most = most;
            int shift = Math.max(0, most.bitLength() - Long.SIZE);
            this.logMost = Math.log(most.shiftRight(shift).doubleValue()) + shift * Math.log(2) + ROUNDING;
        }

        /** Adds all completions of the chosen degrees, which leave this series with poles of these orders. */
        void extend(List<Integer> chosen, double logProduct, long[] series, int[] poles) {
            progress.checkpoint();
            int left = n - chosen.size();
            if (left == 0) {
                BigInteger product = product(chosen);
                if (product.compareTo(above) > 0 && product.compareTo(most) <= 0) {
                    found.add(List.copyOf(chosen));
                }
                return;
            }
            long step = commonDivisor(poles, left);
            double largest = Math.min(Integer.MAX_VALUE, Math.exp((logMost - logProduct) / left));
            long least = multipleFrom(chosen.isEmpty() ? 1 : chosen.get(chosen.size() - 1), step);
            for (long d = least; d <= largest && stepsLeft > 0; d += step) {
                stepsLeft -= BIG_STEP * (double) (roots.length + left) + series.length;
                int[] rest = without(poles, (int) d);
                double logLonger = logProduct + Math.log((double) d);
                if (logLonger + logOfLeastProduct(rest, left - 1, d) <= logMost && fits(series, (int) d)) {
                    chosen.add((int) d);
                    extend(chosen, logLonger, timesFactor(series, (int) d), rest);
                    chosen.remove(chosen.size() - 1);
                }
            }
        }
    }

    /** What must divide all the degrees that are left; past the range of int where nothing there does. */
    private long commonDivisor(int[] poles, int left) {
        long multiple = 1;
        for (int i = 0; i < roots.length && multiple <= Integer.MAX_VALUE; i++) {
            if (poles[i] == left) {
                multiple = Primes.lcm(multiple, roots[i]);
            }
        }
        return multiple;
    }

    private int[] without(int[] poles, int degree) {
        int[] rest = poles.clone();
        for (int i = 0; i < roots.length; i++) {
            rest[i] -= rest[i] > 0 && degree % roots[i] == 0 ? 1 : 0;
        }
        return rest;
    }

    /** For so many degrees from the least up that cover the poles: by their prime factors, or by their sizes. */
    private double logOfLeastProduct(int[] poles, int count, long least) {
        double byPrimes = 0;
        long[] kthLargest = new long[count + 1];
        for (int i = 0; i < roots.length; i++) {
            byPrimes += poles[i] * primeLogs[i];
            kthLargest[poles[i]] = Math.max(kthLargest[poles[i]], multipleFrom(least, roots[i]));
        }
        double bySizes = 0;
        long degree = least;
        for (int k = count; k > 0; k--) {
            degree = Math.max(degree, kthLargest[k]);
            bySizes += Math.log((double) degree);
        }
        return Math.max(byPrimes, bySizes);
    }

    private static double primeLog(int m) {
        int[] primes = Primes.divisors(m);
        return primes.length == 1 ? Math.log(primes[0]) : 0;
    }

    private static long multipleFrom(long least, long divisor) {
        return (least + divisor - 1) / divisor * divisor;
    }

    private static boolean fits(long[] series, int degree) {
        for (int j = degree; j < series.length; j++) {
            if (series[j] < series[j - degree]) {
                return false;
            }
        }
        return true;
    }

    private static long[] timesFactor(long[] series, int degree) {
        long[] product = series.clone();
        for (int j = degree; j < series.length; j++) {
            product[j] -= series[j - degree];
        }
        return product;
    }

    static BigInteger product(List<Integer> degrees) {
        return degrees.stream().map(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    private static long sum(List<Integer> degrees) {
        return degrees.stream().mapToLong(d -> d).sum();
    }
}
