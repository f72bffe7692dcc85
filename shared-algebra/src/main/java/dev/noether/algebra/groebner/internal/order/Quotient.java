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
import dev.noether.algebra.polynomial.internal.ModularImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A quotient ring of finite dimension, as vectors over its standard monomials, of which 1 is first. */
public final class Quotient<F, R> {
    /** The products of one variable are fetched all at once when more than this many have been asked for. */
    private static final int FEW = 2;

    private final PolynomialRing<F> ring;
    private final Field<F> field;
    private final List<List<F>> coefficients;
    private final RowArithmetic<F, R> arithmetic;
    private final RowArithmetic.Accumulator<F, R> sums;
    private final Budget budget;
    private final Progress progress;
    private final Staircase staircase;

    /** For each variable, the normal forms of its products with standard monomials that are not standard. */
    private final List<Map<Integer, R>> products = new ArrayList<>();

    private final int[] asked;

    /** What is the same for every prime: the standard monomials, and which of them a variable takes to which. */
    public static final class Staircase {
        private final List<Monomial> monomials = new ArrayList<>();
        private final Map<Monomial, Integer> numbers = new HashMap<>();
        private final int[][] successors;

        /** For each variable, how many of its products with standard monomials are not standard. */
        private final int[] borderSizes;

        /** For each variable, the elements of the basis that its products with standard monomials lead, by those monomials. */
        private final List<Map<Integer, Integer>> leadsAt = new ArrayList<>();

        /** For each element, the numbers of its monomials; the lead has the one after the last. */
        private final int[][] columns;

        private final List<? extends Polynomial<?>> basis;

        public Staircase(List<? extends Polynomial<?>> basis) {
            this.basis = basis;
            int variableCount = basis.get(0).ring().variableCount();
            List<Monomial> leads =
                    basis.stream().map(Polynomial::leadingMonomial).toList();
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
            borderSizes = IntStream.range(0, variableCount)
                    .map(v -> (int) rows.stream().filter(row -> row[v] < 0).count())
                    .toArray();
            columns = basis.stream()
                    .map(f -> f.monomials().stream()
                            .mapToInt(m -> numbers.getOrDefault(m, monomials.size()))
                            .toArray())
                    .toArray(int[][]::new);
            IntStream.range(0, variableCount)
                    .forEach(v -> leadsAt.add(leadsOver(leads, Monomial.ofVariable(variableCount, v, 1))));
        }

        private Map<Integer, Integer> leadsOver(List<Monomial> leads, Monomial variable) {
            return IntStream.range(0, leads.size())
                    .filter(k -> variable.divides(leads.get(k)))
                    .boxed()
                    .collect(Collectors.toMap(k -> numbers.get(leads.get(k).divide(variable)), k -> k));
        }

        public int size() {
            return monomials.size();
        }

        public List<Monomial> monomials() {
            return Collections.unmodifiableList(monomials);
        }

        /** -1 for a monomial that is not standard. */
        public int numberOf(Monomial monomial) {
            return numbers.getOrDefault(monomial, -1);
        }

        /** The numbers of the monomials of an element of the basis, its lead first. The array must not be changed. */
        public int[] columns(int element) {
            return columns[element];
        }

        private Monomial times(int standard, int variable) {
            Monomial monomial = monomials.get(standard);
            return monomial.multiply(Monomial.ofVariable(monomial.variableCount(), variable, 1));
        }
    }

    /** The quotient by the basis with the monomials of the staircase's and these coefficients. */
    public Quotient(
            List<List<F>> coefficients,
            Staircase staircase,
            RowArithmetic<F, R> arithmetic,
            Budget budget,
            Progress progress) {
        this.budget = budget;
        this.coefficients = coefficients;
        this.staircase = staircase;
        this.arithmetic = arithmetic;
        this.progress = progress;
        field = arithmetic.field();
        ring = staircase.basis.get(0).ring().withField(field);
        sums = arithmetic.accumulator(dimension() + 1);
        ring.variables().forEach(variable -> products.add(new HashMap<>()));
        asked = new int[ring.variableCount()];
    }

    public int dimension() {
        return staircase.monomials.size();
    }

    public List<F> one() {
        sums.add(0, field.one());
        return sums.takeFirst(dimension());
    }

    public List<F> multiply(List<F> vector, int variable) {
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

    /** A product that leads an element of the basis has that one's tail for its normal form, but for the sign. */
    private R negatedTail(int index) {
        int[] columns = staircase.columns[index];
        sums.addMultiple(field.negate(field.one()), arithmetic.pack(coefficients.get(index)), term -> columns[term]);
        sums.take(dimension());
        return arithmetic.pack(sums.takeFirst(dimension()));
    }

    private void fetchProducts(List<F> vector, int variable) {
        if (products.get(variable).size() == staircase.borderSizes[variable]) {
            return;
        }
        Map<Integer, Integer> leads = staircase.leadsAt.get(variable);
        leads.forEach((standard, index) -> {
            if (!field.isZero(vector.get(standard))) {
                products.get(variable).computeIfAbsent(standard, key -> negatedTail(index));
            }
        });
        int[] missing = IntStream.range(0, vector.size())
                .filter(i -> staircase.successors[i][variable] < 0
                        && !leads.containsKey(i)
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
        List<Polynomial<F>> basis = ModularImage.withCoefficients(staircase.basis, field, coefficients);
        List<Polynomial<F>> forms = Reducer.remainders(ring, basis, targets, budget.asElimination(), progress);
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
