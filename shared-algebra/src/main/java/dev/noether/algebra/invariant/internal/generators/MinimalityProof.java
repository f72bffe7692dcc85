package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.invariant.internal.Bases;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.InvariantSource;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Proves in characteristic 0 that generators are minimal: in a degree with k of them, k independent linear functions on
 * the invariants vanish on all products. An invariant's coordinates are its coefficients at the leading monomials.
 */
final class MinimalityProof<E> {
    private final Bases<E> bases;
    private final PolynomialRing<E> ring;
    private final PowerSeries molien;
    private final Progress progress;
    private final Map<Integer, List<Polynomial<E>>> basisOfDegree = new HashMap<>();

    /** A term of the basis element with this number. */
    private record Occurrence<E>(int element, E coefficient) {}

    MinimalityProof(LinearGroup<E> group, PolynomialRing<E> ring, PowerSeries molien, Progress progress) {
        this.bases = new Bases<>(group, ring, InvariantSource.of(group, ring, progress), progress.quiet());
        this.ring = ring;
        this.molien = molien;
        this.progress = progress;
    }

    /** For polynomials known to generate the ring. */
    boolean holds(GeneratingSet<E> generators) {
        List<Integer> degrees = generators.degrees();
        for (int degree : degrees.stream().distinct().skip(1).toList()) {
            progress.report("degree " + degree + ": proving that no generator is redundant");
            List<Map<Integer, E>> products = products(generators.polynomials(), degree);
            if (!CorankProof.holds(
                    ring.field(), products, basis(degree).size(), Collections.frequency(degrees, degree), progress)) {
                return false;
            }
        }
        return true;
    }

    /** Of any two factors, one has at most half the degree. */
    private List<Map<Integer, E>> products(List<Polynomial<E>> generators, int degree) {
        List<Monomial> leading =
                basis(degree).stream().map(Polynomial::leadingMonomial).toList();
        List<Map<Integer, E>> products = new ArrayList<>();
        for (int low = 1; 2 * low <= degree; low++) {
            int factorDegree = low;
            List<Polynomial<E>> factors = generators.stream()
                    .filter(f -> f.leadingMonomial().degree() == factorDegree)
                    .toList();
            if (!factors.isEmpty()) {
                products.addAll(products(factors, basis(degree - low), leading));
            }
        }
        return products;
    }

    private List<Polynomial<E>> basis(int degree) {
        return basisOfDegree.computeIfAbsent(degree, d -> bases.byAveraging(d, () -> molien.coefficient(d)));
    }

    /** The coordinates of each factor times each basis element. */
    private List<Map<Integer, E>> products(
            List<Polynomial<E>> factors, List<Polynomial<E>> basis, List<Monomial> leading) {
        Field<E> field = ring.field();
        Map<Monomial, List<Occurrence<E>>> occurrences = new HashMap<>();
        for (int element = 0; element < basis.size(); element++) {
            Polynomial<E> b = basis.get(element);
            for (int term = 0; term < b.size(); term++) {
                occurrences
                        .computeIfAbsent(b.monomial(term), m -> new ArrayList<>(1))
                        .add(new Occurrence<>(element, b.coefficient(term)));
            }
        }
        List<Map<Integer, E>> rows = new ArrayList<>();
        for (Polynomial<E> factor : factors) {
            int first = rows.size();
            basis.forEach(b -> rows.add(new HashMap<>()));
            for (int term = 0; term < factor.size(); term++) {
                progress.checkpoint();
                for (int column = 0; column < leading.size(); column++) {
                    if (factor.monomial(term).divides(leading.get(column))) {
                        for (Occurrence<E> other : occurrences.getOrDefault(
                                leading.get(column).divide(factor.monomial(term)), List.of())) {
                            rows.get(first + other.element())
                                    .merge(
                                            column,
                                            field.multiply(factor.coefficient(term), other.coefficient()),
                                            field::add);
                        }
                    }
                }
            }
        }
        return rows;
    }
}
