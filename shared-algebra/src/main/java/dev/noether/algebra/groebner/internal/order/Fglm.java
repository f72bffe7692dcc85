package dev.noether.algebra.groebner.internal.order;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.f4.BasisShape;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.monomial.DivisorIndex;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.elimination.DenseSpan;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import dev.noether.algebra.internal.modular.ModularMethod;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.internal.PolynomialCodec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes the order of a basis with finitely many solutions (Faugère, Gianni, Lazard and Mora 1993): walks up the
 * monomials in the new order and reads the basis off the linear dependencies among their normal forms.
 */
public final class Fglm implements ModularMethod<BasisShape> {
    private static final int PRODUCTS_PER_UNIT = 16;

    private final List<? extends Polynomial<?>> basis;
    private final MonomialOrder order;
    private final Budget budget;
    private final int variableCount;
    private final Quotient.Staircase staircase;

    /** A monomial still to be tried: a variable times one with this normal form. */
    private record Candidate<F>(List<F> parent, int variable) {}

    /** The new basis: each lead with its coefficients at the standard monomials found before it. */
    private record Walk<F>(Field<F> field, List<Monomial> standard, List<Monomial> leads, List<List<F>> relations) {
        /** The numbers of the standard monomials that occur in a relation, descending. */
        int[] support(int relation) {
            List<F> row = relations.get(relation);
            return IntStream.iterate(row.size() - 1, i -> i >= 0, i -> i - 1)
                    .filter(i -> !field.isZero(row.get(i)))
                    .toArray();
        }

        List<List<F>> tails(int[][] supports) {
            return IntStream.range(0, supports.length)
                    .mapToObj(i -> IntStream.of(supports[i])
                            .mapToObj(relations.get(i)::get)
                            .toList())
                    .toList();
        }

        boolean fits(List<Monomial> expectedLeads, int[][] supports) {
            return leads.equals(expectedLeads)
                    && IntStream.range(0, supports.length)
                            .allMatch(i -> IntStream.of(supports[i])
                                            .filter(k -> !field.isZero(
                                                    relations.get(i).get(k)))
                                            .count()
                                    == support(i).length);
        }
    }

    /** The change to another order, for the reduced basis of a proper ideal of dimension 0. */
    public Fglm(List<? extends Polynomial<?>> basis, MonomialOrder order, Budget budget) {
        this.budget = budget;
        this.basis = basis;
        this.order = order;
        variableCount = basis.get(0).ring().variableCount();
        staircase = new Quotient.Staircase(basis);
    }

    @Override
    public <F> Learned<BasisShape, F> learn(Field<F> field, List<List<F>> inputs, Progress progress) {
        Walk<F> walk = walk(RowArithmetic.of(field), inputs, budget, progress);
        List<Monomial> leads = walk.leads();
        int[][] supports =
                IntStream.range(0, leads.size()).mapToObj(walk::support).toArray(int[][]::new);
        List<List<Monomial>> monomials = IntStream.range(0, leads.size())
                .mapToObj(i -> Stream.concat(
                                Stream.of(leads.get(i)),
                                IntStream.of(supports[i]).mapToObj(walk.standard()::get))
                        .toList())
                .toList();
        return new Learned<>(new BasisShape(monomials, true), walk.tails(supports), new Trace() {
            @Override
            public <G> @Nullable List<List<G>> apply(
                    Field<G> other, List<List<G>> images, boolean thorough, Progress inner) {
                Walk<G> again = walk(RowArithmetic.of(other), images, Budget.unlimited(), inner);
                return again.fits(leads, supports) ? again.tails(supports) : null;
            }
        });
    }

    private <F, R> Walk<F> walk(RowArithmetic<F, R> arithmetic, List<List<F>> inputs, Budget work, Progress progress) {
        Quotient<F, R> quotient = new Quotient<>(inputs, staircase, arithmetic, work, progress);
        DenseSpan<F, R> span = new DenseSpan<>(arithmetic, quotient.dimension());
        Walk<F> walk = new Walk<>(arithmetic.field(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        TreeMap<Monomial, Candidate<F>> candidates = new TreeMap<>(order);
        candidates.put(Monomial.one(variableCount), new Candidate<>(quotient.one(), -1));
        DivisorIndex found = new DivisorIndex();
        while (!candidates.isEmpty()) {
            progress.checkpoint();
            Map.Entry<Monomial, Candidate<F>> next = candidates.pollFirstEntry();
            Monomial monomial = next.getKey();
            if (found.firstDivisorOf(monomial) >= 0) {
                continue;
            }
            Candidate<F> candidate = next.getValue();
            List<F> form =
                    monomial.isOne() ? candidate.parent() : quotient.multiply(candidate.parent(), candidate.variable());
            work.spendOnElimination(cost(walk, form));
            Optional<List<F>> relation = span.addOrRelate(form);
            if (relation.isPresent()) {
                walk.leads().add(monomial);
                walk.relations().add(relation.get());
                found.add(monomial);
            } else {
                walk.standard().add(monomial);
                for (int variable = 0; variable < variableCount; variable++) {
                    candidates.putIfAbsent(
                            monomial.multiply(Monomial.ofVariable(variableCount, variable, 1)),
                            new Candidate<>(form, variable));
                }
            }
        }
        return walk;
    }

    /** That of reducing one normal form by those before it. */
    private static <F> long cost(Walk<F> walk, List<F> form) {
        long products = (walk.standard().size() + 1L) * form.size();
        return walk.field().isFinite()
                ? form.size() + products / PRODUCTS_PER_UNIT
                : products
                        * form.stream()
                                .mapToLong(c -> Budget.costOf(walk.field(), c))
                                .max()
                                .orElse(1);
    }

    @Override
    public boolean hasOneDenominator() {
        return true;
    }

    @Override
    public void write(Encoder out) {
        PolynomialCodec.write(basis.get(0).ring(), out);
        PolynomialCodec.writeMonomials(basis, out);
        PolynomialCodec.write(order, out);
    }

    public static Fglm read(Decoder in) {
        return new Fglm(
                PolynomialCodec.readMonomials(PolynomialCodec.readRing(in), in),
                PolynomialCodec.readOrder(in),
                Budget.unlimited());
    }
}
