package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.galois.internal.descent.Identification;
import dev.noether.algebra.galois.internal.permutation.Permutations;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.internal.factoring.Discriminant;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The group of a product of irreducible polynomials over QQ, on their roots in turn. Where a factor's An can be tied to no
 * other factor, only its discriminant takes part in the descent.
 */
public final class ProductGroup {
    private static final int PRIMES = 40;

    private final List<Stem> stems;
    private final List<Identification> groups;
    private final int degree;
    private final List<Permutation> generators = new ArrayList<>();
    private BigInteger order = BigInteger.ONE;

    private ProductGroup(List<Stem> stems, List<Identification> groups) {
        this.stems = stems;
        this.groups = groups;
        this.degree = stems.stream().mapToInt(Stem::degree).sum();
    }

    public static Identification of(List<Stem> stems, List<Identification> groups, boolean certify, Progress progress) {
        ProductGroup product = new ProductGroup(stems, groups);
        List<Integer> moving = IntStream.range(0, stems.size())
                .filter(i -> stems.get(i).degree() > 1)
                .boxed()
                .toList();
        Proof proof = groups.stream().map(Identification::proof).reduce(Proof.PROVED, Proof::and);
        if (moving.size() == 1) {
            product.include(
                    moving.get(0),
                    groups.get(moving.get(0)).group(),
                    groups.get(moving.get(0)).order());
        } else {
            proof = proof.and(product.descend(moving, certify, progress));
        }
        return new Identification(
                PermutationGroup.of(product.degree, product.generators),
                null,
                Identifier.UNNAMED,
                product.order,
                groups.stream().allMatch(Identification::solvable),
                List.of(),
                proof);
    }

    private Proof descend(List<Integer> moving, boolean certify, Progress progress) {
        List<Integer> owners = new ArrayList<>();
        List<Stem> parts = new ArrayList<>();
        for (int i : moving) {
            boolean free = groups.get(i).isGiant() && moving.stream().allMatch(j -> j == i || areApart(i, j));
            if (free) {
                PermutationGroup alternating =
                        PermutationGroup.alternating(stems.get(i).degree());
                include(i, alternating, alternating.order());
            }
            if (!free || !groups.get(i).group().isEven()) {
                owners.add(i);
                parts.add(free ? discriminantField(stems.get(i), progress) : stems.get(i));
            }
        }
        if (parts.isEmpty()) {
            return Proof.PROVED;
        }
        List<Stem> distinct = Stem.distinct(parts);
        Splitting splitting = new Splitting(distinct, certify, progress);
        // A discriminant's two roots stand for the first two of its factor.
        int[] points = IntStream.range(0, parts.size())
                .flatMap(k -> Arrays.stream(pointsOf(owners.get(k)))
                        .limit(parts.get(k).degree()))
                .toArray();
        splitting.group().generators().forEach(g -> generators.add(Permutations.embed(g, points, degree)));
        order = order.multiply(splitting.group().order());
        return splitting.proof();
    }

    /** Two polynomials with one An have one splitting field, in which a prime has one order. */
    private boolean areApart(int giant, int other) {
        int n = stems.get(giant).degree();
        if (!groups.get(other).isGiant()) {
            return groups.get(other).solvable()
                    || groups.get(other)
                                    .order()
                                    .mod(PermutationGroup.alternating(n).order())
                                    .signum()
                            != 0;
        }
        return stems.get(other).degree() != n
                || IntStream.range(0, PRIMES).anyMatch(k -> {
                    ModularFactorisation own = stems.get(giant).sample().get(k);
                    return stems.get(other)
                            .sample()
                            .at(own.prime())
                            .filter(theirs -> theirs.order() != own.order())
                            .isPresent();
                });
    }

    private static Stem discriminantField(Stem stem, Progress progress) {
        BigInteger[] quadratic = {Discriminant.of(stem.polynomial(), progress).negate(), BigInteger.ZERO, BigInteger.ONE
        };
        return new Stem(new FrobeniusSample(quadratic, progress), progress);
    }

    private void include(int factor, PermutationGroup group, BigInteger size) {
        group.generators().forEach(g -> generators.add(Permutations.embed(g, pointsOf(factor), degree)));
        order = order.multiply(size);
    }

    private int[] pointsOf(int factor) {
        int first = stems.subList(0, factor).stream().mapToInt(Stem::degree).sum();
        return IntStream.range(first, first + stems.get(factor).degree()).toArray();
    }
}
