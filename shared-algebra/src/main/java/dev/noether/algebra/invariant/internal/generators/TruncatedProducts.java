package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.internal.orbit.TupleSet;
import dev.noether.algebra.polynomial.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The coefficients of a few target monomials in products of linear forms. Only divisors of targets are multiplied. */
final class TruncatedProducts {
    private final int[][] forms;
    private final long prime;

    /** For each degree from 1 and each divisor of that degree, pairs of a variable and the number of the quotient. */
    private final List<int[][]> quotients = new ArrayList<>();

    /** The forms of the last product and its partial products, which the next one mostly shares. */
    private final int[] factors;

    private final int[][] partial;

    /** The targets are distinct and of one positive degree; the forms are rows modulo the prime. */
    TruncatedProducts(List<Monomial> targets, int[][] forms, int prime) {
        this.forms = forms;
        this.prime = prime;
        int n = forms.length;
        int degree = Math.toIntExact(targets.get(0).degree());
        TupleSet level = new TupleSet(n);
        for (Monomial target : targets) {
            level.add(target.exponents());
        }
        while (quotients.size() < degree) {
            TupleSet lower = new TupleSet(n);
            int[][] links = new int[level.size()][];
            for (int k = 0; k < links.length; k++) {
                links[k] = links(level.get(k), lower);
            }
            quotients.add(0, links);
            level = lower;
        }
        factors = new int[degree];
        Arrays.fill(factors, -1);
        partial = new int[degree + 1][];
        partial[0] = new int[] {1};
    }

    private static int[] links(int[] exponents, TupleSet lower) {
        int[] pairs = new int[2 * exponents.length];
        int length = 0;
        for (int v = 0; v < exponents.length; v++) {
            if (exponents[v] > 0) {
                exponents[v]--;
                pairs[length++] = v;
                pairs[length++] = lower.add(exponents);
                exponents[v]++;
            }
        }
        return Arrays.copyOf(pairs, length);
    }

    /** For the product of the forms with these exponents, in the order of the targets. */
    int[] coefficients(int[] exponents) {
        int step = 0;
        boolean shared = true;
        for (int form = 0; form < exponents.length; form++) {
            for (int k = 0; k < exponents[form]; k++, step++) {
                shared = shared && factors[step] == form;
                if (!shared) {
                    factors[step] = form;
                    partial[step + 1] = multiply(partial[step], forms[form], quotients.get(step));
                }
            }
        }
        return partial[step];
    }

    private int[] multiply(int[] lower, int[] form, int[][] links) {
        long square = prime * prime;
        int[] product = new int[links.length];
        for (int k = 0; k < links.length; k++) {
            int[] pairs = links[k];
            long sum = 0;
            for (int i = 0; i < pairs.length; i += 2) {
                sum += (long) form[pairs[i]] * lower[pairs[i + 1]] - square;
                sum += sum >> 63 & square;
            }
            product[k] = (int) (sum % prime);
        }
        return product;
    }
}
