package dev.noether.algebra.internal.lattice;

import dev.noether.algebra.Progress;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * LLL steered by floating point, for a basis that is within some 30 bits of being reduced. The basis itself changes by
 * exact unimodular steps, so rounding can cost quality but never the lattice.
 */
final class FloatingReduction {
    private static final double LARGEST_EXACT = 0x1p52;
    private static final double SIZE_REDUCED = 0.51;
    private static final int STEPS_PER_CHECKPOINT = 1 << 13;

    /** Row i is vector i in an orthonormal basis of the first i + 1 vectors. */
    private final double[][] triangle;

    private final double[][] transform;
    private final double[] largest;

    private FloatingReduction(double[][] triangle) {
        this.triangle = triangle;
        this.transform = new double[triangle.length][triangle.length];
        this.largest = new double[triangle.length];
        for (int i = 0; i < triangle.length; i++) {
            transform[i][i] = 1;
            largest[i] = 1;
        }
    }

    /** Reduces in place by the first {@code width} entries; any further ones are carried along. */
    static void reduce(List<BigInteger[]> basis, int width, double lovasz, Progress progress) {
        boolean finished = false;
        while (!finished) {
            progress.checkpoint();
            FloatingReduction pass = new FloatingReduction(new GramSchmidt(basis, width).triangle());
            finished = pass.run(lovasz, progress);
            List<BigInteger[]> old = List.copyOf(basis);
            for (int i = 0; i < old.size(); i++) {
                basis.set(i, combination(pass.transform[i], old));
            }
        }
    }

    private static BigInteger[] combination(double[] weights, List<BigInteger[]> rows) {
        BigInteger[] sum = new BigInteger[rows.get(0).length];
        Arrays.fill(sum, BigInteger.ZERO);
        for (int j = 0; j < weights.length; j++) {
            if (weights[j] != 0) {
                LatticeReduction.subtract(sum, BigInteger.valueOf((long) -weights[j]), rows.get(j), sum.length);
            }
        }
        return sum;
    }

    /** Stops early, and says so, before the transform would lose a digit. */
    private boolean run(double lovasz, Progress progress) {
        int k = 1;
        for (long step = 1; k < triangle.length; step++) {
            if (step % STEPS_PER_CHECKPOINT == 0) {
                progress.checkpoint();
            }
            if (!shorten(k)) {
                return false;
            }
            double previous = triangle[k - 1][k - 1];
            double swapped = triangle[k][k - 1] * triangle[k][k - 1] + triangle[k][k] * triangle[k][k];
            if (swapped < lovasz * previous * previous) {
                swap(k, Math.sqrt(swapped));
                k = Math.max(1, k - 1);
            } else {
                k++;
            }
        }
        return true;
    }

    private boolean shorten(int k) {
        for (int j = k - 1; j >= 0; j--) {
            if (Math.abs(triangle[k][j]) > SIZE_REDUCED * Math.abs(triangle[j][j])) {
                double multiple = Math.rint(triangle[k][j] / triangle[j][j]);
                double allowed = Math.max(-LARGEST_EXACT / 2, Math.min(LARGEST_EXACT / 2, multiple));
                if (!staysExact(k, allowed, j)) {
                    return false;
                }
                GramSchmidt.subtract(triangle[k], allowed, triangle[j], j + 1);
                GramSchmidt.subtract(transform[k], allowed, transform[j], transform.length);
                largest[k] += Math.abs(allowed) * largest[j];
            }
        }
        return true;
    }

    private boolean staysExact(int k, double multiple, int j) {
        if (largest[k] + Math.abs(multiple) * largest[j] >= LARGEST_EXACT) {
            measure(k);
            measure(j);
        }
        return largest[k] + Math.abs(multiple) * largest[j] < LARGEST_EXACT;
    }

    private void measure(int row) {
        largest[row] = 0;
        for (double entry : transform[row]) {
            largest[row] = Math.max(largest[row], Math.abs(entry));
        }
    }

    /** A Givens rotation restores the triangle. */
    private void swap(int k, double length) {
        Collections.swap(Arrays.asList(triangle), k - 1, k);
        Collections.swap(Arrays.asList(transform), k - 1, k);
        double held = largest[k];
        largest[k] = largest[k - 1];
        largest[k - 1] = held;
        double cosine = triangle[k - 1][k - 1] / length;
        double sine = triangle[k - 1][k] / length;
        for (int i = k - 1; i < triangle.length; i++) {
            double[] row = triangle[i];
            double first = row[k - 1];
            row[k - 1] = cosine * first + sine * row[k];
            row[k] = cosine * row[k] - sine * first;
        }
        triangle[k - 1][k] = 0;
    }
}
