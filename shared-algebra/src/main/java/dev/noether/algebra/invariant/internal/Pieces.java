package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.elimination.Cokernel;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An invariant ring as one vector space for each degree. An invariant's coordinates are its coefficients at the leading
 * monomials of the reduced echelon basis, so no product is multiplied out. They are kept as sparse rows.
 */
public final class Pieces<E> {
    private final Field<E> field;
    private final IntFunction<List<Polynomial<E>>> source;
    private final Progress progress;
    private final Map<Integer, List<Polynomial<E>>> bases = new HashMap<>();

    private record Entry<E>(int column, E value) {}

    /** The source gives the reduced echelon basis of a degree, and is asked once for each. */
    public Pieces(Field<E> field, IntFunction<List<Polynomial<E>>> source, Progress progress) {
        this.field = field;
        this.source = source;
        this.progress = progress;
    }

    public List<Polynomial<E>> basis(int degree) {
        return bases.computeIfAbsent(degree, source::apply);
    }

    /** Gives the coordinates of the factor times any invariant that brings it to the degree. */
    public Function<Polynomial<E>, Map<Integer, E>> multiplication(Polynomial<E> factor, int degree) {
        List<Polynomial<E>> basis = basis(degree);
        Map<Monomial, List<Entry<E>>> cofactors = new HashMap<>();
        for (int column = 0; column < basis.size(); column++) {
            progress.checkpoint();
            Monomial lead = basis.get(column).leadingMonomial();
            for (int term = 0; term < factor.size(); term++) {
                if (factor.monomial(term).divides(lead)) {
                    cofactors
                            .computeIfAbsent(lead.divide(factor.monomial(term)), m -> new ArrayList<>())
                            .add(new Entry<>(column, factor.coefficient(term)));
                }
            }
        }
        RowArithmetic.Accumulator<E, ?> sums = RowArithmetic.of(field).accumulator(basis.size());
        return other -> product(cofactors, other, sums);
    }

    private Map<Integer, E> product(
            Map<Monomial, List<Entry<E>>> cofactors, Polynomial<E> other, RowArithmetic.Accumulator<E, ?> sums) {
        progress.checkpoint();
        BitSet columns = new BitSet();
        for (int term = 0; term < other.size(); term++) {
            E coefficient = other.coefficient(term);
            for (Entry<E> entry : cofactors.getOrDefault(other.monomial(term), List.of())) {
                sums.add(entry.column(), field.multiply(entry.value(), coefficient));
                columns.set(entry.column());
            }
        }
        Map<Integer, E> row = new LinkedHashMap<>();
        columns.stream().forEach(column -> row.put(column, sums.take(column)));
        row.values().removeIf(field::isZero);
        return row;
    }

    /**
     * Rows that span one degree of the ideal of some invariants. A cofactor that leads like a multiple of an earlier
     * invariant adds nothing, and is left out.
     */
    public List<Map<Integer, E>> multiples(List<Polynomial<E>> factors, int degree) {
        List<Map<Integer, E>> rows = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            int rest = degree - (int) factors.get(i).degree();
            if (rest >= 0) {
                Set<Monomial> covered = leadsOfMultiples(factors.subList(0, i), rest);
                basis(rest).stream()
                        .filter(b -> !covered.contains(b.leadingMonomial()))
                        .map(multiplication(factors.get(i), degree))
                        .forEach(rows::add);
            }
        }
        return rows;
    }

    private Set<Monomial> leadsOfMultiples(List<Polynomial<E>> factors, int degree) {
        return factors.stream()
                .filter(f -> f.degree() <= degree)
                .flatMap(f -> basis(degree - (int) f.degree()).stream()
                        .map(b -> b.leadingMonomial().multiply(f.leadingMonomial())))
                .collect(Collectors.toSet());
    }

    /** Rows that span the products of generators in a degree: of any two factors, one has at most half of it. */
    public List<Map<Integer, E>> products(List<Polynomial<E>> generators, int degree) {
        return multiples(
                generators.stream().filter(f -> 2 * f.degree() <= degree).toList(), degree);
    }

    /** The invariants of a degree modulo some rows. */
    public Cokernel<E, ?> modulo(List<Map<Integer, E>> rows, int degree) {
        return Cokernel.of(field, basis(degree).size(), rows, progress);
    }

    /** Basis elements with few terms that span what is left of a degree. */
    public List<Polynomial<E>> complement(Cokernel<E, ?> rest, int degree) {
        List<Polynomial<E>> basis = basis(degree);
        List<Polynomial<E>> chosen = new ArrayList<>();
        IntStream.range(0, basis.size())
                .boxed()
                .sorted(Comparator.comparingInt(column -> basis.get(column).size()))
                .forEachOrdered(column -> {
                    progress.checkpoint();
                    if (rest.add(Map.of(column, field.one()))) {
                        chosen.add(basis.get(column));
                    }
                });
        return chosen;
    }
}
