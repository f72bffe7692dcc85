package dev.noether.algebra.internal.lattice;

import dev.noether.algebra.Progress;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The lattice of integer vectors that a matrix sends to zero. */
public final class IntegerKernel {
    private IntegerKernel() {}

    /** An LLL-reduced basis. The rows are imposed one by one, with a reduction whenever the numbers grow. */
    public static List<BigInteger[]> reducedBasis(List<List<BigInteger>> rows, int columnCount, Progress progress) {
        List<BigInteger[]> basis = new ArrayList<>();
        for (int i = 0; i < columnCount; i++) {
            BigInteger[] unit = new BigInteger[columnCount];
            Arrays.fill(unit, BigInteger.ZERO);
            unit[i] = BigInteger.ONE;
            basis.add(unit);
        }
        for (int i = 0; i < rows.size(); i++) {
            impose(rows.get(i).toArray(BigInteger[]::new), basis, progress);
            if (i == rows.size() - 1
                    || basis.stream().flatMap(Arrays::stream).anyMatch(e -> e.bitLength() > Long.SIZE)) {
                LatticeReduction.reduce(basis, progress);
            }
        }
        return basis;
    }

    /** Euclid's algorithm on the row's values leaves one vector with a nonzero value, which goes. */
    private static void impose(BigInteger[] row, List<BigInteger[]> basis, Progress progress) {
        BigInteger[] values =
                basis.stream().map(vector -> LatticeReduction.dot(row, vector)).toArray(BigInteger[]::new);
        while (true) {
            progress.checkpoint();
            List<Integer> live = new ArrayList<>();
            for (int i = 0; i < values.length; i++) {
                if (values[i].signum() != 0) {
                    live.add(i);
                }
            }
            if (live.size() <= 1) {
                live.forEach(index -> basis.remove((int) index));
                return;
            }
            live.sort(Comparator.comparing(i -> values[i].abs()));
            for (int k = live.size() - 1; k > 0; k--) {
                int larger = live.get(k);
                int smaller = live.get(k - 1);
                BigInteger quotient = values[larger].divide(values[smaller]);
                values[larger] = values[larger].remainder(values[smaller]);
                LatticeReduction.subtract(basis.get(larger), quotient, basis.get(smaller), row.length);
            }
        }
    }
}
