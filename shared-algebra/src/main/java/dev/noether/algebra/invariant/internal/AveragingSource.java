package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.linear.Matrix;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Invariants of any matrix group: averages of monomials, and before them, for a larger group, of powers of forms. */
final class AveragingSource<E> implements InvariantSource<E> {
    /** Up to this order the averages of monomials are cheap, and sparser than power sums. */
    private static final BigInteger SMALL_ORDER = BigInteger.valueOf(48);

    /** The same for a reducible group: a monomial's average stays within its summands, and a power sum mixes them. */
    private static final BigInteger SMALL_REDUCIBLE_ORDER = BigInteger.valueOf(500);

    private final LinearGroup<E> group;
    private final PolynomialRing<E> ring;
    private final Progress progress;
    private @Nullable List<List<Matrix<E>>> transversals;
    private @Nullable List<Matrix<E>> elements;
    private @Nullable Boolean small;
    private @Nullable ShortOrbits<E> orbits;

    AveragingSource(LinearGroup<E> group, PolynomialRing<E> ring, Progress progress) {
        this.group = group;
        this.ring = ring;
        this.progress = progress;
    }

    @Override
    public Iterator<Invariant<E>> spanning(int degree) {
        Iterator<Invariant<E>> averages = Iterators.present(
                Monomials.sparsestFirst(ring.variableCount(), degree),
                exponents -> Optional.of(new Average(exponents)));
        if (orbits == null && !isSmall()) {
            orbits = Sample.of(group)
                    .map(sample -> new ShortOrbits<>(group, ring, sample.reduction(), progress))
                    .orElse(null);
        }
        return orbits == null || degree == 0
                ? averages
                : Iterators.flatten(List.of(orbits.powerSums(degree), averages).iterator(), part -> part);
    }

    private boolean isSmall() {
        if (small == null) {
            small = group.order().compareTo(SMALL_ORDER) <= 0
                    || (group.order().compareTo(SMALL_REDUCIBLE_ORDER) <= 0 && !group.isIrreducible());
        }
        return small;
    }

    /** The relative Reynolds operators along a chain of subgroups: a sum of indices instead of their product. */
    @Override
    public Polynomial<E> average(Polynomial<E> f) {
        Monomials.countUpTo(
                ring.variableCount(),
                Math.toIntExact(Math.min(Math.max(0, f.degree()), Integer.MAX_VALUE)),
                Monomials.MAX_TERMS);
        if (transversals == null) {
            transversals = group.transversals();
        }
        Polynomial<E> sum = f;
        for (List<Matrix<E>> level : transversals) {
            Polynomial<E> inner = sum;
            for (Matrix<E> representative : level.subList(1, level.size())) {
                progress.checkpoint();
                sum = sum.add(Substitution.apply(representative, inner));
            }
        }
        Field<E> field = ring.field();
        return sum.scale(field.inverse(field.of(group.order())));
    }

    @Override
    public OptionalInt firstGeneratorMoving(Polynomial<E> f) {
        List<Matrix<E>> generators = group.generators();
        return IntStream.range(0, generators.size())
                .filter(g -> {
                    progress.checkpoint();
                    return !Substitution.apply(generators.get(g), f).equals(f);
                })
                .findFirst();
    }

    private final class Average implements Invariant<E> {
        private final int[] exponents;

        Average(int[] exponents) {
            this.exponents = exponents;
        }

        @Override
        public Polynomial<E> polynomial() {
            return average(ring.monomial(Monomial.of(exponents)));
        }

        @Override
        public int[] values(Sample<E> sample) {
            if (!isSmall()) {
                return sample.values(polynomial());
            }
            if (elements == null) {
                elements = group.elements();
            }
            long[] sums = new long[sample.size()];
            elements.forEach(element -> sample.movedBy(element).addTerm(sums, 1, exponents));
            int scale = Residues.inverse(elements.size(), sample.prime());
            return Arrays.stream(sample.residues(sums))
                    .map(sum -> Residues.multiply(sum, scale, sample.prime()))
                    .toArray();
        }
    }
}
