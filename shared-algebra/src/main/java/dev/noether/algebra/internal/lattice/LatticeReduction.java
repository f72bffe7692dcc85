package dev.noether.algebra.internal.lattice;

import dev.noether.algebra.Progress;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/** Lenstra, Lenstra and Lovász's reduction (1982) in integers alone (de Weger 1987). */
public final class LatticeReduction {
    private static final BigInteger THREE = BigInteger.valueOf(3);

    private final List<BigInteger[]> basis;
    /** Entry i is the Gram determinant of the first i vectors. */
    private final BigInteger[] gram;
    /** Entry [i][j] is the Gram-Schmidt coefficient times gram[j + 1]. */
    private final BigInteger[][] lambda;

    private LatticeReduction(List<BigInteger[]> basis, Progress progress) {
        this.basis = basis;
        gram = new BigInteger[basis.size() + 1];
        lambda = new BigInteger[basis.size()][];
        gram[0] = BigInteger.ONE;
        for (int i = 0; i < basis.size(); i++) {
            progress.checkpoint();
            lambda[i] = new BigInteger[i + 1];
            for (int j = 0; j <= i; j++) {
                BigInteger value = dot(basis.get(i), basis.get(j));
                for (int k = 0; k < j; k++) {
                    value = gram[k + 1]
                            .multiply(value)
                            .subtract(lambda[i][k].multiply(lambda[j][k]))
                            .divide(gram[k]);
                }
                lambda[i][j] = value;
            }
            gram[i + 1] = lambda[i][i];
        }
    }

    /** Reduces independent vectors in place. */
    public static void reduce(List<BigInteger[]> basis, Progress progress) {
        LatticeReduction reduction = new LatticeReduction(basis, progress);
        int k = 1;
        while (k < basis.size()) {
            progress.checkpoint();
            reduction.shorten(k);
            k = reduction.swapIfBetter(k) ? Math.max(1, k - 1) : k + 1;
        }
    }

    private void shorten(int k) {
        for (int j = k - 1; j >= 0; j--) {
            BigInteger twice = lambda[k][j].abs().shiftLeft(1);
            if (twice.compareTo(gram[j + 1]) > 0) {
                BigInteger size = twice.add(gram[j + 1]).divide(gram[j + 1].shiftLeft(1));
                BigInteger nearest = lambda[k][j].signum() < 0 ? size.negate() : size;
                subtract(basis.get(k), nearest, basis.get(j), basis.get(k).length);
                subtract(lambda[k], nearest, lambda[j], j);
                lambda[k][j] = lambda[k][j].subtract(nearest.multiply(gram[j + 1]));
            }
        }
    }

    private boolean swapIfBetter(int k) {
        BigInteger mu = lambda[k][k - 1];
        BigInteger swapped =
                gram[k - 1].multiply(gram[k + 1]).add(mu.multiply(mu)).divide(gram[k]);
        if (swapped.shiftLeft(2).compareTo(gram[k].multiply(THREE)) >= 0) {
            return false;
        }
        Collections.swap(basis, k - 1, k);
        for (int j = 0; j < k - 1; j++) {
            BigInteger held = lambda[k][j];
            lambda[k][j] = lambda[k - 1][j];
            lambda[k - 1][j] = held;
        }
        for (int i = k + 1; i < basis.size(); i++) {
            BigInteger held = lambda[i][k];
            lambda[i][k] = gram[k + 1]
                    .multiply(lambda[i][k - 1])
                    .subtract(mu.multiply(held))
                    .divide(gram[k]);
            lambda[i][k - 1] =
                    swapped.multiply(held).add(mu.multiply(lambda[i][k])).divide(gram[k + 1]);
        }
        gram[k] = swapped;
        return true;
    }

    public static BigInteger dot(BigInteger[] a, BigInteger[] b) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < a.length; i++) {
            sum = sum.add(a[i].multiply(b[i]));
        }
        return sum;
    }

    /** Takes a multiple of another vector from the first entries of the target. */
    public static void subtract(BigInteger[] target, BigInteger factor, BigInteger[] other, int length) {
        for (int i = 0; i < length; i++) {
            target[i] = target[i].subtract(factor.multiply(other[i]));
        }
    }
}
