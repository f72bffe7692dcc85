package dev.noether.algebra.internal.modular;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.lattice.LatticeReduction;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the denominator that the entries of a vector share from a third fewer primes than one entry needs (Bright and Storjohann
 * 2011). For three combinations r of the entries, it keeps a reduced basis of the lattice of all (d, n) with n = d r modulo the
 * primes so far. The fractions show as a vector that is far shorter than the others.
 */
final class CommonDenominator {
    static final int COMBINATIONS = 3;
    private static final int SIZE = COMBINATIONS + 1;

    /** So many bits of a reduced basis tell how to reduce it after one more prime. */
    private static final int LEADING_BITS = 40;

    /** Lengths drift this far apart only where the combinations are dependent, and the lattice is of no use. */
    private static final int WIDEST_SPREAD = 400;

    private final int margin;
    private List<BigInteger[]> basis =
            IntStream.range(0, SIZE).mapToObj(CommonDenominator::unit).toList();

    /** The short vector must be shorter than the others by so many bits. */
    CommonDenominator(int margin) {
        this.margin = margin;
    }

    private static BigInteger[] unit(int index) {
        return IntStream.range(0, SIZE)
                .mapToObj(i -> i == index ? BigInteger.ONE : BigInteger.ZERO)
                .toArray(BigInteger[]::new);
    }

    Optional<BigInteger> found() {
        int[] bits = basis.stream().mapToInt(IntegerPolynomials::height).toArray();
        return Optional.of(basis.get(0)[0].abs())
                .filter(d -> d.signum() > 0 && Arrays.stream(bits).skip(1).allMatch(other -> other > bits[0] + margin));
    }

    /** Takes the residues of the combinations at one more prime. */
    void add(int prime, int[] residues, Progress progress) {
        var bits = basis.stream().mapToInt(IntegerPolynomials::height).summaryStatistics();
        if (found().isPresent() || bits.getMax() - bits.getMin() > WIDEST_SPREAD) {
            return;
        }
        List<BigInteger[]> steps = new ArrayList<>();
        for (int row = 0; row < SIZE; row++) {
            Stream<BigInteger> leading =
                    Arrays.stream(basis.get(row)).map(x -> x.shiftRight(bits.getMin() - LEADING_BITS));
            steps.add(Stream.concat(Arrays.stream(unit(row)), leading).toArray(BigInteger[]::new));
        }
        int[][] images = basis.stream()
                .map(row ->
                        Arrays.stream(row).mapToInt(x -> Residues.of(x, prime)).toArray())
                .toArray(int[][]::new);
        for (int i = 1; i < SIZE; i++) {
            int column = i;
            impose(
                    steps,
                    Arrays.stream(images)
                            .map(row -> BigInteger.valueOf(row[column] - (long) residues[column - 1] * row[0]))
                            .toArray(BigInteger[]::new),
                    prime);
            LatticeReduction.reduce(steps, progress);
        }
        basis = steps.stream().map(this::combination).toList();
    }

    /** Passes to the sublattice on which a linear form in the first entries vanishes modulo the prime. */
    private static void impose(List<BigInteger[]> rows, BigInteger[] form, int prime) {
        int[] values = rows.stream()
                .mapToInt(row -> Residues.of(LatticeReduction.dot(form, row), prime))
                .toArray();
        IntStream.range(0, SIZE).filter(row -> values[row] != 0).findFirst().ifPresent(pivot -> {
            int inverse = Residues.inverse(values[pivot], prime);
            for (int row = pivot + 1; row < SIZE; row++) {
                LatticeReduction.subtract(
                        rows.get(row),
                        BigInteger.valueOf(Residues.multiply(values[row], inverse, prime)),
                        rows.get(pivot),
                        2 * SIZE);
            }
            rows.set(pivot, IntegerPolynomials.scale(rows.get(pivot), BigInteger.valueOf(prime)));
        });
    }

    private BigInteger[] combination(BigInteger[] factors) {
        return IntStream.range(0, SIZE)
                .mapToObj(row -> IntegerPolynomials.scale(basis.get(row), factors[row]))
                .reduce(IntegerPolynomials::add)
                .orElseThrow();
    }
}
