package dev.noether.algebra.invariant.internal.weights;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.internal.orbit.TupleSet;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.linear.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Bounds on the poles of the Hilbert series of a connected group, from the weights of its torus T. The order of the pole
 * at a root of unity z is at most the dimension of the part of the quotient that scaling by z fixes. A closed orbit there
 * holds a vector on which some element of T acts as z, so that part is covered by the quotients by T of such
 * eigenspaces. The largest of them hold a basis of the weights, which leaves finitely many elements to try.
 */
public final class PoleBound {
    private static final int MAX_INDEX = 5_000;
    private static final double MAX_STEPS = 3e8;

    private final List<List<Integer>> weights;
    private final Map<List<Integer>, Long> multiplicities;
    private final Progress progress;
    private final List<Frame> frames = new ArrayList<>();

    /** The least sets of weights with a positive relation, and the degree of its monomial. */
    private final Map<BitSet, Long> rays = new HashMap<>();

    private final Map<BitSet, Integer> dimensions = new HashMap<>();

    /** The coordinates of all weights in one basis, times their common denominator, with a row for each member. */
    private record Frame(int denominator, List<int[]> rows) {}

    private PoleBound(List<List<Integer>> variables, Progress progress) {
        this.weights = variables.stream().distinct().toList();
        this.multiplicities = variables.stream().collect(Collectors.groupingBy(w -> w, Collectors.counting()));
        this.progress = progress;
    }

    /**
     * For each k, a bound on the order of the poles at the primitive k-th roots of unity, where it is positive. Nothing
     * if there are too many bases to try, or the weights are too large.
     *
     * @param variables the weight of each variable
     */
    public static Optional<Map<Integer, Integer>> of(List<List<Integer>> variables, int mostBases, Progress progress) {
        PoleBound bound = new PoleBound(variables, progress);
        int rank = bound.matrix(IntStream.range(0, bound.weights.size())).rank();
        boolean few =
                Monomials.count(rank + 1, bound.weights.size() - rank).compareTo(BigInteger.valueOf(mostBases)) <= 0;
        return few && bound.addFrames(new int[rank], 0) ? bound.orders() : Optional.empty();
    }

    /** The bounds for a larger group, whose quotient by the connected one has this exponent e: z^e must be a pole. */
    public static Map<Integer, Integer> extended(Map<Integer, Integer> connected, int exponent) {
        Map<Integer, Integer> orders = new HashMap<>();
        for (int divisor : divisors(exponent).toArray()) {
            connected.forEach((k, order) -> {
                if (Primes.gcd((long) k * divisor, exponent) == divisor) {
                    orders.put(Math.multiplyExact(k, divisor), order);
                }
            });
        }
        return orders;
    }

    static IntStream divisors(int n) {
        return IntStream.rangeClosed(1, n).filter(k -> n % k == 0);
    }

    private Matrix<Rational> matrix(IntStream columns) {
        int[] chosen = columns.toArray();
        return Matrix.of(
                RationalField.QQ,
                weights.get(0).size(),
                chosen.length,
                (i, j) -> Rational.of(weights.get(chosen[j]).get(i)));
    }

    /** Tries all ways to complete the basis, and tells whether the numbers stayed small. */
    private boolean addFrames(int[] basis, int filled) {
        if (filled == basis.length) {
            return addFrame(basis);
        }
        for (basis[filled] = filled == 0 ? 0 : basis[filled - 1] + 1;
                basis[filled] <= weights.size() - basis.length + filled;
                basis[filled]++) {
            if (!addFrames(basis, filled + 1)) {
                return false;
            }
        }
        return true;
    }

    private boolean addFrame(int[] basis) {
        progress.checkpoint();
        int rank = basis.length;
        List<List<Rational>> echelon = matrix(IntStream.concat(IntStream.of(basis), IntStream.range(0, weights.size())))
                .reducedEchelon()
                .rows()
                .subList(0, rank);
        if (rank > 0 && echelon.get(rank - 1).get(rank - 1).signum() == 0) {
            return true;
        }
        List<Rational> entries = echelon.stream().flatMap(List::stream).toList();
        Rational denominator = Rational.of(Numbers.QQ.commonDenominator(entries));
        if (entries.stream()
                .anyMatch(c -> Math.abs(c.multiply(denominator).numerator().doubleValue()) > MAX_INDEX)) {
            return false;
        }
        Frame frame = new Frame(
                denominator.numerator().intValue(),
                echelon.stream()
                        .map(row -> row.stream()
                                .skip(rank)
                                .mapToInt(
                                        c -> c.multiply(denominator).numerator().intValue())
                                .toArray())
                        .toList());
        frames.add(frame);
        IntStream.range(0, weights.size()).forEach(j -> addRay(basis, frame, j));
        return true;
    }

    private void addRay(int[] basis, Frame frame, int weight) {
        BitSet support = new BitSet();
        support.set(weight);
        long degree = frame.denominator();
        long common = degree;
        for (int i = 0; i < basis.length; i++) {
            int exponent = -frame.rows().get(i)[weight];
            if (exponent < 0) {
                return;
            }
            support.set(basis[i], exponent > 0);
            degree += exponent;
            common = Primes.gcd(common, exponent);
        }
        rays.put(support, degree / common);
    }

    private Optional<Map<Integer, Integer>> orders() {
        int[] roots = rays.values().stream()
                .distinct()
                .flatMapToInt(d -> divisors(d.intValue()))
                .distinct()
                .toArray();
        Map<Integer, Integer> orders = new HashMap<>();
        double stepsLeft = MAX_STEPS;
        for (Frame frame : frames) {
            List<int[]> shifts = shifts(frame);
            stepsLeft -= (double) shifts.size() * roots.length * weights.size();
            if (shifts.size() > MAX_INDEX || stepsLeft < 0) {
                return Optional.empty();
            }
            for (int[] shift : shifts) {
                progress.checkpoint();
                for (int k : roots) {
                    orders.merge(
                            k, dimensions.computeIfAbsent(eigenspace(frame, shift, k), this::dimension), Math::max);
                }
            }
        }
        orders.values().removeIf(order -> order == 0);
        return Optional.of(orders);
    }

    /** The elements of the torus that are 1 on the basis, by their exponents on all weights; cut off past the limit. */
    private List<int[]> shifts(Frame frame) {
        TupleSet found = new TupleSet(weights.size());
        new Orbit<>(
                        new int[weights.size()],
                        frame.rows(),
                        (shift, row) -> IntStream.range(0, row.length)
                                .map(j -> Math.floorMod(shift[j] + row[j], frame.denominator()))
                                .toArray(),
                        found)
                .exploreUpTo(MAX_INDEX);
        return IntStream.range(0, found.size()).mapToObj(found::get).toList();
    }

    /** The weights that take the value E(k) at one of the elements at which the whole basis does. */
    private BitSet eigenspace(Frame frame, int[] shift, int k) {
        BitSet eigenspace = new BitSet();
        for (int j = 0; j < shift.length; j++) {
            long exponent = (long) k * shift[j] - frame.denominator();
            for (int[] row : frame.rows()) {
                exponent += row[j];
            }
            eigenspace.set(j, exponent % ((long) k * frame.denominator()) == 0);
        }
        return eigenspace;
    }

    /** Of the quotient by the torus of the variables with these weights. */
    private int dimension(BitSet eigenspace) {
        BitSet used = new BitSet();
        rays.keySet().stream()
                .filter(ray -> ray.stream().allMatch(eigenspace::get))
                .forEach(used::or);
        long variables = used.stream()
                .mapToLong(j -> multiplicities.getOrDefault(weights.get(j), 0L))
                .sum();
        return used.isEmpty() ? 0 : (int) variables - matrix(used.stream()).rank();
    }
}
