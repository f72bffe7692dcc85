package dev.noether.algebra.internal.lattice;

import dev.noether.algebra.Progress;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The orthogonalisation of integer vectors in floating point, scaled down by a power of two where they are long. */
final class GramSchmidt {
    private static final int MOST_BITS = 200;
    private static final int STEP_BITS = 50;
    private static final double ROUNDING = 0x1p-52;
    private static final double TOLERANCE = 0.01;

    private final List<BigInteger[]> basis;
    private final int width;
    private final int shift;
    private final double[][] directions;
    private final double[][] triangle;

    GramSchmidt(List<BigInteger[]> basis, int width) {
        this.basis = basis;
        this.width = width;
        int bits = 0;
        for (BigInteger[] vector : basis) {
            bits = Math.max(bits, bits(vector));
        }
        shift = Math.max(0, bits - MOST_BITS);
        directions = new double[basis.size()][];
        triangle = new double[basis.size()][];
        for (int i = 0; i < basis.size(); i++) {
            double[] rest = approximate(basis.get(i), shift);
            triangle[i] = project(rest, i);
            triangle[i][i] = normalise(rest);
            directions[i] = rest;
        }
    }

    double[][] triangle() {
        return triangle;
    }

    /** Babai's nearest plane (1986), some 50 bits at a time: the integer coordinates of a lattice vector near the target. */
    BigInteger[] nearest(BigInteger[] target, Progress progress) {
        BigInteger[] rest = target.clone();
        BigInteger[] coordinates = new BigInteger[basis.size()];
        Arrays.fill(coordinates, BigInteger.ZERO);
        int basisBits = basis.stream().mapToInt(this::bits).min().orElseThrow();
        for (int before = Integer.MAX_VALUE; bits(rest) < before; ) {
            progress.checkpoint();
            before = bits(rest);
            int scale = Math.max(0, before - basisBits - STEP_BITS);
            double[] along = project(approximate(rest, shift + scale), basis.size());
            for (int j = basis.size() - 1; j >= 0; j--) {
                double multiple = Math.rint(along[j] / triangle[j][j]);
                subtract(along, multiple, triangle[j], j + 1);
                BigInteger exact = new BigDecimal(multiple).toBigInteger().shiftLeft(scale);
                LatticeReduction.subtract(rest, exact, basis.get(j), width);
                coordinates[j] = coordinates[j].add(exact);
            }
        }
        return coordinates;
    }

    /**
     * How many first vectors span all lattice vectors up to this length, for a basis of words. Rounding cannot mislead it:
     * taking real multiples of earlier vectors from later ones keeps the Gram-Schmidt lengths, and once the vectors are
     * seen to be almost orthogonal, with the errors of that one step bounded, those are almost their own lengths.
     */
    int spanningUpTo(double length) {
        int count = basis.size();
        while (count > 1 && triangle[count - 1][count - 1] * (1 - 3 * TOLERANCE) > length) {
            count--;
        }
        return count == basis.size() || isAccurate() ? count : basis.size();
    }

    private boolean isAccurate() {
        int d = basis.size();
        double[][] vectors =
                basis.stream().map(vector -> approximate(vector, 0)).toArray(double[][]::new);
        double[] lengths =
                Arrays.stream(vectors).mapToDouble(v -> Math.sqrt(dot(v, v))).toArray();
        double[][] weights = new double[d][d];
        double[][] units = new double[d][width];
        for (int i = 0; i < d; i++) {
            weights[i][i] = 1;
            for (int j = 0; j < i; j++) {
                subtract(weights[i], triangle[i][j] / triangle[j][j], weights[j], j + 1);
            }
            double error = 0;
            for (int j = 0; j <= i; j++) {
                subtract(units[i], -weights[i][j], vectors[j], width);
                error += (d + 2) * ROUNDING * Math.abs(weights[i][j]) * lengths[j];
            }
            double length = normalise(units[i]);
            double defect = 2 * error / length;
            for (int j = 0; j < i; j++) {
                defect = Math.max(defect, Math.abs(dot(units[i], units[j])));
            }
            if (!(2 * d * defect < TOLERANCE && length > (1 - TOLERANCE) * triangle[i][i])) {
                return false;
            }
        }
        return true;
    }

    /** Takes the first directions out of the vector, and returns how much of each. */
    private double[] project(double[] vector, int count) {
        double[] along = new double[basis.size()];
        for (int j = 0; j < count; j++) {
            along[j] = dot(vector, directions[j]);
            subtract(vector, along[j], directions[j], width);
        }
        return along;
    }

    private int bits(BigInteger[] vector) {
        int bits = 0;
        for (int j = 0; j < width; j++) {
            bits = Math.max(bits, vector[j].bitLength());
        }
        return bits;
    }

    private double[] approximate(BigInteger[] vector, int droppedBits) {
        double[] entries = new double[width];
        Arrays.setAll(entries, j -> vector[j].shiftRight(droppedBits).doubleValue());
        return entries;
    }

    private static double normalise(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        Arrays.setAll(vector, j -> vector[j] / length);
        return length;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    static void subtract(double[] target, double factor, double[] other, int length) {
        for (int j = 0; j < length; j++) {
            target[j] -= factor * other[j];
        }
    }
}
