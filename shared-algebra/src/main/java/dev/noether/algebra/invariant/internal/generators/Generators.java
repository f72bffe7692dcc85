package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.InvariantSource;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.invariant.internal.Sample;
import dev.noether.algebra.invariant.internal.diagonal.ZeroSums;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Chooses the way to minimal generators of a non-modular group up to a degree, in a ring ordered by grevlex. */
public record Generators<E>(LinearGroup<E> group, PolynomialRing<E> ring, int maxDegree, Progress progress) {
    /** Minimality is proved unasked up to these numbers of invariants and of monomials in the top degree. */
    private static final BigInteger CHEAP_DIMENSION = BigInteger.valueOf(300);

    private static final BigInteger CHEAP_MONOMIALS = BigInteger.valueOf(12_000);

    /** The same for a group that is not monomial, whose bases are dense. */
    private static final BigInteger CHEAP_DENSE_MONOMIALS = BigInteger.valueOf(300);

    /** On fewer points the general search is quick enough. */
    private static final int MANY_POINTS = 12;

    public GeneratingSet<E> find(Supplier<PowerSeries> molien) {
        Optional<GeneratingSet<E>> direct = directly();
        if (direct.isPresent()) {
            progress.report(direct.get().polynomials().size() + " generators");
            return direct.get().upTo(maxDegree);
        }
        Optional<AffineSearch<E>> affine =
                group.dimension() < MANY_POINTS ? Optional.empty() : AffineSearch.of(group, ring, progress);
        GeneratingSet<E> found = affine.map(search -> search.run(maxDegree))
                .orElseGet(
                        () -> new DegreeSearch<>(group, ring, molien.get(), Sample.of(group), progress).run(maxDegree));
        int top = found.degrees().stream().reduce(0, Math::max);
        boolean cheap = molien.get().coefficient(top).compareTo(CHEAP_DIMENSION) <= 0
                && Monomials.count(ring.variableCount(), top)
                                .compareTo(group.isMonomial() ? CHEAP_MONOMIALS : CHEAP_DENSE_MONOMIALS)
                        <= 0;
        return found.proof() == Proof.PROBABLE && cheap ? certify(found, molien.get()) : found;
    }

    /** Checks minimality over the field itself, and searches again there if the prime was unlucky. */
    public GeneratingSet<E> certify(GeneratingSet<E> found, PowerSeries molien) {
        return new MinimalityProof<>(group, ring, molien, progress).holds(found)
                ? new GeneratingSet<>(found.polynomials(), Proof.PROVED, found.complete())
                : new DegreeSearch<>(group, ring, molien, Optional.empty(), progress).run(maxDegree);
    }

    private Optional<GeneratingSet<E>> directly() {
        if (group.asDiagonal().isPresent()) {
            ZeroSums.Low low = ZeroSums.upTo(maxDegree, group.asDiagonal().get(), progress);
            return Optional.of(new GeneratingSet<>(
                    low.monomials().stream().map(ring::monomial).toList(), Proof.PROVED, low.complete()));
        }
        Optional<PermutationGroup> permutations = group.asPermutations();
        if (permutations.isPresent() && group.isReflectionGroup()) {
            return Optional.of(new GeneratingSet<>(powerSums(permutations.get()), Proof.PROVED));
        }
        if (permutations.isPresent() && permutations.get().isAlternating() && group.dimension() > 3) {
            return Optional.of(alternating(permutations.get()));
        }
        return group.isAbelian() && !group.field().isFinite()
                ? Optional.of(AbelianSearch.run(group, ring, maxDegree, progress))
                : Optional.empty();
    }

    /** Newton's power sums of each orbit, for a product of symmetric groups. */
    private List<Polynomial<E>> powerSums(PermutationGroup permutations) {
        List<Polynomial<E>> sums = new ArrayList<>();
        List<int[]> orbits = permutations.orbits();
        for (int degree = 1; degree <= ring.variableCount(); degree++) {
            for (int[] orbit : orbits) {
                if (degree <= orbit.length) {
                    PolynomialBuilder<E> sum = ring.builder();
                    for (int variable : orbit) {
                        sum.add(ring.field().one(), Monomial.ofVariable(ring.variableCount(), variable, degree));
                    }
                    sums.add(sum.build());
                }
            }
        }
        return sums;
    }

    /** The symmetric polynomials and the positive half of the Vandermonde determinant. */
    private GeneratingSet<E> alternating(PermutationGroup permutations) {
        int n = ring.variableCount();
        if (maxDegree < n * (n - 1) / 2) {
            return new GeneratingSet<>(powerSums(permutations), Proof.PROVED, false);
        }
        if (group.order().compareTo(BigInteger.valueOf(Monomials.MAX_TERMS)) > 0) {
            throw AlgebraException.tooLarge("The invariants of A" + n + " are generated by the " + n
                    + " power sums and the Vandermonde" + " determinant, which has too many terms to write out: "
                    + group.order().shiftLeft(1) + ".");
        }
        Monomial staircase =
                Monomial.of(IntStream.range(0, n).map(i -> n - 1 - i).toArray());
        List<Polynomial<E>> generators = powerSums(permutations);
        generators.add(Primitive.of(InvariantSource.of(group, ring, progress).average(ring.monomial(staircase))));
        return new GeneratingSet<>(generators, Proof.PROVED);
    }
}
