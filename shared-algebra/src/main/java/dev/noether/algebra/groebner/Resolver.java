package dev.noether.algebra.groebner;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.buchberger.Cofactors;
import dev.noether.algebra.groebner.internal.buchberger.IntegralRow;
import dev.noether.algebra.groebner.internal.buchberger.Multiple;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.groebner.internal.resolution.GradedComplex;
import dev.noether.algebra.groebner.internal.resolution.KoszulComplex;
import dev.noether.algebra.groebner.internal.resolution.SchreyerComplex;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Chooses how to resolve the quotient by a homogeneous ideal, and starts the resolution from the given generators. */
final class Resolver<E> {
    private static final BigInteger MOST_ENTRIES = BigInteger.valueOf(20_000_000);

    private final PolynomialRing<E> ring;
    private final List<Polynomial<E>> generators;
    private final GroebnerBasis<E> basis;
    private final int[] weights;
    private final Progress progress;

    /** The generators are minimal and ascend in degree; the basis is theirs, in an order graded by the weights. */
    Resolver(
            PolynomialRing<E> ring,
            List<Polynomial<E>> generators,
            GroebnerBasis<E> basis,
            int[] weights,
            Progress progress) {
        this.ring = ring;
        this.generators = generators;
        this.basis = basis;
        this.weights = weights.clone();
        this.progress = progress;
    }

    /** Whether so many generators of the proper ideal with this basis form a regular sequence at each of its zeros. */
    static boolean isCompleteIntersection(int generatorCount, GroebnerBasis<?> basis, Progress progress) {
        int n = basis.ring().variableCount();
        return generatorCount <= n
                && MonomialIdeal.of(n, basis.leadingMonomials()).dimension(progress) == n - generatorCount;
    }

    BettiTable betti() {
        return basis.isUnitIdeal() ? new BettiTable(List.of()) : betti(complex(Integer.MAX_VALUE));
    }

    private static BettiTable betti(GradedComplex<?> complex) {
        List<BettiTable.Entry> entries = new ArrayList<>();
        List<Map<Long, BigInteger>> ranks = complex.ranks();
        IntStream.range(0, ranks.size()).forEach(step -> ranks.get(step)
                .forEach((degree, count) -> entries.add(new BettiTable.Entry(step, degree, count))));
        return new BettiTable(entries);
    }

    FreeResolution<E> resolution() {
        if (basis.isUnitIdeal()) {
            return new FreeResolution<>(betti(), List.of());
        }
        GradedComplex<E> complex = complex(Integer.MAX_VALUE);
        BettiTable betti = betti(complex);
        List<BigInteger> ranks = betti.ranks();
        BigInteger entries = IntStream.range(1, ranks.size())
                .mapToObj(step -> ranks.get(step - 1).multiply(ranks.get(step)))
                .reduce(BigInteger.ZERO, BigInteger::add);
        if (entries.compareTo(MOST_ENTRIES) > 0) {
            throw AlgebraException.tooLarge(
                    "The maps of the resolution have " + entries + " entries, past the limit of " + MOST_ENTRIES
                            + ". The Hilbert series gives the alternating sums of the Betti numbers.");
        }
        List<List<List<Polynomial<E>>>> maps = new ArrayList<>();
        for (int step = 1; step < ranks.size(); step++) {
            progress.report("Resolution: minimising map " + step + " of " + (ranks.size() - 1));
            maps.add(
                    step == 1 ? List.of(generators) : transpose(step == 2 ? syzygies(complex) : complex.columns(step)));
        }
        return new FreeResolution<>(betti, maps);
    }

    /** The minimal syzygies of the generators. */
    List<List<Polynomial<E>>> syzygies() {
        return generators.size() < 2 ? List.of() : syzygies(complex(2));
    }

    private GradedComplex<E> complex(int lastStep) {
        return isCompleteIntersection(generators.size(), basis, progress)
                ? new KoszulComplex<>(ring, generators, weights)
                : new SchreyerComplex<>(basis.ring(), basis.polynomials(), weights, lastStep, progress);
    }

    /** Rewrites the syzygies of the complex's own minimal generators as syzygies of the given ones. */
    private List<List<Polynomial<E>>> syzygies(GradedComplex<E> complex) {
        List<Polynomial<E>> own = complex.columns(1).stream()
                .map(column -> column.get(0).in(ring))
                .toList();
        if (own.equals(generators)) {
            return complex.columns(2).stream()
                    .map(column -> Variables.in(ring, column))
                    .toList();
        }
        List<IntegralRow<E>> change = Cofactors.of(ring, generators, own, weights, progress).stream()
                .map(row -> IntegralRow.of(ring.field(), row))
                .toList();
        return complex.columns(2).stream()
                .map(column -> IntegralRow.combine(ring, generators.size(), terms(column), change::get, progress))
                .toList();
    }

    private List<Multiple<E>> terms(List<Polynomial<E>> column) {
        List<Multiple<E>> terms = new ArrayList<>();
        for (int row = 0; row < column.size(); row++) {
            Polynomial<E> entry = column.get(row);
            for (int i = 0; i < entry.size(); i++) {
                terms.add(new Multiple<>(entry.coefficient(i), entry.monomial(i), row));
            }
        }
        return terms;
    }

    private List<List<Polynomial<E>>> transpose(List<List<Polynomial<E>>> columns) {
        Polynomial<E> zero = ring.zero();
        return IntStream.range(0, columns.get(0).size())
                .mapToObj(row -> columns.stream()
                        .map(column -> column.get(row))
                        .map(entry -> entry.isZero() ? zero : entry.in(ring))
                        .toList())
                .toList();
    }
}
