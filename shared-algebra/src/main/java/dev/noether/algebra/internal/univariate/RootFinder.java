package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.Progress;
import java.util.Arrays;
import java.util.Random;

/**
 * Finds a root in GF(q) of an irreducible g over GF(p), by Berlekamp's trace method (1970). The algebra GF(q)[x]/(g) is a
 * product of fields, one for each root; random idempotents cut it down to one of them.
 */
public final class RootFinder {
    private final TrinomialField field;
    private final int[] g;
    private final int degree;

    private RootFinder(TrinomialField field, int[] g) {
        this.field = field;
        this.g = g;
        this.degree = g.length - 1;
    }

    public static int[] root(TrinomialField field, int[] g, Progress progress) {
        return g.length == 2 ? field.subtract(field.of(0), field.of(g[0])) : new RootFinder(field, g).search(progress);
    }

    private int[] search(Progress progress) {
        ModularPolynomials ring = new ModularPolynomials(field.prime());
        int[][] conjugatesOfX = new int[degree][];
        conjugatesOfX[0] = new int[] {0, 1};
        for (int j = 1; j < degree; j++) {
            conjugatesOfX[j] = ring.powerModulo(conjugatesOfX[j - 1], field.prime(), g);
        }
        Random random = new Random(0);
        int[][] survivor = new int[degree][field.degree()];
        survivor[0][0] = 1;
        while (true) {
            progress.checkpoint();
            // At each root the character is 0 or ±1, and c (c + 1) vanishes unless it is 1.
            int[][] character = power(randomTrace(conjugatesOfX, random), field.prime() / 2);
            int[][] next = multiply(survivor, character);
            character[0] = field.add(character[0], field.of(1));
            next = multiply(next, character);
            if (Arrays.stream(next).allMatch(TrinomialField::isZero)) {
                continue;
            }
            survivor = next;
            if (!TrinomialField.isZero(next[degree - 1])) {
                // Once one root r is left, this is a multiple of g / (x - r).
                int[] ratio = field.multiply(next[degree - 2], field.inverse(next[degree - 1]));
                int[] root = field.subtract(ratio, field.of(g[degree - 1]));
                if (TrinomialField.isZero(field.evaluate(g, root))) {
                    return root;
                }
            }
        }
    }

    /** The element whose value at a root r is a + Tr(c r), for random a and c. */
    private int[][] randomTrace(int[][] conjugatesOfX, Random random) {
        int[][] trace = new int[degree][field.degree()];
        trace[0][0] = random.nextInt(field.prime());
        int[] factor = new int[field.degree()];
        for (int i = 0; i < factor.length; i++) {
            factor[i] = random.nextInt(field.prime());
        }
        for (int j = 0; j < field.degree(); j++) {
            int[] conjugate = conjugatesOfX[j % degree];
            for (int i = 0; i < conjugate.length; i++) {
                trace[i] = field.add(trace[i], field.multiply(factor, field.of(conjugate[i])));
            }
            factor = field.frobenius(factor);
        }
        return trace;
    }

    private int[][] power(int[][] base, int exponent) {
        int[][] power = base;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            power = multiply(power, power);
            power = (exponent & bit) == 0 ? power : multiply(power, base);
        }
        return power;
    }

    private int[][] multiply(int[][] a, int[][] b) {
        long[][] sums = new long[2 * degree - 1][2 * field.degree() - 1];
        for (int i = 0; i < degree; i++) {
            for (int j = 0; j < degree; j++) {
                field.addProduct(sums[i + j], a[i], b[j]);
            }
        }
        for (int top = sums.length - 1; top >= degree; top--) {
            int[] leading = field.reduce(sums[top]);
            for (int j = 0; j < degree; j++) {
                for (int k = 0; k < leading.length; k++) {
                    sums[top - degree + j][k] += (long) leading[k] * (field.prime() - g[j]);
                }
            }
        }
        int[][] product = new int[degree][];
        for (int i = 0; i < degree; i++) {
            product[i] = field.reduce(sums[i]);
        }
        return product;
    }
}
