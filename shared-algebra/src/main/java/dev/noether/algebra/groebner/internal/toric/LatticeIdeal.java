package dev.noether.algebra.groebner.internal.toric;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.lattice.IntegerKernel;
import dev.noether.algebra.polynomial.MonomialOrder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The toric ideal of a matrix. A reduced basis of its kernel generates it once some variables are inverted (Hoşten and
 * Sturmfels 1995). It is then saturated by one of those after another, with the others still inverted, which keeps the
 * bases small (project and lift: Hemmecke and Malkin 2009).
 */
public final class LatticeIdeal {
    private final List<List<BigInteger>> rows;
    private final int n;
    private final Progress progress;
    private final BitSet inverted = new BitSet();
    private final List<long[]> generators = new ArrayList<>();

    private LatticeIdeal(List<List<BigInteger>> rows, int n, Progress progress) {
        this.rows = rows;
        this.n = n;
        this.progress = progress;
        inverted.set(0, n);
        addKernelOfInverted();
        dropImplied();
    }

    /** The reduced basis in this order. */
    public static List<Binomial> basis(List<List<BigInteger>> rows, int n, MonomialOrder order, Progress progress) {
        LatticeIdeal ideal = new LatticeIdeal(rows, n, progress);
        // One binomial without a common factor is saturated as it is.
        if (ideal.generators.size() > 1) {
            Arrays.stream(ideal.inverted.stream().toArray()).forEachOrdered(ideal::saturateIfUnbounded);
            while (!ideal.inverted.isEmpty()) {
                ideal.saturateBounded(ideal.inverted.length() - 1);
            }
        }
        progress.report("Completing " + ideal.generators.size() + " binomials to a basis");
        return BinomialBasis.of(
                ideal.generators,
                IntStream.range(0, n).toArray(),
                b -> order.compare(b.lead(), b.tail()) > 0,
                progress);
    }

    /** Adds a basis of the lattice vectors that are zero outside the inverted variables. */
    private void addKernelOfInverted() {
        int[] columns = inverted.stream().toArray();
        List<List<BigInteger>> submatrix = rows.stream()
                .map(row -> Arrays.stream(columns).mapToObj(row::get).toList())
                .toList();
        for (BigInteger[] entries : IntegerKernel.reducedBasis(submatrix, columns.length, progress)) {
            long[] narrow = narrow(entries);
            long[] vector = new long[n];
            for (int i = 0; i < columns.length; i++) {
                vector[columns[i]] = narrow[i];
            }
            generators.add(vector);
        }
    }

    /** A vector that raises the variable and lowers none but inverted ones makes the variable a unit. */
    private void saturateIfUnbounded(int variable) {
        NonnegativeRay.find(rows, n, inverted, variable, progress).ifPresent(ray -> {
            generators.add(narrow(ray));
            inverted.clear(variable);
        });
    }

    /** Without such a vector, calling more of the variable smaller is a well-order, and its basis is saturated. */
    private void saturateBounded(int variable) {
        progress.report(
                "Saturating " + generators.size() + " binomials, " + inverted.cardinality() + " variables to go");
        List<Binomial> basis = BinomialBasis.of(
                generators,
                IntStream.range(0, n).filter(v -> !inverted.get(v)).toArray(),
                b -> b.vector()[variable] == 0
                        ? MonomialOrder.GREVLEX.compare(b.lead(), b.tail()) > 0
                        : b.vector()[variable] < 0,
                progress);
        inverted.clear(variable);
        generators.clear();
        basis.forEach(binomial -> generators.add(binomial.vector()));
        addKernelOfInverted();
    }

    private static long[] narrow(BigInteger[] vector) {
        if (Arrays.stream(vector).anyMatch(entry -> entry.bitLength() >= Integer.SIZE)) {
            throw Binomial.overflow();
        }
        return Arrays.stream(vector).mapToLong(BigInteger::longValue).toArray();
    }

    /** Where the variables on one side of a binomial are invertible, so are those on the other: they need no turn. */
    private void dropImplied() {
        List<BitSet> sides = new ArrayList<>();
        for (long[] vector : generators) {
            sides.add(support(vector, 1));
            sides.add(support(vector, -1));
        }
        BitSet occurring = new BitSet();
        sides.forEach(occurring::or);
        for (int variable : inverted.stream().toArray()) {
            progress.checkpoint();
            BitSet unknown = new BitSet();
            unknown.set(0, n);
            unknown.andNot(inverted);
            unknown.set(variable);
            int before = -1;
            while (unknown.get(variable) && unknown.cardinality() != before) {
                before = unknown.cardinality();
                for (int side = 0; side < sides.size(); side++) {
                    if (!sides.get(side).intersects(unknown)) {
                        unknown.andNot(sides.get(side ^ 1));
                    }
                }
            }
            inverted.set(variable, unknown.get(variable) && occurring.get(variable));
        }
    }

    private static BitSet support(long[] vector, int sign) {
        BitSet support = new BitSet();
        for (int v = 0; v < vector.length; v++) {
            support.set(v, vector[v] * sign > 0);
        }
        return support;
    }
}
