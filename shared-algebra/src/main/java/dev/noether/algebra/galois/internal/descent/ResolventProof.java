package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.galois.internal.invariant.Program;
import dev.noether.algebra.galois.internal.padic.PadicRoots;
import dev.noether.algebra.galois.internal.padic.PadicRoots.Approximation;
import dev.noether.algebra.galois.internal.padic.Tschirnhaus;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.internal.univariate.Bounds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stauduhar's criterion (1973): the Galois group lies in a conjugate of the subgroup if that coset's value of the
 * invariant is a simple integer root of the resolvent R. If the value is congruent to an integer v modulo a power of p
 * above (|v| + B)^index, B bounding all values, then that power divides the smaller integer R(v), so R(v) = 0 (Darmon and
 * Ford 1989).
 */
final class ResolventProof {
    private ResolventProof() {}

    static Outcome attempt(Branch branch, Permutation numbering, Tschirnhaus transformation, Precision precision) {
        PadicRoots roots = precision.roots();
        Program program = branch.invariant().program();
        double bound = program.bound(roots.bound(transformation));
        BigInteger value =
                value(program, roots.approximate(transformation, bound + Precision.MARGIN), numbering, bound);
        if (value == null) {
            return Outcome.REFUTED;
        }
        List<int[]> residues = roots.residues(transformation);
        int[] own = program.evaluate(roots.field(), residues, numbering);
        for (Permutation coset : branch.cosets().subList(1, branch.cosets().size())) {
            if (Arrays.equals(own, program.evaluate(roots.field(), residues, coset.then(numbering)))) {
                return Outcome.COLLISION;
            }
        }
        double proofBits = branch.index() * Bounds.ofSum(Bounds.of(value), bound);
        double bits = precision.choose(proofBits, bound, program.multiplications());
        if (bits > bound + Precision.MARGIN
                && !value.equals(value(program, roots.approximate(transformation, bits), numbering, bound))) {
            return Outcome.REFUTED;
        }
        return bits < proofBits ? Outcome.PROBABLE : Outcome.PROVED;
    }

    /** The only integer within the bound that the value can be, if there is one. */
    static @Nullable BigInteger value(Program program, Approximation roots, Permutation numbering, double bound) {
        return roots.ring().integer(program.evaluate(roots.ring(), roots.roots(), numbering), bound);
    }
}
