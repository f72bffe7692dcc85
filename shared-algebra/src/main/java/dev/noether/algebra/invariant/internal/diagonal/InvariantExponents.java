package dev.noether.algebra.invariant.internal.diagonal;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.internal.lattice.HermiteForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The exponents of a diagonal group's invariant Laurent monomials, with a triangular basis. */
public final class InvariantExponents {
    private final int n;
    /** The order of each variable; entries right of the diagonal are kept modulo it. */
    private final long[] periods;

    private final long[][] basis;

    /** Steers a walk. */
    public interface Visitor {
        /**
         * Sees exponents chosen up to the variable {@code last} and zero after it; they are invariant once that is the
         * final variable. False skips all multiples by this variable and the later ones.
         */
        boolean mayExtend(int[] exponents, int last);
    }

    /** In the lattice of the pairs (weights of x^e, e), the kernel is the part whose weights are zero. */
    public InvariantExponents(DiagonalAction action) {
        n = action.dimension();
        periods = IntStream.range(0, n).mapToLong(action::variableOrder).toArray();
        int count = action.orders().size();
        long[] moduli = LongStream.concat(
                        action.orders().stream().mapToLong(Integer::longValue), Arrays.stream(periods))
                .toArray();
        List<long[]> pairs = new ArrayList<>();
        for (int v = n - 1; v >= 0; v--) {
            long[] pair = new long[count + n];
            for (int i = 0; i < count; i++) {
                pair[i] = action.weights().get(i).get(v);
            }
            pair[count + v] = 1;
            pairs.add(pair);
        }
        HermiteForm form = new HermiteForm(moduli, pairs);
        basis = new long[n][];
        Arrays.setAll(basis, v -> Arrays.copyOfRange(form.row(count + v), count, count + n));
    }

    /** The entry in this column of the basis vector whose first nonzero entry is in column {@code row}. */
    int entry(int row, int column) {
        return (int) basis[row][column];
    }

    /** Walks through the invariant monomials and their beginnings, in ascending lexicographic order. */
    public void walk(Visitor visitor, Progress progress) {
        walk(0, new int[n], new long[n][n], visitor, progress);
    }

    private void walk(int v, int[] exponents, long[][] offsets, Visitor visitor, Progress progress) {
        long step = basis[v][v];
        for (long e = offsets[v][v] % step; e <= Integer.MAX_VALUE; e += step) {
            exponents[v] = (int) e;
            if (!visitor.mayExtend(exponents, v)) {
                break;
            }
            if (v + 1 < n) {
                progress.checkpoint();
                long multiple = (e - offsets[v][v]) / step;
                for (int j = v + 1; j < n; j++) {
                    offsets[v + 1][j] = Math.floorMod(offsets[v][j] + multiple * basis[v][j], periods[j]);
                }
                walk(v + 1, exponents, offsets, visitor, progress);
            }
        }
        exponents[v] = 0;
    }
}
