package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.Arithmetic;
import dev.noether.algebra.internal.arithmetic.Residues;
import java.util.Arrays;

/**
 * GF(p^d) as GF(p)[y] modulo y^d - y - b for a small b, so that reduction stays cheap when the field is lifted. An
 * element is its d coefficients.
 */
public final class TrinomialField implements Arithmetic<int[]> {
    private final ModularPolynomials polynomials;
    private final int p;
    private final int degree;
    private final int constant;

    public TrinomialField(int p, int degree, Progress progress) {
        this.polynomials = new ModularPolynomials(p);
        this.p = p;
        this.degree = degree;
        int b = 1;
        while (degree > 1 && !isIrreducible(polynomials, trinomial(p, degree, b), progress)) {
            b++;
        }
        this.constant = b;
    }

    private static int[] trinomial(int p, int degree, int constant) {
        int[] trinomial = new int[degree + 1];
        trinomial[0] = p - constant;
        trinomial[1] = p - 1;
        trinomial[degree] = 1;
        return trinomial;
    }

    private static boolean isIrreducible(ModularPolynomials ring, int[] f, Progress progress) {
        return ring.isSquarefree(f)
                && new ModularFactorisation(ring, f, progress).cycleType().size() == 1;
    }

    public int prime() {
        return p;
    }

    public int degree() {
        return degree;
    }

    /** The b of y^d = y + b. */
    public int constant() {
        return constant;
    }

    public int[] of(int residue) {
        int[] element = new int[degree];
        element[0] = residue;
        return element;
    }

    @Override
    public int[] add(int[] a, int[] b) {
        int[] sum = new int[degree];
        for (int i = 0; i < degree; i++) {
            sum[i] = Residues.add(a[i], b[i], p);
        }
        return sum;
    }

    @Override
    public int[] subtract(int[] a, int[] b) {
        int[] difference = new int[degree];
        for (int i = 0; i < degree; i++) {
            difference[i] = Residues.subtract(a[i], b[i], p);
        }
        return difference;
    }

    @Override
    public int[] multiply(int[] a, int[] b) {
        long[] product = new long[2 * degree - 1];
        addProduct(product, a, b);
        return reduce(product);
    }

    /** Adds an unreduced product to 2d - 1 sums. */
    void addProduct(long[] sums, int[] a, int[] b) {
        for (int i = 0; i < degree; i++) {
            for (int j = 0; j < degree; j++) {
                sums[i + j] += (long) a[i] * b[j];
            }
        }
    }

    /** The element that 2d - 1 sums stand for; they are overwritten. */
    int[] reduce(long[] sums) {
        for (int i = degree; i < sums.length; i++) {
            long high = polynomials.residue(sums[i]);
            sums[i - degree] += high * constant;
            sums[i - degree + 1] += high;
        }
        int[] element = new int[degree];
        for (int i = 0; i < degree; i++) {
            element[i] = polynomials.residue(sums[i]);
        }
        return element;
    }

    public int[] inverse(int[] a) {
        return Arrays.copyOf(
                polynomials.inverseModulo(ModularPolynomials.trimmed(a), trinomial(p, degree, constant)), degree);
    }

    /** The p-th power. */
    public int[] frobenius(int[] a) {
        int[] power = a;
        for (int bit = Integer.highestOneBit(p) >> 1; bit > 0; bit >>= 1) {
            power = multiply(power, power);
            power = (p & bit) == 0 ? power : multiply(power, a);
        }
        return power;
    }

    /** The value of a polynomial over GF(p). */
    public int[] evaluate(int[] f, int[] x) {
        int[] value = of(0);
        for (int i = f.length - 1; i >= 0; i--) {
            value = multiply(value, x);
            value[0] = Residues.add(value[0], f[i], p);
        }
        return value;
    }

    public static boolean isZero(int[] a) {
        return ModularPolynomials.trimmed(a).length == 0;
    }
}
