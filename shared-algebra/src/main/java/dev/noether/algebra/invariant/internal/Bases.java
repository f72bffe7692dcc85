package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The invariants of one degree in reduced echelon form. For a monomial group both methods come to the orbit sums. */
public record Bases<E>(LinearGroup<E> group, PolynomialRing<E> ring, InvariantSource<E> source, Progress progress) {
    private static final long MAX_ENTRIES = 50_000_000;

    /** Averages until the dimension is reached, and builds only those averages whose values are independent. */
    public List<Polynomial<E>> byAveraging(int degree, Supplier<BigInteger> dimension) {
        if (group.isMonomial()) {
            return byLinearAlgebra(degree);
        }
        List<Monomial> monomials = Monomials.descending(ring, degree);
        int wanted = dimension.get().intValueExact();
        requireRoom(wanted, monomials.size());
        PolynomialSpan<E> span = new PolynomialSpan<>(ring, monomials);
        Predicate<Invariant<E>> promising = independentValues(wanted).orElse(candidate -> true);
        for (Iterator<Invariant<E>> candidates = source.spanning(degree); span.dimension() < wanted; ) {
            progress.checkpoint();
            Invariant<E> candidate = candidates.next();
            if (promising.test(candidate) && span.add(candidate.polynomial())) {
                progress.report("degree " + degree + ": " + span.dimension() + " of " + wanted + " invariants");
            }
        }
        return span.basis();
    }

    private Optional<Predicate<Invariant<E>>> independentValues(int dimension) {
        return Sample.of(group).map(empty -> {
            Sample<E> sample = empty.withPoints(dimension + Sample.SPARE_POINTS);
            ModularEchelon values = new ModularEchelon(sample.prime(), sample.size());
            return candidate -> values.add(candidate.values(sample));
        });
    }

    /** Starts from the orbit sums of the monomial generators and cuts the space down by each other generator. */
    public List<Polynomial<E>> byLinearAlgebra(int degree) {
        if (source instanceof ZeroSumSource<E> diagonal) {
            return diagonal.basis(degree);
        }
        List<Polynomial<E>> basis = OrbitSumSource.of(group, ring, progress).basis(degree);
        return group.isMonomial() ? basis : new FixedSpace<>(group, ring, progress).within(basis, degree);
    }

    /** The sum of the distinct images of a monomial under some permutations. */
    public Polynomial<E> orbitSum(int[] exponents, List<Permutation> permutations) {
        return new OrbitSum<>(
                        ring,
                        permutations.stream()
                                .map(s -> MonomialMap.of(ring.field(), s))
                                .toList(),
                        exponents,
                        progress)
                .polynomial();
    }

    static void requireRoom(int rows, int columns) {
        if ((long) rows * columns > MAX_ENTRIES) {
            throw AlgebraException.tooLarge("This basis needs a matrix of " + rows + " by " + columns
                    + " entries; the limit is " + MAX_ENTRIES + " entries. Choose a lower degree.");
        }
    }
}
