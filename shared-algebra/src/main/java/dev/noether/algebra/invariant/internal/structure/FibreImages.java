package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.internal.order.Quotient;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A ring map onto a graded algebra of finite dimension modulo a prime, which takes each variable to a constant plus a
 * linear form. Images are residues in [0, p), over the standard monomials by ascending degree.
 */
final class FibreImages {
    private final Modulus modulus;
    private final Progress progress;
    private final int[] constants;

    /** For each standard monomial, where those of one degree less begin. */
    private final int[] starts;

    /** For each variable and standard monomial, its coefficients in the linear form times those of one degree less. */
    private final int[][][] rows;

    private final Map<Monomial, int[]> known = new HashMap<>();

    FibreImages(
            GroebnerBasis<Integer> ideal,
            int[] constants,
            List<Polynomial<Integer>> forms,
            Modulus modulus,
            Progress progress) {
        this.modulus = modulus;
        this.progress = progress;
        this.constants = constants;
        Quotient.Staircase staircase = new Quotient.Staircase(ideal.polynomials());
        List<Long> degrees =
                staircase.monomials().stream().map(Monomial::degree).toList();
        starts = degrees.stream()
                .mapToInt(d -> Math.max(0, degrees.indexOf(d - 1)))
                .toArray();
        rows = new int[forms.size()][starts.length][];
        for (int v = 0; v < rows.length; v++) {
            Arrays.setAll(rows[v], t -> new int[degrees.indexOf(degrees.get(t)) - starts[t]]);
            List<Polynomial<Integer>> products = ideal.normalForms(
                    staircase.monomials().stream().map(forms.get(v)::multiply).toList(), progress.quiet());
            for (int s = 0; s < products.size(); s++) {
                for (int term = 0; term < products.get(s).size(); term++) {
                    int t = staircase.numberOf(products.get(s).monomial(term));
                    rows[v][t][s - starts[t]] = products.get(s).coefficient(term);
                }
            }
        }
        int[] one = new int[starts.length];
        one[0] = 1;
        known.put(Monomial.one(rows.length), one);
    }

    int dimension() {
        return starts.length;
    }

    /** Makes the images cheap of those polynomials whose terms are these monomials times a variable. */
    void remember(List<Monomial> monomials) {
        monomials.forEach(this::image);
    }

    /** For a form of positive degree, by one step of Horner's rule. */
    int[] of(Polynomial<Integer> f) {
        long[][] cofactors = new long[rows.length][dimension()];
        for (int term = 0; term < f.size(); term++) {
            int v = lastStepTo(f.monomial(term));
            modulus.addMultiple(cofactors[v], image(without(f.monomial(term), v)), modulus.reduce(f.coefficient(term)));
        }
        long[] sums = new long[dimension()];
        for (int v = 0; v < rows.length; v++) {
            modulus.addMultiple(sums, times(v, residues(cofactors[v])), 1);
        }
        return residues(sums);
    }

    private int[] residues(long[] sums) {
        return Arrays.stream(modulus.reduce(sums)).map(modulus::nonNegative).toArray();
    }

    private int[] image(Monomial monomial) {
        int[] image = known.get(monomial);
        if (image == null) {
            int v = lastStepTo(monomial);
            image = times(v, image(without(monomial, v)));
            known.put(monomial, image);
        }
        return image;
    }

    /** A variable of the monomial, if possible one whose cofactor is known. */
    private int lastStepTo(Monomial monomial) {
        int[] present = IntStream.range(0, rows.length)
                .filter(v -> monomial.exponent(v) > 0)
                .toArray();
        return IntStream.of(present)
                .filter(v -> known.containsKey(without(monomial, v)))
                .findFirst()
                .orElse(present[0]);
    }

    private static Monomial without(Monomial monomial, int variable) {
        return monomial.divide(Monomial.ofVariable(monomial.variableCount(), variable, 1));
    }

    private int[] times(int variable, int[] vector) {
        progress.checkpoint();
        int[] product = new int[vector.length];
        for (int t = 0; t < product.length; t++) {
            int[] row = rows[variable][t];
            product[t] = modulus.residue(
                    (long) constants[variable] * vector[t] + modulus.dot(vector, starts[t], row, row.length));
        }
        return product;
    }
}
