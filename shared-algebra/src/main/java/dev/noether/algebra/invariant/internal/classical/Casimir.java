package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Casimir operator on a component, as a sparse matrix. It is a positive integer on every irreducible representation
 * but the trivial one, so the product of 1 - C/c over those numbers c is the Reynolds operator (Derksen and Kemper 2015,
 * section 4.5.2).
 */
final class Casimir {
    private static final int MAX_ENTRIES = 60_000_000;
    private static final long MAX_ORDER = 10_000;

    private final Component component;
    private final int[][] columns;
    private final int[][] entries;
    private final NavigableSet<Integer> eigenvalues = new TreeSet<>();

    Casimir(Component component, Progress progress) {
        this.component = component;
        Space space = component.space();
        long vectors = space.vectorOrder(component.degree());
        long unknowns = space.unknownOrder(component.degree());
        if (vectors + unknowns > MAX_ORDER) {
            throw outOfReach();
        }
        columns = new int[component.orbitCount()][];
        entries = new int[component.orbitCount()][];
        long size = 0;
        for (int orbit = 0; orbit < columns.length; orbit++) {
            progress.checkpoint();
            Map<Integer, Long> image = image(component.representative(orbit));
            columns[orbit] = image.keySet().stream().mapToInt(column -> column).toArray();
            entries[orbit] = image.values().stream().mapToInt(Math::toIntExact).toArray();
            size += image.size();
            if (size > MAX_ENTRIES) {
                throw outOfReach();
            }
        }
        if (space.group().family().isOrthogonal()) {
            addOrthogonalEigenvalues(0, (int) (vectors + unknowns), Integer.MAX_VALUE, 0);
        } else {
            addLinearEigenvalues(0, (int) vectors, (int) unknowns, Integer.MAX_VALUE, 0);
        }
        eigenvalues.remove(0);
    }

    Component component() {
        return component;
    }

    /** The sum over i &lt; j of E_ji E_ij, which is half the usual operator in weight zero, or of -(E_ij - E_ji)^2. */
    private Map<Integer, Long> image(int[] exponents) {
        Space space = component.space();
        Map<Integer, Long> image = new TreeMap<>();
        for (int j = 0; j < space.group().n(); j++) {
            for (int i = 0; i < j; i++) {
                Derivation back = space.derivation(j, i);
                space.derivation(i, j)
                        .apply(
                                exponents,
                                (middle, first) -> back.apply(
                                        middle, (term, second) -> component.addAverage(image, term, first * second)));
            }
        }
        return image;
    }

    /** Over the highest weights: partitions of at most the order, in at most n/2 parts. */
    private void addOrthogonalEigenvalues(int filled, int left, int largest, int sum) {
        int n = component.space().group().n();
        eigenvalues.add(sum);
        for (int part = Math.min(left, largest); part > 0 && filled < n / 2; part--) {
            addOrthogonalEigenvalues(filled + 1, left - part, part, sum + part * (part + n - 2 * filled - 2));
        }
    }

    /** Over the highest weights: descending parts, in which each unknown either counts -1 or cancels a vector. */
    private void addLinearEigenvalues(int filled, int vectors, int unknowns, int largest, int twiceSum) {
        Space space = component.space();
        int n = space.group().n();
        if (filled == n) {
            eigenvalues.add(twiceSum / 2);
            return;
        }
        int mean = (int) (space.vectorOrder(component.degree()) - space.unknownOrder(component.degree())) / n;
        int total = vectors - unknowns;
        int most = Math.min(largest, filled == n - 1 ? total : vectors);
        for (int part = most; (long) part * (n - filled) >= total && -part <= unknowns; part--) {
            int centred = part - mean;
            addLinearEigenvalues(
                    filled + 1,
                    vectors - Math.max(0, part),
                    unknowns + Math.min(0, part),
                    part,
                    twiceSum + centred * (centred + n - 1 - 2 * filled));
        }
    }

    /** The Reynolds operator on one orbit's average, modulo a prime above the eigenvalues. */
    int[] project(int orbit, int prime, Progress progress) {
        Modulus modulus = new Modulus(prime);
        int[] vector = new int[columns.length];
        vector[orbit] = 1;
        long[] image = new long[vector.length];
        for (int eigenvalue : eigenvalues.descendingSet()) {
            progress.checkpoint();
            Arrays.fill(image, 0);
            for (int row = 0; row < vector.length; row++) {
                addRow(image, row, vector[row], modulus);
            }
            long inverse = modulus.inverse(eigenvalue);
            for (int row = 0; row < vector.length; row++) {
                vector[row] = modulus.reduce(vector[row] - inverse * modulus.reduce(image[row]));
            }
        }
        return IntStream.of(vector).map(modulus::nonNegative).toArray();
    }

    private void addRow(long[] sums, int row, long factor, Modulus modulus) {
        int[] places = columns[row];
        int[] values = entries[row];
        for (int k = 0; factor != 0 && k < places.length; k++) {
            sums[places[k]] = modulus.fold(sums[places[k]] + factor * values[k]);
        }
    }

    /** Whether the vector is an invariant. */
    boolean kills(List<Rational> vector) {
        Rational denominator = Rational.of(Numbers.QQ.commonDenominator(vector));
        BigInteger[] image = IntegerPolynomials.zeros(vector.size());
        for (int row = 0; row < image.length; row++) {
            BigInteger factor = vector.get(row).multiply(denominator).numerator();
            for (int k = 0; k < columns[row].length; k++) {
                image[columns[row][k]] =
                        image[columns[row][k]].add(factor.multiply(BigInteger.valueOf(entries[row][k])));
            }
        }
        return Stream.of(image).allMatch(sum -> sum.signum() == 0);
    }

    private AlgebraException outOfReach() {
        return AlgebraException.tooLarge("The invariants of degree "
                + component.degree().degree() + " are too large to write out. Choose a lower degree or maxDegree.");
    }
}
