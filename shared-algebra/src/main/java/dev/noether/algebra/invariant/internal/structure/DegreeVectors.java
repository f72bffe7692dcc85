package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** The degrees that the Molien series allows for primary invariants, by ascending product and then ascending sum. */
final class DegreeVectors {
    private static final int MAX_TERMS = 4096;

    private final PowerSeries molien;
    private final BigInteger order;
    private final int n;
    private final Progress progress;
    /** The first terms of the Molien series, as far as they fit a long. */
    private final long[] terms;

    private final Deque<List<Integer>> waiting = new ArrayDeque<>();
    private int secondaryCount;

    DegreeVectors(Study<?> study) {
        molien = study.action().series();
        order = study.group().order();
        n = study.ring().variableCount();
        progress = study.progress();
        terms =
                molien
                        .coefficients((int) Math.min(MAX_TERMS, 2L * Collections.max(molien.denominatorDegrees()) + 32))
                        .stream()
                        .takeWhile(c -> c.bitLength() < Long.SIZE)
                        .mapToLong(BigInteger::longValue)
                        .toArray();
    }

    /** The next ascending list of degrees that passes a cheap test and leaves a numerator without negative terms. */
    List<Integer> next(Predicate<List<Integer>> test) {
        while (true) {
            while (!waiting.isEmpty()) {
                List<Integer> degrees = waiting.remove();
                if (test.test(degrees)
                        && molien.numeratorOver(degrees)
                                .filter(DegreeVectors::isPositive)
                                .isPresent()) {
                    return degrees;
                }
            }
            SecondaryInvariants.requireFew(BigInteger.valueOf(++secondaryCount));
            BigInteger product = order.multiply(BigInteger.valueOf(secondaryCount));
            if (product.bitLength() >= Long.SIZE) {
                throw AlgebraException.tooLarge("The product of the primary degrees passes 2^63.");
            }
            List<List<Integer>> found = new ArrayList<>();
            factor(product.longValue(), new ArrayList<>(), terms, found);
            found.sort(Comparator.comparingLong(
                    degrees -> degrees.stream().mapToLong(d -> d).sum()));
            waiting.addAll(found);
        }
    }

    private static boolean isPositive(Polynomial<Rational> numerator) {
        return numerator.coefficients().stream().allMatch(c -> c.signum() > 0);
    }

    /** The series is that of the ring modulo parameters of the chosen degrees, so it has no negative term. */
    private void factor(long rest, List<Integer> chosen, long[] series, List<List<Integer>> found) {
        progress.checkpoint();
        int left = n - chosen.size();
        if (left == 0) {
            found.add(List.copyOf(chosen));
            return;
        }
        long least = chosen.isEmpty() ? 1 : chosen.get(chosen.size() - 1);
        long most = Math.min(Integer.MAX_VALUE, left == 1 ? rest : Math.round(Math.pow((double) rest, 1.0 / left)));
        for (long d = left == 1 ? Math.max(least, rest) : least; d <= most; d++) {
            if (rest % d == 0 && fits(series, (int) d)) {
                long[] quotient = series.clone();
                for (int j = (int) d; j < series.length; j++) {
                    quotient[j] -= series[j - (int) d];
                }
                chosen.add((int) d);
                factor(rest / d, chosen, quotient, found);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private static boolean fits(long[] series, int degree) {
        for (int j = degree; j < series.length; j++) {
            if (series[j] < series[j - degree]) {
                return false;
            }
        }
        return true;
    }
}
