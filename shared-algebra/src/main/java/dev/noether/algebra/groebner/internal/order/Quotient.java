package dev.noether.algebra.groebner.internal.order;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.f4.Reducer;
import dev.noether.algebra.groebner.internal.monomial.DivisorIndex;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A quotient ring of finite dimension, as vectors over its standard monomials, of which 1 is first. */
final class Quotient<F, R> {
    /** The products of one variable are fetched all at once when more than this many have been asked for. */
    private static final int FEW = 2;

    private final PolynomialRing<F> ring;
    private final Field<F> field;
    private final List<Polynomial<F>> basis;
    private final RowArithmetic<F, R> arithmetic;
    private final RowArithmetic.Accumulator<F, R> sums;
    private final Progress progress;
    private final Staircase staircase;

    /** For each variable, the normal forms of its products with standard monomials that are not standard. */
    private final List<Map<Integer, R>> products = new ArrayList<>();

    private final int[] asked;

    /** What is the same for every prime: the standard monomials, and which of them a variable takes to which. */
    static final class Staircase {
        private final List<Monomial> monomials = new ArrayList<>();
        private final Map<Monomial, Integer> numbers = new HashMap<>();
        private final int[][] successors;

        Staircase(int variableCount, List<Monomial> leads) {
            DivisorIndex index = new DivisorIndex();
            leads.forEach(index::add);
            monomials.add(Monomial.one(variableCount));
            numbers.put(monomials.get(0), 0);
            List<int[]> rows = new ArrayList<>();
            for (int i = 0; i < monomials.size(); i++) {
                int[] row = new int[variableCount];
                for (int variable = 0; variable < variableCount; variable++) {
                    Monomial product = times(i, variable);
                    if (!numbers.containsKey(product) && index.firstDivisorOf(product) < 0) {
                        numbers.put(product, monomials.size());
                        monomials.add(product);
                    }
                    row[variable] = numbers.getOrDefault(product, -1);
                }
                rows.add(row);
            }
            successors = rows.toArray(new int[0][]);
        }

        private Monomial times(int standard, int variable) {
            Monomial monomial = monomials.get(standard);
            return monomial.multiply(Monomial.ofVariable(monomial.variableCount(), variable, 1));
        }
    }

    Quotient(List<Polynomial<F>> basis, Staircase staircase, RowArithmetic<F, R> arithmetic, Progress progress) {
        this.basis = basis;
        this.staircase = staircase;
        this.arithmetic = arithmetic;
        this.progress = progress;
        ring = basis.get(0).ring();
        field = ring.field();
        sums = arithmetic.accumulator(dimension());
        ring.variables().forEach(variable -> products.add(new HashMap<>()));
        asked = new int[ring.variableCount()];
    }

    int dimension() {
        return staircase.monomials.size();
    }

    List<F> one() {
        sums.add(0, field.one());
        return sums.takeFirst(dimension());
    }

    List<F> multiply(List<F> vector, int variable) {
        fetchProducts(vector, variable);
        for (int i = 0; i < vector.size(); i++) {
            F entry = vector.get(i);
            int successor = staircase.successors[i][variable];
            if (field.isZero(entry)) {
                continue;
            }
            if (successor >= 0) {
                sums.add(successor, entry);
            } else {
                sums.addMultiple(
                        entry, Objects.requireNonNull(products.get(variable).get(i)));
            }
        }
        return sums.takeFirst(dimension());
    }

    private void fetchProducts(List<F> vector, int variable) {
        int[] missing = IntStream.range(0, vector.size())
                .filter(i -> staircase.successors[i][variable] < 0
                        && !products.get(variable).containsKey(i))
                .toArray();
        int[] needed =
                IntStream.of(missing).filter(i -> !field.isZero(vector.get(i))).toArray();
        if (needed.length == 0) {
            return;
        }
        asked[variable] += needed.length;
        int[] wanted = asked[variable] > FEW ? missing : needed;
        List<Polynomial<F>> targets = IntStream.of(wanted)
                .mapToObj(i -> ring.monomial(staircase.times(i, variable)))
                .toList();
        List<Polynomial<F>> forms = Reducer.remainders(ring, basis, targets, Budget.unlimited(), progress);
        for (int k = 0; k < wanted.length; k++) {
            products.get(variable).put(wanted[k], row(forms.get(k)));
        }
    }

    private R row(Polynomial<F> form) {
        List<F> dense = new ArrayList<>(Collections.nCopies(dimension(), field.zero()));
        for (int term = 0; term < form.size(); term++) {
            dense.set(Objects.requireNonNull(staircase.numbers.get(form.monomial(term))), form.coefficient(term));
        }
        return arithmetic.pack(dense);
    }
}
