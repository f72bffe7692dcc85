package dev.noether.algebra.groebner.internal.strategy;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.f4.Reducer;
import dev.noether.algebra.groebner.internal.monomial.DivisorIndex;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A reduced basis by ascending leads, and what it rests on. */
public record Basis<E>(List<Polynomial<E>> polynomials, Proof proof) {
    /** The reduced form of a Gröbner basis without zeros, in exact arithmetic. */
    static <E> Basis<E> reducing(
            PolynomialRing<E> ring, List<Polynomial<E>> groebner, Proof proof, Budget budget, Progress progress) {
        Set<Monomial> wanted = new HashSet<>(MonomialIdeal.minimal(
                groebner.stream().map(Polynomial::leadingMonomial).toList()));
        List<Polynomial<E>> minimal = new ArrayList<>();
        for (Polynomial<E> f : groebner) {
            if (wanted.remove(f.leadingMonomial())) {
                minimal.add(f.monic());
            }
        }
        minimal.sort(Comparator.comparing(Polynomial::leadingMonomial, ring.order()));
        List<Polynomial<E>> tails = minimal.stream()
                .map(f -> ring.fromDescendingTerms(
                        f.monomials().subList(1, f.size()), f.coefficients().subList(1, f.size())))
                .toList();
        List<Polynomial<E>> remainders = Reducer.remainders(ring, minimal, tails, budget, progress);
        List<Polynomial<E>> reduced = new ArrayList<>();
        for (int i = 0; i < minimal.size(); i++) {
            reduced.add(ring.monomial(minimal.get(i).leadingMonomial()).add(remainders.get(i)));
        }
        return new Basis<>(reduced, proof);
    }

    /**
     * The same for polynomials with minimal leads, each reduced by the reduced ones before it. In a tower of
     * substitutions that takes the sum of the steps, where reducing all at once takes their product.
     */
    static <E> Basis<E> reducingInTurn(
            PolynomialRing<E> ring, List<Polynomial<E>> minimal, Budget budget, Progress progress) {
        List<Polynomial<E>> ascending = new ArrayList<>(minimal);
        ascending.sort(Comparator.comparing(Polynomial::leadingMonomial, ring.order()));
        List<Polynomial<E>> reduced = new ArrayList<>();
        DivisorIndex leads = new DivisorIndex();
        for (Polynomial<E> f : ascending) {
            boolean reducible = f.monomials().stream().anyMatch(monomial -> leads.firstDivisorOf(monomial) >= 0);
            reduced.add((reducible
                            ? Reducer.remainders(ring, reduced, List.of(f), budget, progress)
                                    .get(0)
                            : f)
                    .monic());
            leads.add(f.leadingMonomial());
        }
        return new Basis<>(reduced, Proof.PROVED);
    }

    /** The basis in a ring with another order, if that has the same leads. */
    Optional<Basis<E>> ifAlsoFor(PolynomialRing<E> ring) {
        boolean keepsLeads = polynomials.stream()
                .allMatch(f -> f.monomials().stream().allMatch(m -> ring.order().compare(m, f.leadingMonomial()) <= 0));
        return keepsLeads
                ? Optional.of(new Basis<>(Variables.ascending(Variables.in(ring, polynomials)), proof))
                : Optional.empty();
    }

    List<Monomial> leads() {
        return polynomials.stream().map(Polynomial::leadingMonomial).toList();
    }

    Basis<E> restingOn(Proof other) {
        return new Basis<>(polynomials, proof.and(other));
    }
}
