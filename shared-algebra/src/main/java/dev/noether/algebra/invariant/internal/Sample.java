package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.arithmetic.ModularMatrices;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * Pseudo-random points modulo a prime. Polynomials whose values there are independent are independent, and with a few
 * more points than the dimension the converse all but certainly holds too.
 */
public final class Sample<E> {
    /** With this many points more than the dimension, a loss of rank is out of practical reach. */
    public static final int SPARE_POINTS = 8;

    private static final int LEAST_PRIME = 30_000;

    private final Reduction<E> reduction;
    private final Modulus modulus;

    /** The rows span the space that the points lie in. */
    private final int[][] space;

    /** For each variable, its value at each point. */
    private final int[][] coordinates;

    private final List<List<int[]>> powers = new ArrayList<>();
    private final Map<Matrix<E>, Sample<E>> images = new HashMap<>();

    private Sample(Reduction<E> reduction, int[][] space, int[][] coordinates) {
        this.reduction = reduction;
        this.modulus = new Modulus(reduction.prime());
        this.space = space;
        this.coordinates = coordinates;
        for (int[] variable : coordinates) {
            powers.add(new ArrayList<>(List.of(variable)));
        }
    }

    /** No points yet, modulo a prime that suits the group; none over a finite field that is too small or not of words. */
    public static <E> Optional<Sample<E>> of(LinearGroup<E> group) {
        return Reduction.toWords(group.field(), FiniteAction.definingNumbers(group))
                .filter(reduction -> reduction.prime() >= LEAST_PRIME)
                .map(reduction -> of(reduction, group.dimension()));
    }

    /** No points yet, in n variables. */
    public static <E> Sample<E> of(Reduction<E> reduction, int n) {
        return new Sample<>(reduction, ModularMatrices.identity(n), new int[n][0]);
    }

    /** At chosen points, which are the columns. */
    public static <E> Sample<E> at(Reduction<E> reduction, int[][] coordinates) {
        return new Sample<>(reduction, ModularMatrices.identity(coordinates.length), coordinates);
    }

    public Reduction<E> reduction() {
        return reduction;
    }

    public int prime() {
        return reduction.prime();
    }

    public int size() {
        return coordinates[0].length;
    }

    /** The first points of one fixed sequence. */
    public Sample<E> withPoints(int count) {
        Random random = new Random(1);
        int[][] drawn = new int[coordinates.length][count];
        for (int point = 0; point < count; point++) {
            int[] vector = ModularMatrices.combineRows(
                    random.ints(space.length, 0, prime()).toArray(), space, prime());
            for (int v = 0; v < vector.length; v++) {
                drawn[v][point] = vector[v];
            }
        }
        return new Sample<>(reduction, space, drawn);
    }

    /** Other points modulo the same prime, by the values of each variable. */
    public Sample<E> withCoordinates(int[][] values) {
        return new Sample<>(reduction, ModularMatrices.identity(values.length), values);
    }

    /** Some consecutive points. */
    public Sample<E> range(int from, int to) {
        int[][] part = new int[coordinates.length][];
        Arrays.setAll(part, v -> Arrays.copyOfRange(coordinates[v], from, to));
        return new Sample<>(reduction, space, part);
    }

    /** As many points among the common zeros of fewer linear forms than there are variables. */
    public Sample<E> vanishing(List<Polynomial<E>> linearForms) {
        int n = coordinates.length;
        Matrix<Integer> equations = Matrix.of(reduction.target(), linearForms.size(), n, (i, j) -> {
            Polynomial<E> form = linearForms.get(i);
            return reduction.apply(form.coefficientOf(form.ring().variable(j).leadingMonomial()));
        });
        int[][] zeros = equations.kernel().stream()
                .map(v -> v.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        return new Sample<>(reduction, zeros, coordinates).withPoints(size());
    }

    /** The images of the points under a matrix. */
    Sample<E> movedBy(Matrix<E> matrix) {
        return images.computeIfAbsent(
                matrix,
                a -> new Sample<>(
                        reduction,
                        space,
                        ModularMatrices.times(reduction.applyToRows(a.rows()), coordinates, prime())));
    }

    public int[] values(Polynomial<E> f) {
        long[] sums = new long[size()];
        for (int i = 0; i < f.size(); i++) {
            addTerm(sums, reduction.apply(f.coefficient(i)), f.monomial(i).exponents());
        }
        return residues(sums);
    }

    /** The values of the product of two polynomials, from theirs. */
    public int[] product(int[] a, int[] b) {
        int[] product = new int[Math.min(a.length, b.length)];
        for (int k = 0; k < product.length; k++) {
            product[k] = modulus.residue((long) a[k] * b[k]);
        }
        return product;
    }

    /** Adds the values of a term to sums that {@link #residues} reduces in the end. */
    void addTerm(long[] sums, int coefficient, int[] exponents) {
        int[] values = coefficient == 1 ? null : constant(coefficient);
        for (int v = 0; v < exponents.length; v++) {
            if (exponents[v] > 0) {
                values = values == null ? power(v, exponents[v]) : product(values, power(v, exponents[v]));
            }
        }
        add(sums, values == null ? constant(1) : values);
    }

    /** Adds the values of a power of a linear form. */
    void addPower(long[] sums, int[] form, int exponent) {
        int[] base = ModularMatrices.combineRows(form, coordinates, prime());
        int[] values = constant(1);
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            values = product(values, values);
            values = (exponent & bit) == 0 ? values : product(values, base);
        }
        add(sums, values);
    }

    int[] residues(long[] sums) {
        int[] residues = new int[sums.length];
        Arrays.setAll(residues, k -> (int) (sums[k] % prime()));
        return residues;
    }

    private static void add(long[] sums, int[] values) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += values[k];
        }
    }

    private int[] constant(int value) {
        int[] values = new int[size()];
        Arrays.fill(values, value);
        return values;
    }

    private int[] power(int variable, int exponent) {
        List<int[]> known = powers.get(variable);
        while (known.size() < exponent) {
            known.add(product(known.get(known.size() - 1), coordinates[variable]));
        }
        return known.get(exponent - 1);
    }
}
