package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.internal.elimination.DenseSpan;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The polynomials of one degree that some matrices fix, found multidegree by multidegree on the job's threads. */
final class FixedSpace<E> {
    private final List<Matrix<E>> matrices;
    private final PolynomialRing<E> ring;
    private final Field<E> field;
    private final Progress progress;

    /** The variables that the group mixes with each other. */
    private final List<List<Integer>> summands;

    FixedSpace(LinearGroup<E> group, PolynomialRing<E> ring, Progress progress) {
        this.matrices = group.generators().stream()
                .filter(g -> MonomialMap.of(g).isEmpty())
                .toList();
        this.ring = ring;
        this.field = ring.field();
        this.progress = progress;
        List<Matrix<E>> all = group.generators();
        List<Integer> variables =
                IntStream.range(0, ring.variableCount()).boxed().toList();
        summands = Orbit.all(
                variables,
                variables,
                (i, j) -> all.stream().allMatch(g -> field.isZero(g.get(i, j)) && field.isZero(g.get(j, i))) ? i : j);
    }

    /** Cuts the orbit sums of the monomial generators down by the others. The reduced echelon form is kept. */
    List<Polynomial<E>> within(List<Polynomial<E>> orbitSums, int degree) {
        Map<List<Integer>, List<Monomial>> monomials =
                Monomials.descending(ring, degree).stream().collect(Collectors.groupingBy(this::multidegree));
        List<List<Polynomial<E>>> parts = List.copyOf(orbitSums.stream()
                .collect(Collectors.groupingBy(f -> multidegree(f.leadingMonomial())))
                .values());
        IntFunction<List<Monomial>> columns = k -> Objects.requireNonNull(
                monomials.get(multidegree(parts.get(k).get(0).leadingMonomial())));
        IntStream.range(0, parts.size())
                .forEach(k ->
                        Bases.requireRoom(parts.get(k).size(), columns.apply(k).size()));
        progress.report("degree " + degree + ": at most " + orbitSums.size() + " invariants");
        return Workers.map(progress.threads(), parts.size(), k -> fixed(parts.get(k), columns.apply(k))).stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(
                        Polynomial::leadingMonomial, ring.order().reversed()))
                .toList();
    }

    private List<Integer> multidegree(Monomial monomial) {
        return summands.stream()
                .map(summand -> summand.stream().mapToInt(monomial::exponent).sum())
                .toList();
    }

    /** With the smallest monomials first, a triangular matrix gives rows that end early. */
    private List<Polynomial<E>> fixed(List<Polynomial<E>> descending, List<Monomial> monomials) {
        List<Monomial> columns = new ArrayList<>(monomials);
        Collections.reverse(columns);
        List<Polynomial<E>> basis = new ArrayList<>(descending);
        Collections.reverse(basis);
        for (Matrix<E> matrix : matrices) {
            basis = fixedBy(matrix, basis, columns);
        }
        return basis;
    }

    /** Where g(f) - f depends on those of the earlier polynomials, the same combination of them is fixed. */
    private List<Polynomial<E>> fixedBy(Matrix<E> matrix, List<Polynomial<E>> ascending, List<Monomial> columns) {
        UnaryOperator<List<E>> substitution = Substitution.onRows(matrix, columns);
        PolynomialSpan<E> rows = new PolynomialSpan<>(ring, columns);
        DenseSpan<E, ?> moves = new DenseSpan<>(RowArithmetic.of(field), columns.size());
        List<Polynomial<E>> moved = new ArrayList<>();
        List<Polynomial<E>> fixed = new ArrayList<>();
        for (Polynomial<E> f : ascending) {
            progress.checkpoint();
            List<E> row = rows.row(f);
            List<E> move = substitution.apply(row);
            for (int j = 0; j < row.size(); j++) {
                if (!field.isZero(row.get(j))) {
                    move.set(j, field.subtract(move.get(j), row.get(j)));
                }
            }
            moves.addOrRelate(move)
                    .ifPresentOrElse(factors -> fixed.add(combination(f, factors, moved)), () -> moved.add(f));
        }
        return fixed;
    }

    private Polynomial<E> combination(Polynomial<E> f, List<E> factors, List<Polynomial<E>> others) {
        PolynomialBuilder<E> sum = ring.builder().add(f);
        for (int i = 0; i < factors.size(); i++) {
            if (!field.isZero(factors.get(i))) {
                sum.add(others.get(i).scale(factors.get(i)));
            }
        }
        return sum.build();
    }
}
