package dev.noether.algebra.group;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The Molien series of a diagonal group. The ring is free over the least invariant powers of the variables, on the
 * invariant monomials below them: those are counted, or Molien's sum is taken where that is less work.
 */
final class DiagonalSeries {
    private static final double MAX_STEPS = 1e11;
    private static final long MAX_DEGREE = 20_000_000;

    /** Looking a character up costs about as much as this many steps of Molien's sum. */
    private static final int LOOKUP_STEPS = 20;

    private DiagonalSeries() {}

    static PowerSeries of(DiagonalAction action, List<Integer> orders, Progress progress) {
        long top = orders.stream().mapToLong(Integer::longValue).sum();
        double summing = action.order().doubleValue() * (double) top * orders.size();
        double counting = LOOKUP_STEPS
                * MolienSeries.product(orders.subList(1, orders.size())).doubleValue();
        if (top > MAX_DEGREE || Math.min(summing, counting) > MAX_STEPS) {
            throw AlgebraException.tooLarge("The Molien series of this diagonal group of order " + action.order()
                    + " is too large to work out.");
        }
        if (counting < summing) {
            return PowerSeries.of(count(action, orders, (int) top, progress), orders);
        }
        DiagonalLattice lattice = new DiagonalLattice(action);
        Map<List<Integer>, Long> spectra = new HashMap<>();
        lattice.forEachElement(exponents -> {
            progress.checkpoint();
            spectra.merge(Arrays.stream(exponents).sorted().boxed().toList(), 1L, Long::sum);
        });
        return MolienSeries.ofSpectra(new Spectra(lattice.modulus(), spectra, 0), orders, progress);
    }

    /** Runs through the exponents of all variables but the first, whose exponent they determine. */
    private static List<BigInteger> count(DiagonalAction action, List<Integer> orders, int top, Progress progress) {
        int n = orders.size();
        Map<List<Integer>, Integer> cancelling = new HashMap<>();
        int[] exponents = new int[n];
        for (int power = 0; power < orders.get(0); power++) {
            exponents[0] = orders.get(0) - power;
            cancelling.put(character(action, exponents), power);
        }
        exponents[0] = 0;
        long[] counts = new long[top];
        for (int carry = 1; carry < n; ) {
            Integer first = cancelling.get(character(action, exponents));
            if (first != null) {
                counts[first + Arrays.stream(exponents).sum()]++;
            }
            for (carry = 1; carry < n && ++exponents[carry] == orders.get(carry); carry++) {
                progress.checkpoint();
                exponents[carry] = 0;
            }
        }
        List<BigInteger> numerator = new ArrayList<>(top);
        Arrays.stream(counts).forEach(count -> numerator.add(BigInteger.valueOf(count)));
        return numerator;
    }

    private static List<Integer> character(DiagonalAction action, int[] exponents) {
        return IntStream.range(0, action.orders().size())
                .mapToObj(i -> action.weight(i, exponents))
                .toList();
    }
}
