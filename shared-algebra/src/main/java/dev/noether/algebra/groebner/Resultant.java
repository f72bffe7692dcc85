package dev.noether.algebra.groebner;

import dev.noether.algebra.Progress;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.ModularImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Eliminates one unknown from two polynomials by Sylvester's resultant, where that provably generates the elimination
 * ideal. It does if it is squarefree and the two leading coefficients are coprime: then each of its factors vanishes on the
 * projection of the common zeros, and so divides every member of that ideal.
 */
final class Resultant<E> {
    /** The determinant is expanded over all subsets of its columns. */
    private static final int MOST_ROWS = 12;

    private static final long MOST_PRODUCTS = 5_000_000;
    private static final int LINES_TRIED = 3;

    private final PolynomialRing<E> ring;
    private final List<List<Polynomial<E>>> rows = new ArrayList<>();
    private final Progress progress;

    private Resultant(List<Polynomial<E>> f, List<Polynomial<E>> g, Progress progress) {
        this.ring = f.get(0).ring();
        this.progress = progress;
        for (int shift = 0; shift < Math.max(f.size(), g.size()) - 1; shift++) {
            addRow(f, shift, g.size() - 1);
            addRow(g, shift, f.size() - 1);
        }
    }

    /** The monic generator of the ideal's members without the variable; nothing says nothing. */
    static <E> Optional<Polynomial<E>> eliminating(int variable, Polynomial<E> f, Polynomial<E> g, Progress progress) {
        long m = degree(f, variable);
        long n = degree(g, variable);
        if (m < 1 || n < 1 || m + n > MOST_ROWS || Math.max(f.degree(), g.degree()) > MOST_ROWS * MOST_ROWS) {
            return Optional.empty();
        }
        List<Polynomial<E>> first = coefficients(f, variable);
        List<Polynomial<E>> second = coefficients(g, variable);
        return new Resultant<>(first, second, progress)
                .determinant()
                .filter(r -> !r.isZero())
                .filter(r -> isProvedByLines(List.of(r, first.get(0), second.get(0))))
                .map(Polynomial::monic);
    }

    private static long degree(Polynomial<?> f, int variable) {
        return f.monomials().stream().mapToLong(m -> m.exponent(variable)).max().orElse(-1);
    }

    /** From the highest power of the variable down. */
    private static <E> List<Polynomial<E>> coefficients(Polynomial<E> f, int variable) {
        List<PolynomialBuilder<E>> sums = Stream.generate(f.ring()::builder)
                .limit(degree(f, variable) + 1)
                .toList();
        for (int term = 0; term < f.size(); term++) {
            int exponent = f.monomial(term).exponent(variable);
            sums.get(sums.size() - 1 - exponent)
                    .add(
                            f.coefficient(term),
                            f.monomial(term).divide(Monomial.ofVariable(f.ring().variableCount(), variable, exponent)));
        }
        return sums.stream().map(PolynomialBuilder::build).toList();
    }

    private void addRow(List<Polynomial<E>> coefficients, int shift, int shifts) {
        if (shift < shifts) {
            rows.add(Stream.concat(Collections.nCopies(shift, ring.zero()).stream(), coefficients.stream())
                    .toList());
        }
    }

    /** By minors of the first rows, each under the set of its columns; nothing if that is too much work. */
    private Optional<Polynomial<E>> determinant() {
        Map<Integer, Polynomial<E>> minors = Map.of(0, ring.one());
        long products = 0;
        for (int i = 0; i < rows.size() && !minors.isEmpty(); i++) {
            products += minors.values().stream().mapToLong(Polynomial::size).sum()
                    * rows.get(i).stream().mapToLong(Polynomial::size).sum();
            if (products > MOST_PRODUCTS) {
                return Optional.empty();
            }
            minors = withRow(minors, i);
        }
        return minors.values().stream().findFirst();
    }

    private Map<Integer, Polynomial<E>> withRow(Map<Integer, Polynomial<E>> minors, int index) {
        List<Polynomial<E>> row = rows.get(index);
        int closed = closedColumns(index);
        Map<Integer, PolynomialBuilder<E>> sums = new HashMap<>();
        minors.forEach((columns, minor) -> {
            progress.checkpoint();
            for (int j = 0; j < row.size(); j++) {
                int wider = columns | 1 << j;
                if (wider != columns
                        && (wider & closed) == closed
                        && !row.get(j).isZero()) {
                    Polynomial<E> entry = Integer.bitCount(columns >> j) % 2 == 0
                            ? row.get(j)
                            : row.get(j).negate();
                    sums.computeIfAbsent(wider, key -> ring.builder()).addProduct(entry, minor);
                }
            }
        });
        return sums.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, sum -> sum.getValue()
                .build()));
    }

    /** The columns in which no later row has an entry. */
    private int closedColumns(int index) {
        return IntStream.range(0, rows.size())
                .filter(j -> rows.stream()
                        .skip(index + 1L)
                        .allMatch(row -> j >= row.size() || row.get(j).isZero()))
                .map(j -> 1 << j)
                .sum();
    }

    /** A repeated or common factor would show modulo any prime and on any line that keep the degrees. */
    private static <E> boolean isProvedByLines(List<Polynomial<E>> resultantAndLeads) {
        return ModularImage.of(resultantAndLeads.get(0).ring(), resultantAndLeads)
                .map(image -> holdsOnSomeLine(image.apply(resultantAndLeads)))
                .orElseGet(() -> holdsOnSomeLine(resultantAndLeads));
    }

    private static <F> boolean holdsOnSomeLine(List<Polynomial<F>> polynomials) {
        PolynomialRing<F> line = PolynomialRing.of(polynomials.get(0).ring().field(), "t");
        Random random = new Random(1);
        Supplier<Polynomial<F>> number = () -> line.constant(line.field().random(random));
        return line.field().isFinite()
                && IntStream.range(0, LINES_TRIED).anyMatch(trial -> {
                    List<Polynomial<F>> point = Stream.generate(() ->
                                    number.get().multiply(line.variable(0)).add(number.get()))
                            .limit(polynomials.get(0).ring().variableCount())
                            .toList();
                    List<Polynomial<F>> on = polynomials.stream()
                            .map(f -> f.substitute(line, point))
                            .toList();
                    return IntStream.range(0, on.size())
                                    .allMatch(k -> on.get(k).degree()
                                            == polynomials.get(k).degree())
                            && areCoprime(on.get(0), on.get(0).derivative(0))
                            && areCoprime(on.get(1), on.get(2));
                });
    }

    private static <F> boolean areCoprime(Polynomial<F> f, Polynomial<F> g) {
        return GroebnerBasis.of(f.ring(), List.of(f, g), GroebnerOptions.DEFAULT.withCertify(true), Progress.NONE)
                .isUnitIdeal();
    }
}
