package dev.noether.algebra.invariant.internal.torus;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.Torus;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.internal.lattice.IntegerKernel;
import dev.noether.algebra.invariant.internal.reductive.ReductiveAction;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The minimal monomials of weight zero, by Pottier's algorithm (1996): the basis of one monoid is cut by the next
 * equation. Sums of an element on each side of it are kept, by ascending degree, unless an element of their side lies
 * below them and no further from it. A congruence is an equation with one more variable.
 */
final class HilbertBasis {
    private static final int MAX_EXPONENTS = 20_000_000;

    /** The search for a reducer takes about a step for each degree that occurs. */
    private static final long MAX_ELEMENTS_TIMES_DEGREES = 100_000_000;

    private static final int FEWEST_SUMS_TO_SHARE = 10_000;
    private static final int MOST_SUMS_AT_ONCE = 200_000;

    private final int n;
    private final long maxDegree;
    private final Progress progress;

    /** With a last entry for the variable of a congruence. */
    private List<int[]> basis = new ArrayList<>();

    private boolean whole = true;

    /** Finds the elements up to a degree. */
    HilbertBasis(Torus torus, long maxDegree, Progress progress) {
        this.n = torus.dimension();
        this.maxDegree = maxDegree;
        this.progress = progress;
        try {
            imposeCircles(torus.weights());
            torus.finitePart().ifPresent(this::imposeCongruences);
        } catch (ArithmeticException overflow) {
            throw AlgebraException.tooLarge("An exponent of a generator passes the limit of 2^31 - 1.");
        }
    }

    /** By ascending degree, and descending in grevlex within a degree. */
    List<Monomial> monomials() {
        return basis.stream()
                .map(vector -> Monomial.of(Arrays.copyOf(vector, n)))
                .sorted(Comparator.<Monomial>comparingLong(Monomial::degree)
                        .thenComparing(MonomialOrder.GREVLEX.reversed()))
                .toList();
    }

    /** Whether nothing was left out for its degree. */
    boolean isWhole() {
        return whole;
    }

    private void imposeCircles(List<List<Integer>> weights) {
        if (n <= weights.size() + 1) {
            List<BigInteger[]> kernel = IntegerKernel.reducedBasis(
                    weights.stream()
                            .map(row -> row.stream().map(BigInteger::valueOf).toList())
                            .toList(),
                    n,
                    progress);
            if (kernel.size() <= 1) {
                kernel.forEach(this::addIfOfOneSign);
                return;
            }
        }
        IntStream.range(0, n)
                .forEach(v -> basis.add(Monomial.ofVariable(n + 1, v, 1).exponents()));
        List<List<Integer>> open = new ArrayList<>(weights);
        while (!open.isEmpty()) {
            List<Integer> next = Collections.min(open, Comparator.comparingDouble(this::difficulty));
            open.remove(next);
            basis = new Cut(next, 0).zeros();
            progress.report(basis.size() + " monomials generate; " + open.size() + " circles to go");
        }
    }

    private void addIfOfOneSign(BigInteger[] vector) {
        if (Stream.of(vector).allMatch(e -> e.signum() >= 0)
                || Stream.of(vector).allMatch(e -> e.signum() <= 0)) {
            int[] exponents = Arrays.copyOf(
                    Stream.of(vector).mapToInt(e -> e.abs().intValueExact()).toArray(), n + 1);
            whole = degree(exponents) <= maxDegree;
            basis.addAll(whole ? List.of(exponents) : List.of());
        }
    }

    /** The product of the total weights on the two sides. */
    private double difficulty(List<Integer> row) {
        double[] sides = new double[2];
        for (int[] vector : basis) {
            long weight = weight(row, vector);
            sides[weight > 0 ? 0 : 1] += Math.abs((double) weight);
        }
        return sides[0] * sides[1];
    }

    private void imposeCongruences(DiagonalAction action) {
        for (int i = 0; i < action.orders().size(); i++) {
            basis = new Cut(action.weights().get(i), action.orders().get(i)).zeros();
            basis.forEach(vector -> vector[n] = 0);
        }
    }

    private long weight(List<Integer> row, int[] vector) {
        long sum = 0;
        for (int v = 0; v < n; v++) {
            sum = Math.addExact(sum, (long) row.get(v) * vector[v]);
        }
        return sum;
    }

    private long degree(int[] vector) {
        return Arrays.stream(vector, 0, n).asLongStream().sum();
    }

    /** The parent is the size of the weight of its summand on its own side, if it is a sum. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Element(int[] vector, long weight, long parent) {
        /** Else the parent plus the other lies on the side of the rest of the sum (Bruns and Ichim 2010). */
        boolean mayBeAddedTo(Element other) {
            return parent > Math.abs(other.weight);
        }
    }

    /** The elements of one sign by degree, and an index of them and of those of weight zero. */
    private record Side(NavigableMap<Long, List<Element>> byDegree, Reducers reducers) {
        Side() {
            this(new TreeMap<>(), new Reducers());
        }
    }

    /** One equation. */
    private final class Cut {
        private final Side positive = new Side();
        private final Side negative = new Side();
        private final List<int[]> zeros = new ArrayList<>();

        /** The degrees of sums that are still to be formed. */
        private final NavigableSet<Long> open = new TreeSet<>();

        /** The sums of the degree in hand. */
        private final Set<Monomial> admitted = new HashSet<>();

        private int size;

        Cut(List<Integer> row, int modulus) {
            basis.forEach(vector -> add(new Element(vector, weight(row, vector), Long.MAX_VALUE)));
            if (modulus > 0) {
                add(new Element(Monomial.ofVariable(n + 1, n, 1).exponents(), -modulus, Long.MAX_VALUE));
            }
        }

        List<int[]> zeros() {
            for (int done = 0; !open.isEmpty(); done++) {
                long degree = open.first();
                if ((long) done * size > MAX_ELEMENTS_TIMES_DEGREES) {
                    throw outOfReach("have too high degrees");
                }
                boolean fewerPositive =
                        positive.byDegree().size() < negative.byDegree().size();
                Side few = fewerPositive ? positive : negative;
                Side many = fewerPositive ? negative : positive;
                for (Map.Entry<Long, List<Element>> part :
                        List.copyOf(few.byDegree().headMap(degree, false).entrySet())) {
                    List<Element> others = many.byDegree().getOrDefault(degree - part.getKey(), List.of());
                    addSums(part.getValue(), others);
                }
                open.remove(degree);
                admitted.clear();
            }
            return zeros;
        }

        /** Sums of one degree reduce each other only by being equal, so threads can sift them against the others. */
        private void addSums(List<Element> some, List<Element> others) {
            int threads = (long) some.size() * others.size() < FEWEST_SUMS_TO_SHARE ? 1 : progress.threads();
            int step = Math.max(threads, MOST_SUMS_AT_ONCE / Math.max(1, others.size()));
            for (int from = 0; from < some.size(); from += step) {
                List<Element> part = some.subList(from, Math.min(some.size(), from + step));
                Workers.map(threads, part.size(), i -> irreducibleSums(part.get(i), others))
                        .forEach(sums -> sums.forEach(this::admit));
            }
        }

        private List<Element> irreducibleSums(Element element, List<Element> others) {
            progress.checkpoint();
            List<Element> sums = new ArrayList<>();
            Reducers.Search above = positive.reducers().search();
            Reducers.Search below = negative.reducers().search();
            int[] sum = new int[n + 1];
            for (Element other : others) {
                if (element.mayBeAddedTo(other) && other.mayBeAddedTo(element)) {
                    for (int v = 0; v <= n; v++) {
                        sum[v] = Math.addExact(element.vector()[v], other.vector()[v]);
                    }
                    long weight = element.weight() + other.weight();
                    if ((whole || degree(sum) <= maxDegree)
                            && !(weight > 0 ? above : below).reduces(sum, Math.abs(weight))) {
                        Element parent = (weight > 0) == (element.weight() > 0) ? element : other;
                        sums.add(new Element(sum.clone(), weight, Math.abs(parent.weight())));
                    }
                }
            }
            return sums;
        }

        private void admit(Element sum) {
            if (degree(sum.vector()) > maxDegree) {
                whole = false;
            } else if (admitted.add(Monomial.of(sum.vector()))) {
                add(sum);
            }
        }

        private void add(Element element) {
            int[] vector = element.vector();
            long weight = element.weight();
            if (++size > MAX_EXPONENTS / n) {
                throw outOfReach("need more than " + MAX_EXPONENTS / n + " monomials on the way");
            }
            if (weight == 0) {
                zeros.add(vector);
                positive.reducers().add(vector, 0);
                negative.reducers().add(vector, 0);
                return;
            }
            Side own = weight > 0 ? positive : negative;
            long degree = degree(vector) + vector[n];
            if (!own.byDegree().containsKey(degree)) {
                (weight > 0 ? negative : positive).byDegree().keySet().forEach(other -> open.add(degree + other));
            }
            own.byDegree().computeIfAbsent(degree, d -> new ArrayList<>()).add(element);
            own.reducers().add(vector, Math.abs(weight));
        }

        private AlgebraException outOfReach(String reason) {
            return AlgebraException.tooLarge(
                    "The generators of this torus " + reason + "." + ReductiveAction.TRY_MAX_DEGREE);
        }
    }
}
