package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Proof;
import dev.noether.algebra.internal.elimination.Cokernel;
import dev.noether.algebra.internal.elimination.SparseSpan;
import dev.noether.algebra.invariant.internal.Pieces;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Minimal generators of a modular invariant ring as a module over primary invariants: in each degree, a basis modulo
 * their multiples. None lies past the sum of the primary degrees less one each (Symonds 2011). The search ends earlier
 * where the module is known to be free and has all its generators.
 */
public final class ModularSecondaries<E> {
    private final Study<E> study;
    private final Pieces<E> pieces;
    private final List<Polynomial<E>> primary;
    private final int rank;
    private final List<Polynomial<E>> secondary = new ArrayList<>();
    private final List<Integer> irreducible = new ArrayList<>();

    public ModularSecondaries(Study<E> study, List<Polynomial<E>> primary) {
        this.study = study;
        this.pieces = new Pieces<>(study.field(), study.action()::basis, study.progress());
        this.primary = primary;
        SecondaryInvariants.requireFew(study.rankOver(primary));
        rank = study.rankOver(primary).intValue();
        secondary.add(study.ring().one());
    }

    /** Primary invariants for which the search ends soonest, with degrees and their sum within limits. */
    public static <E> Optional<List<Polynomial<E>>> lowPrimaries(Study<E> study, int maxDegree, long maxSum) {
        return new OptimalPrimaries<>(study, Shadow.exact(study.field()))
                .ofLeastSum(maxDegree, maxSum)
                .map(ParameterSearch.Parameters::polynomials);
    }

    /** None if the search has to go past a degree. */
    public Optional<Decomposition.Parts<E>> upTo(int maxDegree) {
        int bound = primary.stream().mapToInt(f -> (int) f.degree() - 1).sum();
        for (int degree = 1; degree <= bound && !isFreeAndComplete(); degree++) {
            if (degree > maxDegree) {
                return Optional.empty();
            }
            fill(degree);
            study.progress()
                    .report("degree " + degree + " of at most " + bound + ": " + secondary.size()
                            + " secondary invariants so far");
        }
        return Optional.of(new Decomposition.Parts<>(primary, secondary, irreducible, Proof.PROVED));
    }

    /** A ring of rank 1 is a polynomial ring (Kemper 1996), and a Cohen-Macaulay ring is free. */
    private boolean isFreeAndComplete() {
        return secondary.size() == rank
                && (rank == 1 || study.leastDepth() == primary.size() || isFreeWithKnownSeries());
    }

    /** What is independent modulo the primary invariants in the polynomial ring spans a free module. */
    private boolean isFreeWithKnownSeries() {
        if (study.group().asPermutations().isEmpty()
                || !study.action()
                        .series()
                        .numeratorOver(Study.degrees(primary))
                        .orElseThrow()
                        .equals(Study.census(Study.degrees(secondary)))) {
            return false;
        }
        Shadow<E, E> graded = Shadow.exact(study.field());
        SparseSpan<Polynomial<E>, E> span = SparseSpan.ofPolynomials(study.field());
        return study
                .groebner(graded.of(study.ring()), graded.of(primary))
                .normalForms(graded.of(secondary), study.progress().quiet())
                .stream()
                .allMatch(span::add);
    }

    private void fill(int degree) {
        Cokernel<E, ?> rest = pieces.modulo(pieces.multiples(primary, degree), degree);
        List<Polynomial<E>> lower = List.copyOf(secondary);
        for (int index : irreducible) {
            Polynomial<E> factor = lower.get(index);
            List<Polynomial<E>> cofactors = lower.stream()
                    .filter(f -> f.degree() + factor.degree() == degree)
                    .toList();
            if (rest.dimension() > 0 && !cofactors.isEmpty()) {
                Function<Polynomial<E>, Map<Integer, E>> product = pieces.multiplication(factor, degree);
                cofactors.stream()
                        .filter(f -> rest.add(product.apply(f)))
                        .forEachOrdered(f -> secondary.add(factor.multiply(f)));
            }
        }
        for (Polynomial<E> f : pieces.complement(rest, degree)) {
            irreducible.add(secondary.size());
            secondary.add(f);
        }
    }
}
