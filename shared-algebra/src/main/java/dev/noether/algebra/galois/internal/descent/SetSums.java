package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.galois.internal.invariant.PointSets;
import dev.noether.algebra.galois.internal.padic.PadicRoots;
import dev.noether.algebra.galois.internal.padic.PadicRoots.Approximation;
import dev.noether.algebra.galois.internal.padic.Tschirnhaus;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.arithmetic.Arithmetic;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.internal.univariate.Bounds;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sums of the transformed roots over each set of a family that Frobenius permutes. */
final class SetSums {
    private final PadicRoots roots;
    private final Tschirnhaus transformation;
    private final List<Integer> sets;

    /** The numbering maps the points of the sets to the roots. */
    SetSums(PadicRoots roots, Tschirnhaus transformation, List<Integer> sets, Permutation numbering) {
        this.roots = roots;
        this.transformation = transformation;
        this.sets = new ArrayList<>();
        for (int set : sets) {
            this.sets.add(PointSets.image(set, numbering));
        }
    }

    static <T> T sum(Arithmetic<T> arithmetic, List<T> values, int set) {
        T sum = values.get(Integer.numberOfTrailingZeros(set));
        for (int rest = set & (set - 1); rest != 0; rest &= rest - 1) {
            sum = arithmetic.add(sum, values.get(Integer.numberOfTrailingZeros(rest)));
        }
        return sum;
    }

    /** The sets of roots. */
    List<Integer> sets() {
        return sets;
    }

    /** The logarithm of a bound for each sum. */
    double bound() {
        return roots.bound(transformation) + Bounds.of(Integer.bitCount(sets.get(0)));
    }

    /** The logarithm of a bound for the coefficients of the polynomial whose roots are the sums. */
    double coefficientBound() {
        return sets.size() * Bounds.ofSum(0, bound());
    }

    /** Whether, modulo p, each of these sums occurs just once among those of a family that includes this one. */
    boolean areSimpleAmong(SetSums family) {
        List<int[]> residues = roots.residues(transformation);
        Map<Integer, Integer> occurrences = new HashMap<>();
        for (int set : family.sets) {
            occurrences.merge(hash(sum(roots.field(), residues, set)), 1, Integer::sum);
        }
        for (int set : sets) {
            if (occurrences.getOrDefault(hash(sum(roots.field(), residues, set)), 0) != 1) {
                return false;
            }
        }
        return true;
    }

    /** The only integer polynomial that can have the sums as its roots, as seen with these bits; or null. */
    BigInteger @Nullable [] polynomial(double bits, Runnable checkpoint) {
        Approximation approximation = roots.approximate(transformation, bits);
        BigInteger[] polynomial = approximation
                .ring()
                .polynomialWithRoots(
                        Orbit.all(sets, List.of(roots.frobenius()), PointSets::image),
                        set -> sum(approximation.ring(), approximation.roots(), set),
                        checkpoint);
        double bound = coefficientBound();
        return Arrays.stream(polynomial).allMatch(coefficient -> coefficient.bitLength() <= bound + 1)
                ? polynomial
                : null;
    }

    /** Equal hashes of unequal residues only cost another transformation. */
    private static int hash(int[] residue) {
        int hash = 0;
        for (int coefficient : residue) {
            hash = hash * 0x9E3779B1 + coefficient;
        }
        return hash;
    }
}
