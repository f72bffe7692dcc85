package dev.noether.algebra.invariant.internal.diagonal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.BettiTable;
import dev.noether.algebra.group.DiagonalAction;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.polynomial.Monomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The Betti numbers of a diagonal group in two variables (Harris and Wehlau 2013). A set of s + 1 generators that
 * falls into c runs of neighbours on the staircase gives c - 1 basis elements at step s, in the sum of their degrees.
 */
public final class StaircaseBetti {
    private static final long MAX_ENTRIES = 1_500_000;
    private static final int MAX_GENERATORS = 2_500;

    /** A set's degree is its size times the least degree, plus this unit times its place in its row. */
    private final long unit;

    private final long least;
    /** By size: the least place of a set, and from there on the numbers of sets and of their runs. */
    private final long[] firstPlace;

    private final BigInteger[][] sets;
    private final BigInteger[][] runs;
    /** The number of sets whose last generator is the latest one. */
    private final BigInteger[][] ending;

    private StaircaseBetti(long[] degrees) {
        long[] sorted = Arrays.stream(degrees).sorted().toArray();
        int count = sorted.length;
        least = sorted[0];
        unit = Math.max(1, Arrays.stream(sorted).map(d -> d - least).reduce(0, Primes::gcd));
        firstPlace = new long[count + 1];
        long[] widths = new long[count + 1];
        for (int size = 1; size <= count; size++) {
            firstPlace[size] = firstPlace[size - 1] + (sorted[size - 1] - least) / unit;
            widths[size] = widths[size - 1] + (sorted[count - size] - sorted[size - 1]) / unit;
        }
        if (Arrays.stream(widths).sum() + count > MAX_ENTRIES) {
            throw AlgebraException.tooLarge("The Betti table of these " + count + " generators would have up to "
                    + (Arrays.stream(widths).sum() + count) + " entries. Ask for the presentation without betti.");
        }
        sets = zeros(widths);
        runs = zeros(widths);
        ending = zeros(widths);
        sets[0][0] = BigInteger.ONE;
    }

    private static BigInteger[][] zeros(long[] widths) {
        return Arrays.stream(widths)
                .mapToObj(width -> IntegerPolynomials.zeros((int) width + 1))
                .toArray(BigInteger[][]::new);
    }

    public static BettiTable of(DiagonalAction action, Progress progress) {
        long[] degrees = HarrisWehlau.of(action).staircase().stream()
                .mapToLong(Monomial::degree)
                .toArray();
        if (degrees.length > MAX_GENERATORS) {
            throw AlgebraException.tooLarge("The invariant ring has " + degrees.length
                    + " generators; Betti numbers are found for up to " + MAX_GENERATORS + ".");
        }
        StaircaseBetti counts = new StaircaseBetti(degrees);
        for (int done = 0; done < degrees.length; done++) {
            progress.checkpoint();
            for (int size = done; size >= 0; size--) {
                counts.extend(size, degrees[done]);
            }
        }
        return counts.table();
    }

    /** Adds the next generator to the sets of this size; it opens a run unless they end in the one before. */
    private void extend(int size, long degree) {
        int shift = (int) ((degree - least) / unit + firstPlace[size] - firstPlace[size + 1]);
        Arrays.fill(ending[size + 1], BigInteger.ZERO);
        for (int place = 0; place < sets[size].length; place++) {
            BigInteger count = sets[size][place];
            if (count.signum() != 0) {
                BigInteger opened = count.subtract(ending[size][place]);
                sets[size + 1][place + shift] = sets[size + 1][place + shift].add(count);
                runs[size + 1][place + shift] =
                        runs[size + 1][place + shift].add(runs[size][place]).add(opened);
                ending[size + 1][place + shift] = count;
            }
        }
    }

    private BettiTable table() {
        List<BettiTable.Entry> entries = new ArrayList<>(List.of(new BettiTable.Entry(0, 0, BigInteger.ONE)));
        for (int size = 2; size < sets.length; size++) {
            for (int place = 0; place < sets[size].length; place++) {
                BigInteger count = runs[size][place].subtract(sets[size][place]);
                if (count.signum() != 0) {
                    entries.add(
                            new BettiTable.Entry(size - 1, size * least + unit * (firstPlace[size] + place), count));
                }
            }
        }
        return new BettiTable(entries);
    }
}
