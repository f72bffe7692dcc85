package dev.noether.algebra.groebner.internal.toric;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.coefficients.Numbers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Looks for an integer vector u with Au = 0, positive in one entry and nonnegative in some others. This is a linear
 * programme, solved exactly by the criss-cross method with least indices (Terlaky 1985), which cannot cycle.
 */
final class NonnegativeRay {
    private static final int NONE = -1;

    private final Rational[][] rows;
    /** The variable that each row solves for. All other variables are 0, but for the positive one, which is 1. */
    private final int[] solved;

    private final int positive;
    private final Progress progress;

    private NonnegativeRay(List<List<BigInteger>> matrix, int positive, Progress progress) {
        this.rows = matrix.stream()
                .map(row -> row.stream().map(Rational::of).toArray(Rational[]::new))
                .toArray(Rational[][]::new);
        this.solved = new int[rows.length];
        this.positive = positive;
        this.progress = progress;
        Arrays.fill(solved, NONE);
    }

    /** The entries in {@code free} may have any sign, except for the positive one among them. */
    static Optional<BigInteger[]> find(
            List<List<BigInteger>> matrix, int columnCount, BitSet free, int positive, Progress progress) {
        NonnegativeRay search = new NonnegativeRay(matrix, positive, progress);
        free.stream().filter(column -> column != positive).forEachOrdered(search::solveFor);
        for (int column = free.nextClearBit(0); column < columnCount; column = free.nextClearBit(column + 1)) {
            search.solveFor(column);
        }
        return search.isFeasible(free, columnCount) ? Optional.of(search.solution(columnCount)) : Optional.empty();
    }

    private void solveFor(int column) {
        for (int r = 0; r < rows.length; r++) {
            if (solved[r] == NONE && rows[r][column].signum() != 0) {
                pivot(r, column);
                return;
            }
        }
    }

    private boolean isFeasible(BitSet free, int columnCount) {
        while (true) {
            int violated = NONE;
            for (int r = 0; r < rows.length; r++) {
                int sign = -rows[r][positive].signum();
                if (solved[r] == NONE && sign != 0) {
                    return false;
                }
                if (sign < 0 && !free.get(solved[r]) && (violated == NONE || solved[r] < solved[violated])) {
                    violated = r;
                }
            }
            if (violated == NONE) {
                return true;
            }
            int column = 0;
            while (column < columnCount && rows[violated][column].signum() >= 0) {
                column++;
            }
            if (column == columnCount) {
                return false;
            }
            pivot(violated, column);
        }
    }

    private void pivot(int r, int column) {
        progress.checkpoint();
        Rational[] pivotRow = rows[r];
        Rational scale = pivotRow[column].inverse();
        Arrays.setAll(pivotRow, j -> pivotRow[j].multiply(scale));
        for (int other = 0; other < rows.length; other++) {
            Rational[] row = rows[other];
            Rational factor = row[column];
            if (other != r && factor.signum() != 0) {
                Arrays.setAll(row, j -> row[j].subtract(factor.multiply(pivotRow[j])));
            }
        }
        solved[r] = column;
    }

    private BigInteger[] solution(int columnCount) {
        Rational[] values = new Rational[columnCount];
        Arrays.fill(values, Rational.ZERO);
        values[positive] = Rational.ONE;
        for (int r = 0; r < rows.length; r++) {
            if (solved[r] != NONE) {
                values[solved[r]] = rows[r][positive].negate();
            }
        }
        Rational scale = Rational.of(Numbers.QQ.commonDenominator(List.of(values)));
        return Arrays.stream(values)
                .map(value -> value.multiply(scale).numerator())
                .toArray(BigInteger[]::new);
    }
}
