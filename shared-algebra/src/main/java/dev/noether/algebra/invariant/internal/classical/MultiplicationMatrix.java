package dev.noether.algebra.invariant.internal.classical;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.internal.arithmetic.ModularMatrices;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.elimination.DenseSpan;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import dev.noether.algebra.polynomial.Monomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** The matrix by which an invariant multiplies the secondary invariants, with polynomials in the primary ones as entries. */
final class MultiplicationMatrix {
    private static final int TRIALS = 40;
    private static final int MOST_DEGENERATE = 2;

    private final SmallPrimeField field;
    private final int size;
    private final int parameters;
    private final List<Block> blocks = new ArrayList<>();

    /** A monomial in the primary invariants times a secondary one. */
    record Multiple(Monomial monomial, int secondary) {}

    /** For each multiple in turn, its coefficient in the product with each of some secondary invariants. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Block(List<Integer> rows, List<Multiple> multiples, int[] coefficients) {}

    MultiplicationMatrix(SmallPrimeField field, int size, int parameters) {
        this.field = field;
        this.size = size;
        this.parameters = parameters;
    }

    /** Adds to some rows. */
    void add(List<Integer> rows, List<Multiple> multiples, int[] coefficients) {
        blocks.add(new Block(rows, multiples, coefficients));
    }

    /**
     * Whether the characteristic polynomial is seen to be irreducible. The degree of a factor would be a sum of degrees of
     * factors at all values of the primary invariants.
     */
    boolean isIrreducible(Progress progress) {
        Random random = new Random(size);
        ModularPolynomials polynomials = new ModularPolynomials(field.prime());
        BigInteger possibleDegrees = BigInteger.ONE.negate();
        for (int trial = 0, degenerate = 0; trial < TRIALS && degenerate < MOST_DEGENERATE; trial++) {
            int[][] matrix = at(random.ints(parameters, 0, field.prime()).toArray());
            int[] minimal = minimalPolynomial(matrix, RowArithmetic.of(field), progress);
            if (minimal.length <= size || !polynomials.isSquarefree(minimal)) {
                degenerate++;
                continue;
            }
            BigInteger sums = BigInteger.ONE;
            for (int degree : new ModularFactorisation(polynomials, minimal, progress).cycleType()) {
                sums = sums.or(sums.shiftLeft(degree));
            }
            possibleDegrees = possibleDegrees.and(sums);
            if (possibleDegrees.bitCount() == 2) {
                return true;
            }
        }
        return false;
    }

    private int[][] at(int[] point) {
        int prime = field.prime();
        int[][] matrix = new int[size][size];
        for (Block block : blocks) {
            int next = 0;
            for (Multiple multiple : block.multiples()) {
                long value = 1;
                for (int i = 0; i < parameters; i++) {
                    value = value * Residues.power(point[i], multiple.monomial().exponent(i), prime) % prime;
                }
                for (int row : block.rows()) {
                    int column = multiple.secondary();
                    matrix[row][column] = (int) ((matrix[row][column] + value * block.coefficients()[next++]) % prime);
                }
            }
        }
        return matrix;
    }

    /** That of the first unit vector, from the constant term up. At full degree it is the characteristic polynomial. */
    private <R> int[] minimalPolynomial(int[][] matrix, RowArithmetic<Integer, R> arithmetic, Progress progress) {
        DenseSpan<Integer, R> span = new DenseSpan<>(arithmetic, size);
        int[] vector = new int[size];
        vector[0] = 1;
        while (true) {
            progress.checkpoint();
            Optional<List<Integer>> relation =
                    span.addOrRelate(IntStream.of(vector).boxed().toList());
            if (relation.isPresent()) {
                return IntStream.concat(relation.get().stream().mapToInt(c -> c), IntStream.of(1))
                        .toArray();
            }
            vector = ModularMatrices.combineRows(vector, matrix, field.prime());
        }
    }
}
