package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Proof;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.invariant.internal.diagonal.Binomial;
import dev.noether.algebra.invariant.internal.diagonal.HarrisWehlau;
import dev.noether.algebra.invariant.internal.diagonal.ToricRelations;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Minimal generators of the ideal of relations among the minimal generators of an invariant ring. */
public sealed interface Relations<E> {
    /** Combinatorially for a diagonal or alternating group, and otherwise by linear algebra. */
    static <E> Relations<E> of(Study<E> study) {
        Optional<DiagonalAction> diagonal = study.action().finiteGroup().flatMap(LinearGroup::asDiagonal);
        if (diagonal.isEmpty()) {
            return PowerSumGenerators.of(study, group -> group.isAlternating() && group.degree() > 2)
                    .map(PowerSumGenerators::alternatingRelation)
                    .orElseGet(() -> new RelationSearch<>(study).find());
        }
        List<Monomial> generators =
                study.generators().stream().map(Polynomial::leadingMonomial).toList();
        return ofBinomials(
                study,
                diagonal.get().dimension() == 2
                        ? HarrisWehlau.of(diagonal.get()).relations(generators, study.progress())
                        : ToricRelations.minimal(diagonal.get(), generators, study.progress()));
    }

    /** From minimal relations among monomial generators. */
    static <E> Relations<E> ofBinomials(Study<E> study, List<Binomial> minimal) {
        List<Binomial> binomials = new ArrayList<>(minimal);
        int[] weights = Study.weights(study.generators());
        binomials.sort(Comparator.comparingLong(binomial -> binomial.degree(weights)));
        study.progress().report(binomials.size() + " binomial relations");
        List<Integer> degrees = binomials.stream()
                .map(binomial -> Math.toIntExact(binomial.degree(weights)))
                .toList();
        return new Toric<>(study.symbols(weights.length), binomials, degrees);
    }

    PolynomialRing<E> symbols();

    List<Polynomial<E>> polynomials();

    /** Ascending, in the grading of the invariants. */
    List<Integer> degrees();

    /** Whether none is redundant. */
    Proof proof();

    /** As text, in a renaming of the symbols. */
    List<String> format(PolynomialRing<E> names);

    record General<E>(PolynomialRing<E> symbols, List<Polynomial<E>> polynomials, List<Integer> degrees, Proof proof)
            implements Relations<E> {
        @Override
        public List<String> format(PolynomialRing<E> names) {
            return polynomials.stream().map(f -> f.in(names).toString()).toList();
        }
    }

    record Toric<E>(PolynomialRing<E> symbols, List<Binomial> binomials, List<Integer> degrees)
            implements Relations<E> {
        @Override
        public List<Polynomial<E>> polynomials() {
            return view(binomial -> binomial.in(symbols));
        }

        @Override
        public Proof proof() {
            return Proof.PROVED;
        }

        @Override
        public List<String> format(PolynomialRing<E> names) {
            return view(binomial -> binomial.format(names));
        }

        private <T> List<T> view(Function<Binomial, T> form) {
            return new AbstractList<>() {
                @Override
                public T get(int index) {
                    return form.apply(binomials.get(index));
                }

                @Override
                public int size() {
                    return binomials.size();
                }
            };
        }
    }
}
