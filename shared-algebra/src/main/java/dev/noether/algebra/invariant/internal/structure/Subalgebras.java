package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.groebner.BasisSource;
import dev.noether.algebra.groebner.Subalgebra;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.internal.elimination.Echelon;
import dev.noether.algebra.invariant.internal.symmetric.PartitionSum;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Questions about the algebra that some invariants generate: what lies in it, and what it lacks. */
public final class Subalgebras<E> {
    private final Study<E> study;

    public Subalgebras(Study<E> study) {
        this.study = study;
    }

    /** In the ring's minimal generators. */
    public Polynomial<E> rewrite(Polynomial<E> invariant) {
        study.action().requireInvariant(invariant, "The polynomial");
        return PowerSumGenerators.of(study, PermutationGroup::isSymmetric)
                .map(powerSums -> powerSums.express(PartitionSum.of(invariant)))
                .or(() -> new Rewriter<>(study, study.generators()).express(invariant))
                .orElseThrow();
    }

    public Polynomial<E> rewrite(Polynomial<E> invariant, List<Polynomial<E>> generators) {
        study.action().requireInvariant(invariant, "The polynomial");
        requireInvariants(generators, "Generator ");
        Optional<Polynomial<E>> expression =
                study.action().finiteGroup().filter(LinearGroup::isModular).isEmpty()
                                && !generators.isEmpty()
                                && generators.stream().allMatch(Polynomial::isHomogeneous)
                        ? new Rewriter<>(study, generators).express(invariant)
                        : subalgebra(generators).express(invariant);
        return expression.orElseThrow(() -> AlgebraException.invalid("The polynomial is invariant, but no polynomial in"
                + " the given generators. invariants.complete tells which invariants they lack."));
    }

    /** The products that depend on those before them, in a space of invariants of this degree and dimension. */
    public Set<Monomial> dependent(List<Polynomial<E>> factors, List<Monomial> products, int degree, int dimension) {
        return new Products<>(study, factors)
                .relations(products, degree, dimension)
                .keySet();
    }

    /** The minimal generators that complete the given invariants. */
    public List<Polynomial<E>> missing(List<Polynomial<E>> given) {
        requireInvariants(given, "Polynomial ");
        List<Polynomial<E>> positive = given.stream()
                .map(f -> f.subtract(
                        f.ring().constant(f.coefficientOf(Monomial.one(f.ring().variableCount())))))
                .filter(f -> !f.isZero())
                .toList();
        return positive.stream().allMatch(Polynomial::isHomogeneous)
                ? missingByDegree(positive)
                : missingByMembership(positive);
    }

    /** Homogeneous invariants generate the ring just when they span it modulo products (Nakayama's lemma). */
    List<Polynomial<E>> missingByDegree(List<Polynomial<E>> given) {
        List<Polynomial<E>> generators = study.generators();
        Rewriter<E> rewriter = new Rewriter<>(study, generators);
        List<Polynomial<E>> missing = new ArrayList<>();
        for (int degree : new TreeSet<>(Study.degrees(generators))) {
            int[] own = IntStream.range(0, generators.size())
                    .filter(g -> generators.get(g).degree() == degree)
                    .toArray();
            Echelon<E> linearParts = Echelon.of(study.field(), own.length);
            List<Polynomial<E>> targets =
                    given.stream().filter(f -> f.degree() == degree).toList();
            for (Polynomial<E> expression : rewriter.expressAll(targets).orElseThrow()) {
                linearParts.add(Arrays.stream(own)
                        .mapToObj(g -> expression.coefficientOf(Monomial.ofVariable(generators.size(), g, 1)))
                        .toList());
            }
            int[] pivots = linearParts.pivots();
            IntStream.range(0, own.length)
                    .filter(i -> Arrays.binarySearch(pivots, i) < 0)
                    .forEach(i -> missing.add(generators.get(own[i])));
            study.progress()
                    .report("degree " + degree + ": " + pivots.length + " of " + own.length
                            + " generators are accounted for");
        }
        return missing;
    }

    /** Without a grading, only none or one can be seen to be the fewest. */
    private List<Polynomial<E>> missingByMembership(List<Polynomial<E>> given) {
        List<Polynomial<E>> outside = outside(given);
        if (outside.isEmpty()) {
            return outside;
        }
        return outside.stream()
                .filter(g -> outside(Stream.concat(given.stream(), Stream.of(g)).toList())
                        .isEmpty())
                .findFirst()
                .map(List::of)
                .orElseThrow(
                        () -> new AlgebraException(
                                Fault.UNSUPPORTED,
                                "These invariants do not generate the ring, and no single generator completes them. The fewest"
                                        + " missing ones are found for homogeneous invariants only: list the homogeneous parts."));
    }

    private List<Polynomial<E>> outside(List<Polynomial<E>> given) {
        Subalgebra<E> subalgebra = subalgebra(given);
        return study.generators().stream()
                .filter(g -> subalgebra.express(g).isEmpty())
                .toList();
    }

    private Subalgebra<E> subalgebra(List<Polynomial<E>> generators) {
        return Subalgebra.of(
                study.ring(),
                generators,
                study.symbols(generators.size()).variables(),
                BasisSource.of(true, study.progress()));
    }

    private void requireInvariants(List<Polynomial<E>> polynomials, String noun) {
        for (int i = 0; i < polynomials.size(); i++) {
            study.action().requireInvariant(polynomials.get(i), noun + (i + 1));
        }
    }
}
