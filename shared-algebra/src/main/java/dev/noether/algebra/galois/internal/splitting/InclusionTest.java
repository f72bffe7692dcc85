package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.galois.internal.descent.Outcome;
import dev.noether.algebra.galois.internal.descent.Precision;
import dev.noether.algebra.galois.internal.padic.PadicRoots;
import dev.noether.algebra.galois.internal.padic.Tschirnhaus;
import dev.noether.algebra.galois.internal.padic.UnramifiedRing;
import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Decides whether the Galois group keeps a choice of cosets, one at each of some places that it permutes. With one place
 * this is Stauduhar's test. If it does, the values of an invariant at those cosets have a bounded integer for their sum,
 * so a short precision rules out the other choices with certainty.
 *
 * <p>A coset is a map from the invariant's variables to the nodes.
 */
final class InclusionTest {
    /** A cycle of Frobenius on the places, with the cosets at its first place that the cycle's power fixes. */
    record Fibre(int length, List<int[]> cosets) {}

    /**
     * That the Galois group permutes some members, given as orbits of Frobenius, of a set that it does permute. The proof is
     * that of {@code SetProof}: their values are simple roots of the set's resolvent, and those of a factor of it.
     */
    record Claim(Quantity quantity, long terms, List<List<int[]>> members, double size, Supplier<Stream<int[]>> all) {}

    /** A coset for each place, and what that rests on. */
    record Inclusion(List<int[]> cosets, Proof proof) {}

    static final int MOST_COSETS = 1 << 20;

    private static final int ROUNDED_BITS = 20;
    private static final int SURVIVORS = 16;
    private static final int DISTINCT_BITS = 64;
    /** This member of the sequence of transformations has full degree and random coefficients of 30 bits. */
    private static final int RANDOM_ATTEMPT = 32_768;

    private static final double AFFORDABLE_PRODUCTS = 4e6;
    private static final double MOST_PROOF_BITS = 2e9;

    private final Roots roots;
    private final PadicRoots padic;
    private final int[] parents;
    private final Permutation frobenius;
    private final Precision precision;
    private final Progress progress;

    InclusionTest(Roots roots, Nodes nodes, boolean certify, Progress progress) {
        this.roots = roots;
        this.padic = roots.padic();
        this.parents = nodes.parents();
        this.frobenius = nodes.extend(roots.frobenius());
        this.precision = new Precision(padic, certify);
        this.progress = progress;
    }

    Permutation frobenius() {
        return frobenius;
    }

    /** With the claim that the chosen cosets are permuted, among so many in all. */
    Optional<Inclusion> find(OrbitSum invariant, List<Fibre> fibres, double size, Supplier<Stream<int[]>> all) {
        return find(invariant, fibres, chosen -> new Claim(invariant, invariant.terms(), chosen, size, all));
    }

    Optional<Inclusion> find(OrbitSum invariant, List<Fibre> fibres, Function<List<List<int[]>>, Claim> claims) {
        for (int attempt = 1; ; attempt = next(attempt)) {
            int most = SURVIVORS * attempt;
            List<List<List<int[]>>> survivors = integralChoices(invariant, fibres, padic.transformation(attempt))
                    .limit(most + 1L)
                    .toList();
            // Many survivors are a sign of values that collide, which the next transformation ends.
            for (List<List<int[]>> chosen : survivors.subList(0, survivors.size() > most ? 1 : survivors.size())) {
                Outcome outcome = decide(claims.apply(chosen), invariant, chosen, attempt);
                if (outcome != Outcome.REFUTED) {
                    return Optional.of(new Inclusion(
                            chosen.stream().flatMap(List::stream).toList(),
                            outcome == Outcome.PROVED ? Proof.PROVED : Proof.PROBABLE));
                }
            }
            if (survivors.size() <= most) {
                return Optional.empty();
            }
        }
    }

    /** For a subgroup of index 2: a nonzero integer that is a square just if the Galois group lies in it. */
    BigInteger discriminant(OrbitSum invariant, Permutation outside) {
        for (int attempt = 1; ; attempt = next(attempt)) {
            Tschirnhaus transformation = padic.transformation(attempt);
            double bound = 2 * (bound(invariant, outside.images(), transformation) + 1);
            PadicRoots.Approximation approximation = padic.approximate(transformation, bound + DISTINCT_BITS);
            UnramifiedRing ring = approximation.ring();
            Values<BigInteger[]> values = values(approximation);
            BigInteger[] difference = ring.subtract(invariant.at(values), invariant.at(values.through(outside::image)));
            BigInteger square = Objects.requireNonNull(ring.integer(ring.multiply(difference, difference), bound));
            if (square.signum() != 0) {
                return square;
            }
        }
    }

    private static int next(int attempt) {
        return attempt + 1 + attempt / 3;
    }

    /** Traces are fractions of the modulus in 64 bits; the sums over half the fibres are looked up among the others. */
    private Stream<List<List<int[]>>> integralChoices(
            OrbitSum invariant, List<Fibre> fibres, Tschirnhaus transformation) {
        double bound = bound(invariant, fibres.get(0).cosets.get(0), transformation)
                + Bounds.of((double) padic.extensionDegree()
                        * fibres.stream().mapToInt(Fibre::length).sum());
        PadicRoots.Approximation approximation = padic.approximate(transformation, bound + Long.SIZE);
        Values<BigInteger[]> values = values(approximation);
        List<long[]> sums = new ArrayList<>(List.of(new long[1], new long[1]));
        List<List<Fibre>> halves = List.of(new ArrayList<>(), new ArrayList<>());
        for (Fibre fibre : fibres) {
            long[] traces = fibre.cosets.stream()
                    .mapToLong(coset -> approximation.ring().traceFraction(at(invariant, values, coset), fibre.length))
                    .toArray();
            int half = sums.get(0).length <= sums.get(1).length ? 0 : 1;
            long[] before = sums.get(half);
            if ((long) before.length * traces.length > MOST_COSETS) {
                throw AlgebraException.tooLarge("A step of the descent has too many cosets to try.");
            }
            sums.set(
                    half,
                    Arrays.stream(traces)
                            .flatMap(trace -> Arrays.stream(before).map(sum -> sum + trace))
                            .toArray());
            halves.get(half).add(fibre);
        }
        Map<Long, List<Integer>> bySum = IntStream.range(0, sums.get(1).length)
                .boxed()
                .collect(Collectors.groupingBy(j -> sums.get(1)[j] >> ROUNDED_BITS));
        return IntStream.range(0, sums.get(0).length).boxed().flatMap(i -> LongStream.rangeClosed(-1, 1)
                .boxed()
                .flatMap(step ->
                        bySum
                                .getOrDefault(((step << ROUNDED_BITS) - sums.get(0)[i]) >> ROUNDED_BITS, List.of())
                                .stream())
                .map(j -> Stream.concat(choice(halves.get(0), i).stream(), choice(halves.get(1), j).stream())
                        .toList()));
    }

    private List<List<int[]>> choice(List<Fibre> fibres, int number) {
        List<List<int[]>> orbits = new ArrayList<>();
        int rest = number;
        for (Fibre fibre : fibres) {
            orbits.add(Stream.iterate(
                            fibre.cosets.get(rest % fibre.cosets.size()),
                            coset -> Permutations.images(coset, frobenius))
                    .limit(fibre.length)
                    .toList());
            rest /= fibre.cosets.size();
        }
        return orbits;
    }

    private Outcome decide(Claim claim, OrbitSum invariant, List<List<int[]>> chosen, int firstAttempt) {
        Outcome outcome = Outcome.COLLISION;
        for (int attempt = firstAttempt; outcome == Outcome.COLLISION; attempt = next(attempt)) {
            outcome = prove(claim, padic.transformation(attempt));
        }
        return outcome == Outcome.PROBABLE && !holdsAtRandom(invariant, chosen) ? Outcome.REFUTED : outcome;
    }

    /** {@link Outcome#PROBABLE} if that would take too long. */
    private Outcome prove(Claim claim, Tschirnhaus transformation) {
        int degree = claim.members.stream().mapToInt(List::size).sum();
        int d = padic.extensionDegree();
        double bound = bound(claim.quantity, claim.members.get(0).get(0), transformation);
        double coefficientBits = degree * Bounds.ofSum(0, bound);
        double leastBits = Math.max(claim.size * (bound + 1), degree * 2.0 * DISTINCT_BITS);
        if (!precision.mustProve()
                && (claim.size * (double) claim.terms * d * d > AFFORDABLE_PRODUCTS
                        || !precision.affords(leastBits, (double) degree * (claim.terms + d)))) {
            return Outcome.PROBABLE;
        }
        if (claim.size > 2.0 * MOST_COSETS || leastBits * d * (degree + roots.count()) > MOST_PROOF_BITS) {
            throw AlgebraException.tooLarge("Proving a step of the descent needs a resolvent of degree "
                    + BigDecimal.valueOf(claim.size).toBigInteger()
                    + ". Without certify the group is found as probable.");
        }
        BigInteger[] factor = polynomial(claim, transformation, coefficientBits + DISTINCT_BITS);
        if (IntegerPolynomials.height(factor) > coefficientBits + 1) {
            return Outcome.REFUTED;
        }
        if (!areSimple(claim, transformation)) {
            return Outcome.COLLISION;
        }
        double bits = Math.max(leastBits, claim.size * Bounds.ofSum(Bounds.ofRoots(factor, 0), bound));
        return bits <= coefficientBits || Arrays.equals(factor, polynomial(claim, transformation, bits))
                ? Outcome.PROVED
                : Outcome.REFUTED;
    }

    private BigInteger[] polynomial(Claim claim, Tschirnhaus transformation, double bits) {
        PadicRoots.Approximation approximation = padic.approximate(transformation, bits);
        Values<BigInteger[]> values = values(approximation);
        return approximation
                .ring()
                .polynomialWithRoots(claim.members, member -> at(claim.quantity, values, member), progress::checkpoint);
    }

    private boolean areSimple(Claim claim, Tschirnhaus transformation) {
        PadicRoots.Approximation approximation = padic.approximate(transformation, DISTINCT_BITS / 2.0);
        Values<BigInteger[]> values = values(approximation);
        Function<int[], List<BigInteger>> residue =
                member -> List.of(approximation.ring().reduce(at(claim.quantity, values, member)));
        List<List<BigInteger>> own =
                claim.members.stream().flatMap(List::stream).map(residue).toList();
        Set<List<BigInteger>> distinct = new HashSet<>(own);
        return distinct.size() == own.size()
                && claim.all.get().map(residue).filter(distinct::contains).count() == own.size();
    }

    /** A random transformation leaves no room for a value that is rational by an accident of the roots. */
    private boolean holdsAtRandom(OrbitSum invariant, List<List<int[]>> chosen) {
        Tschirnhaus transformation = padic.transformation(RANDOM_ATTEMPT);
        List<int[]> cosets = chosen.stream().flatMap(List::stream).toList();
        double bound = bound(invariant, cosets.get(0), transformation) + Bounds.of(cosets.size());
        PadicRoots.Approximation approximation = padic.approximate(transformation, bound + Precision.UNCHECKED_MARGIN);
        Values<BigInteger[]> values = values(approximation);
        return approximation
                        .ring()
                        .integer(values.sum(cosets.stream().map(coset -> at(invariant, values, coset))), bound)
                != null;
    }

    /** Conjugate nodes have one bound, so it holds for every coset. */
    private double bound(Quantity quantity, int[] coset, Tschirnhaus transformation) {
        return at(
                quantity,
                Values.ofForest(
                        Bounds.ARITHMETIC,
                        0.0,
                        parents,
                        Collections.nCopies(roots.count(), padic.bound(transformation))),
                coset);
    }

    private Values<BigInteger[]> values(PadicRoots.Approximation approximation) {
        return Values.ofForest(
                approximation.ring(), approximation.ring().of(BigInteger.ONE), parents, roots.inOrder(approximation));
    }

    private <T> T at(Quantity quantity, Values<T> values, int[] coset) {
        progress.checkpoint();
        return quantity.at(values.through(variable -> coset[variable]));
    }
}
