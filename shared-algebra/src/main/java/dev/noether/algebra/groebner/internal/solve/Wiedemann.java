package dev.noether.algebra.groebner.internal.solve;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.f4.Reducer;
import dev.noether.algebra.groebner.internal.order.Quotient;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.arithmetic.PairedRows;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.coefficients.Words;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import dev.noether.algebra.internal.univariate.Recurrence;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Sparse FGLM (Faugère and Mou 2017) on machine words. For a random functional l and the last variable t, the sequence l(t^k)
 * gives the minimal polynomial of t (Wiedemann 1986), and l(x t^k) the numerator of x (Bostan, Salvy and Schost 2003). Most
 * standard monomials stay standard when multiplied by t, and the other products are mostly leads of the basis.
 *
 * <p>An instance holds what is the same for all bases with the same monomials.
 */
final class Wiedemann {
    private final Quotient.Staircase staircase;

    /** For each standard monomial, the number of its product with t; the {@link #reducible} are numbered after them. */
    private final int[] successors;

    private final int[] variables;

    /** The monomials outside the staircase whose normal forms are needed. */
    private final List<Monomial> reducible = new ArrayList<>();

    /** The elements of the basis by their leads. */
    private final Map<Monomial, Integer> leads = new HashMap<>();

    Wiedemann(Quotient.Staircase staircase, List<? extends Polynomial<?>> basis) {
        this.staircase = staircase;
        int n = basis.get(0).ring().variableCount();
        Monomial t = Monomial.ofVariable(n, n - 1, 1);
        successors = staircase.monomials().stream()
                .mapToInt(m -> number(m.multiply(t)))
                .toArray();
        variables = IntStream.range(0, n)
                .map(v -> number(Monomial.ofVariable(n, v, 1)))
                .toArray();

        for (int i = 0; i < basis.size(); i++) {
            leads.put(basis.get(i).leadingMonomial(), i);
        }
    }

    private int number(Monomial monomial) {
        int standard = staircase.numberOf(monomial);
        if (standard >= 0) {
            return standard;
        }
        reducible.add(monomial);
        return staircase.size() + reducible.size() - 1;
    }

    /**
     * For a prime above the dimension of the quotient. There is nothing if t does not generate the quotient, or by a chance
     * of about one in p for each solution in GF(p). A result is always right.
     */
    <F> Optional<Parametrisation<F>> parametrisation(List<Polynomial<F>> basis, Words<F> words, Progress progress) {
        int[][] sequences = sequences(normalForms(basis, words, progress), words.modulus(), progress);
        Recurrence recurrence = Recurrence.of(sequences[variables.length], words.modulus());
        int[] minimal = recurrence.polynomial();
        if (minimal.length <= staircase.size()) {
            return Optional.empty();
        }
        ModularPolynomials ring = new ModularPolynomials(words.prime());
        int[] repeated = ring.gcd(minimal, ring.derivative(minimal));
        int[] eliminant = ring.quotient(minimal, repeated);
        // With this factor in its argument, the functional sums the values at the distinct solutions.
        int[] toTrace = ring.multiplyModulo(
                ring.multiply(repeated, ring.derivative(eliminant)), recurrence.normaliser(), minimal);
        return Optional.of(Parametrisation.overDerivative(
                basis.get(0).ring().field(),
                words.elements(eliminant),
                Arrays.stream(sequences, 0, variables.length)
                        .map(sequence -> words.elements(numerator(sequence, toTrace, eliminant, words.modulus())))
                        .toList()));
    }

    private static int[] numerator(int[] sequence, int[] toTrace, int[] eliminant, Modulus modulus) {
        int count = eliminant.length - 1;
        int[] traces = new int[count];
        int[] numerator = new int[count];
        Arrays.setAll(traces, k -> modulus.dot(sequence, k, toTrace, toTrace.length));
        Arrays.setAll(numerator, k -> modulus.dot(eliminant, k + 1, traces, count - k));
        return numerator;
    }

    /** The values of l(x t^k) for each variable x, and then those of l(t^k). */
    private int[][] sequences(int[][] forms, Modulus modulus, Progress progress) {
        int size = staircase.size();
        int[][] sequences = new int[variables.length + 1][2 * size];
        int[] values = new Random(modulus.prime())
                .ints(size + forms.length, 0, modulus.prime())
                .toArray();
        int[] next = new int[size];
        PairedRows matrix = new PairedRows(forms, size, modulus);
        for (int k = 0; k < 2 * size; k++) {
            progress.checkpoint();
            matrix.multiply(values, size);
            for (int v = 0; v < variables.length; v++) {
                sequences[v][k] = values[variables[v]];
            }
            sequences[variables.length][k] = values[0];
            for (int i = 0; i < size; i++) {
                next[i] = values[successors[i]];
            }
            System.arraycopy(next, 0, values, 0, size);
        }
        return sequences;
    }

    private <F> int[][] normalForms(List<Polynomial<F>> basis, Words<F> words, Progress progress) {
        PolynomialRing<F> ring = basis.get(0).ring();
        List<Polynomial<F>> others = reducible.stream()
                .filter(m -> !leads.containsKey(m))
                .map(ring::monomial)
                .toList();
        Iterator<Polynomial<F>> reduced = (others.isEmpty()
                        ? others
                        : Reducer.remainders(ring, basis, others, Budget.unlimited(), progress))
                .iterator();
        int[][] forms = new int[reducible.size()][];
        for (int row = 0; row < forms.length; row++) {
            Integer lead = leads.get(reducible.get(row));
            forms[row] = ModularPolynomials.trimmed(
                    lead == null
                            ? dense(reduced.next(), words)
                            : negatedTail(basis.get(lead), staircase.columns(lead), words));
        }
        return forms;
    }

    private <F> int[] dense(Polynomial<F> form, Words<F> words) {
        int[] row = new int[staircase.size()];
        for (int term = 0; term < form.size(); term++) {
            row[staircase.numberOf(form.monomial(term))] = words.residue(form.coefficient(term));
        }
        return row;
    }

    private <F> int[] negatedTail(Polynomial<F> element, int[] columns, Words<F> words) {
        int[] row = new int[staircase.size()];
        for (int term = 1; term < columns.length; term++) {
            row[columns[term]] = Residues.subtract(0, words.residue(element.coefficient(term)), words.prime());
        }
        return row;
    }
}
