package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.Progress;
import dev.noether.algebra.galois.internal.padic.Tschirnhaus;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.univariate.Bounds;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Proves an inclusion of large index by a factor of a small resolvent, after Geißler and Klüners (2000). The subgroup is
 * the stabiliser of a family of sets, within the N sets of an orbit of the group. Let R have the N sums of roots over
 * those sets as its roots, and let the integer polynomial P be congruent modulo p^k to the product over the family. An
 * irreducible factor of P of degree j has a resultant with R that p^(jk) divides and that is at most (r + B)^(jN), where r
 * bounds the roots of P and B those of R. If p^k passes (r + B)^N the resultant is zero. So P divides R, and as its roots
 * are simple roots of R modulo p, the Galois group permutes the family.
 */
final class SetProof {
    private static final int ROOT_SQUARINGS = 2;
    /** Squaring the roots sharpens their bound by a few bits, which is not worth its cost beside this many. */
    private static final int LARGE_SUM_BITS = 24;

    private SetProof() {}

    static Outcome attempt(
            Branch branch, Permutation numbering, Tschirnhaus transformation, Precision precision, Progress progress) {
        SetSums members = new SetSums(precision.roots(), transformation, branch.family(), numbering);
        if (!members.areSimpleAmong(
                new SetSums(precision.roots(), transformation, branch.familyUnderGroup(), numbering))) {
            return Outcome.COLLISION;
        }
        double valueBits = members.coefficientBound() + Precision.MARGIN;
        BigInteger[] factor = members.polynomial(valueBits, progress::checkpoint);
        if (factor == null) {
            return Outcome.REFUTED;
        }
        int squarings = members.bound() < LARGE_SUM_BITS ? ROOT_SQUARINGS : 0;
        double proofBits =
                branch.familyUnderGroup().size() * Bounds.ofSum(Bounds.ofRoots(factor, squarings), members.bound());
        double bits = precision.choose(proofBits, valueBits, factor.length * factor.length / 16.0);
        if (bits > valueBits && !Arrays.equals(factor, members.polynomial(bits, progress::checkpoint))) {
            return Outcome.REFUTED;
        }
        return bits < proofBits ? Outcome.PROBABLE : Outcome.PROVED;
    }
}
