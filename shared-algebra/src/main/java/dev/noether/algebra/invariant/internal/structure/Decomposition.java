package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.polynomial.Polynomial;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Hironaka decompositions: primary invariants by one of three ways, and the secondary invariants over them. */
public final class Decomposition<E> {
    /** From this product of the primary degrees on, their Gröbner basis takes too long. */
    private static final BigInteger LARGE_QUOTIENT = BigInteger.valueOf(50_000);

    private final Study<E> study;

    public Decomposition(Study<E> study) {
        this.study = study;
    }

    /** The primary and secondary invariants, and the indices of the irreducible secondary ones. */
    public record Parts<E>(
            List<Polynomial<E>> primary, List<Polynomial<E>> secondary, List<Integer> irreducible, Proof proof) {}

    public Parts<E> byDade() {
        return study.cheapest(this::dade);
    }

    /** Where n invariants generate the ring, they are the best there are. */
    public Parts<E> optimal() {
        return study.generators().size() == study.ring().variableCount()
                ? new Parts<>(study.generators(), List.of(study.ring().one()), List.of(), Proof.PROVED)
                : study.cheapest(this::optimalIn);
    }

    /** The degrees of some primary invariants. */
    public List<Integer> primaryDegrees() {
        return Study.degrees(parameters());
    }

    List<Polynomial<E>> parameters() {
        return study.generators().size() == study.ring().variableCount()
                ? study.generators()
                : study.cheapest(this::parametersIn);
    }

    private <F> List<Polynomial<E>> parametersIn(Shadow<E, F> shadow) {
        return new OptimalPrimaries<>(study, shadow).find().polynomials();
    }

    /** Over the caller's primary invariants, which are checked. */
    public Parts<E> over(List<Polynomial<E>> primary) {
        int n = study.ring().variableCount();
        if (primary.size() != n) {
            throw AlgebraException.invalid("A system of parameters has one invariant for each variable: give " + n
                    + " primary invariants, not " + primary.size() + ".");
        }
        requireHomogeneousInvariants(study, primary);
        return study.cheapest(new Shadow.Computation<>() {
            @Override
            public <F> Parts<E> in(Shadow<E, F> shadow) {
                return checked(shadow, primary);
            }
        });
    }

    static <E> void requireHomogeneousInvariants(Study<E> study, List<Polynomial<E>> primary) {
        for (int i = 0; i < primary.size(); i++) {
            if (primary.get(i).isConstant() || !primary.get(i).isHomogeneous()) {
                throw AlgebraException.invalid("Primary invariant " + (i + 1) + " is "
                        + (primary.get(i).isConstant() ? "constant" : "not homogeneous")
                        + ". A system of parameters consists of homogeneous invariants of positive degree.");
            }
            study.action().requireInvariant(primary.get(i), "Primary invariant " + (i + 1));
        }
    }

    private <F> Parts<E> optimalIn(Shadow<E, F> shadow) {
        OptimalPrimaries<E, F> search = new OptimalPrimaries<>(study, shadow);
        Supplier<List<Integer>> candidates = search.conceivableDegrees();
        List<Integer> least = candidates.get();
        Optional<Parts<E>> split = DegreeVectors.product(least).compareTo(LARGE_QUOTIENT) > 0
                ? SplitDecomposition.withDegrees(study, least, search.proof())
                : Optional.empty();
        return split.orElseGet(() -> {
            ParameterSearch.Parameters<E, F> found = search.findFrom(least, candidates);
            return finish(shadow, found, search.proof());
        });
    }

    private <F> Parts<E> dade(Shadow<E, F> shadow) {
        return checked(shadow, new DadePrimaries<>(study, shadow).find());
    }

    private <F> Parts<E> checked(Shadow<E, F> shadow, List<Polynomial<E>> primary) {
        GroebnerBasis<F> ideal = study.groebner(shadow.of(study.ring()), shadow.of(primary));
        if (ideal.dimension() == 0) {
            List<Polynomial<E>> ascending = primary.stream()
                    .sorted(Comparator.comparingLong(Polynomial::degree))
                    .toList();
            return finish(shadow, new ParameterSearch.Parameters<>(ascending, ideal), Proof.PROVED);
        }
        if (!shadow.isExact()) {
            throw new Shadow.UnluckyPrime();
        }
        throw AlgebraException.invalid("The primary invariants are no system of parameters: their common zeros form a"
                + " set of dimension " + ideal.dimension() + ", and must be the origin alone. Choose others, or"
                + " leave them out to have them found.");
    }

    private <F> Parts<E> finish(Shadow<E, F> shadow, ParameterSearch.Parameters<E, F> primary, Proof proof) {
        study.progress().report("primary invariants of degrees " + Study.degrees(primary.polynomials()));
        if (study.isModular()) {
            Parts<E> parts = new ModularSecondaries<>(study, primary.polynomials())
                    .upTo(Integer.MAX_VALUE)
                    .orElseThrow();
            return new Parts<>(parts.primary(), parts.secondary(), parts.irreducible(), proof);
        }
        SecondaryInvariants<E, F> secondary =
                new SecondaryInvariants<>(study, shadow, primary.polynomials(), primary.ideal());
        return new Parts<>(
                primary.polynomials(),
                secondary.polynomials(),
                secondary.irreducibleIndices(),
                proof.and(study.minimality()));
    }
}
