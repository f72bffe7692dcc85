package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.Progress;
import dev.noether.algebra.galois.internal.padic.PadicRoots;
import dev.noether.algebra.galois.internal.padic.PadicRoots.Approximation;
import dev.noether.algebra.galois.internal.padic.Tschirnhaus;
import dev.noether.algebra.galois.internal.padic.UnramifiedRing;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Proves that the Galois group permutes a system of blocks by exhibiting their subfield (Klüners and Pohst 1997). The
 * block sums give a polynomial g, and interpolation gives w such that w(a)/f'(a) is congruent to the sum of the block of
 * each root a. If g(w/f') = 0 holds exactly modulo f, then w/f' takes no more values than there are blocks, so its fibres
 * are the blocks.
 */
final class SubfieldProof {
    private SubfieldProof() {}

    static Outcome attempt(
            Branch branch, Permutation numbering, Tschirnhaus transformation, PadicRoots roots, Progress progress) {
        SetSums blocks = new SetSums(roots, transformation, branch.family(), numbering);
        if (!blocks.areSimpleAmong(blocks)) {
            return Outcome.COLLISION;
        }
        BigInteger[] g = blocks.polynomial(blocks.coefficientBound() + Precision.MARGIN, progress::checkpoint);
        BigInteger[] w = g == null ? null : interpolate(blocks, transformation, roots);
        if (g == null || w == null) {
            return Outcome.REFUTED;
        }
        BigInteger[] f = roots.polynomial();
        BigInteger[] derivative = IntegerPolynomials.derivative(f);
        BigInteger[] denominator = {BigInteger.ONE};
        BigInteger[] numerator = {BigInteger.ONE};
        for (int j = g.length - 2; j >= 0; j--) {
            progress.checkpoint();
            denominator = IntegerPolynomials.multiplyModulo(denominator, derivative, f);
            numerator = IntegerPolynomials.add(
                    IntegerPolynomials.multiplyModulo(numerator, w, f), IntegerPolynomials.scale(denominator, g[j]));
        }
        return IntegerPolynomials.isZero(numerator) ? Outcome.PROVED : Outcome.REFUTED;
    }

    /** From the sum of the block of each root. */
    private static BigInteger @Nullable [] interpolate(SetSums blocks, Tschirnhaus transformation, PadicRoots roots) {
        int n = roots.count();
        Tschirnhaus identity = roots.transformation(0);
        double bound = Bounds.of(n) + blocks.bound() + (n - 1) * roots.bound(identity);
        Approximation plain = roots.approximate(identity, bound + Precision.MARGIN);
        Approximation transformed = roots.approximate(transformation, bound + Precision.MARGIN);
        UnramifiedRing ring = plain.ring();
        BigInteger[][] terms = new BigInteger[n][];
        for (int block : blocks.sets()) {
            BigInteger[] sum = SetSums.sum(ring, transformed.roots(), block);
            for (int rest = block; rest != 0; rest &= rest - 1) {
                terms[Integer.numberOfTrailingZeros(rest)] = sum;
            }
        }
        return ring.interpolate(roots.polynomial(), plain.roots(), List.of(terms), bound);
    }
}
