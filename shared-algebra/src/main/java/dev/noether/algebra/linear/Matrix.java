package dev.noether.algebra.linear;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.elimination.Echelon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable dense matrix over an exact field. Rows and columns count from 0.
 *
 * @param <E> the type of the entries
 */
public final class Matrix<E> {
    private final Field<E> field;
    private final List<List<E>> rows;
    private final int columnCount;

    private Matrix(Field<E> field, List<List<E>> rows, int columnCount) {
        this.field = field;
        this.rows = rows;
        this.columnCount = columnCount;
    }

    /** The matrix with these rows, which must be equally long. */
    public static <E> Matrix<E> of(Field<E> field, List<List<E>> rows) {
        int columnCount = rows.isEmpty() ? 0 : rows.get(0).size();
        if (rows.stream().anyMatch(row -> row.size() != columnCount)) {
            throw new IllegalArgumentException("the rows of a matrix must be equally long");
        }
        return new Matrix<>(field, rows.stream().map(List::copyOf).toList(), columnCount);
    }

    /** The matrix whose entry in row i and column j is {@code entry.apply(i, j)}. */
    public static <E> Matrix<E> of(
            Field<E> field, int rowCount, int columnCount, BiFunction<Integer, Integer, E> entry) {
        List<List<E>> rows = new ArrayList<>(rowCount);
        for (int i = 0; i < rowCount; i++) {
            List<E> row = new ArrayList<>(columnCount);
            for (int j = 0; j < columnCount; j++) {
                row.add(entry.apply(i, j));
            }
            rows.add(List.copyOf(row));
        }
        return new Matrix<>(field, List.copyOf(rows), columnCount);
    }

    /** The matrix with these rows of integers. */
    public static <E> Matrix<E> ofIntegers(Field<E> field, int[]... rows) {
        return of(field, rows.length, rows.length == 0 ? 0 : rows[0].length, (i, j) -> field.of(rows[i][j]));
    }

    /** The n by n identity. */
    public static <E> Matrix<E> identity(Field<E> field, int n) {
        return of(field, n, n, (i, j) -> i.equals(j) ? field.one() : field.zero());
    }

    public Field<E> field() {
        return field;
    }

    public int rowCount() {
        return rows.size();
    }

    public int columnCount() {
        return columnCount;
    }

    public E get(int row, int column) {
        return rows.get(row).get(column);
    }

    public List<E> row(int row) {
        return rows.get(row);
    }

    public List<List<E>> rows() {
        return rows;
    }

    /** The product with this matrix on the left. */
    public Matrix<E> times(Matrix<E> right) {
        return new Matrix<>(field, rows.stream().map(right::combineRows).toList(), right.columnCount);
    }

    /** The row vector times this matrix. */
    public List<E> combineRows(List<E> weights) {
        if (weights.size() != rowCount()) {
            throw new IllegalArgumentException(weights.size() + " weights for " + rowCount() + " rows");
        }
        List<E> sum = new ArrayList<>(Collections.nCopies(columnCount, field.zero()));
        for (int i = 0; i < weights.size(); i++) {
            E weight = weights.get(i);
            for (int j = 0; j < columnCount && !field.isZero(weight); j++) {
                if (!field.isZero(get(i, j))) {
                    sum.set(j, field.add(sum.get(j), field.multiply(weight, get(i, j))));
                }
            }
        }
        return List.copyOf(sum);
    }

    public Matrix<E> minus(Matrix<E> other) {
        if (rowCount() != other.rowCount() || columnCount != other.columnCount) {
            throw new IllegalArgumentException("the matrices differ in shape");
        }
        return of(field, rowCount(), columnCount, (i, j) -> field.subtract(get(i, j), other.get(i, j)));
    }

    /** For a square matrix and an exponent that is not negative. */
    public Matrix<E> power(long exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("negative exponent " + exponent);
        }
        if (exponent <= 1) {
            return exponent == 0 ? identity(field, size()) : this;
        }
        Matrix<E> half = power(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    public Matrix<E> transpose() {
        return of(field, columnCount, rowCount(), (i, j) -> get(j, i));
    }

    /** The images of the entries in another field. */
    public <F> Matrix<F> map(Field<F> target, Function<E, F> onEntries) {
        return of(target, rowCount(), columnCount, (i, j) -> onEntries.apply(get(i, j)));
    }

    public int rank() {
        return echelon().rank();
    }

    /** The nonzero rows of the reduced row echelon form. */
    public Matrix<E> reducedEchelon() {
        return new Matrix<>(field, echelon().reducedRows(), columnCount);
    }

    /** The basis, in reduced echelon form, of the columns v with Av = 0. */
    public List<List<E>> kernel() {
        // Eliminating from the last column leaves the free columns first, as the pivots of the kernel.
        Echelon<E> backwards = Echelon.of(field, columnCount);
        rows.forEach(row -> backwards.add(reversed(row)));
        int[] pivots = backwards.pivots();
        List<List<E>> reduced = backwards.reducedRows();
        List<List<E>> kernel = new ArrayList<>();
        int next = pivots.length - 1;
        for (int free = columnCount - 1; free >= 0; free--) {
            if (next >= 0 && pivots[next] == free) {
                next--;
                continue;
            }
            List<E> vector = new ArrayList<>(Collections.nCopies(columnCount, field.zero()));
            vector.set(free, field.one());
            for (int i = 0; i <= next; i++) {
                vector.set(pivots[i], field.negate(reduced.get(i).get(free)));
            }
            kernel.add(reversed(vector));
        }
        return List.copyOf(kernel);
    }

    /** The inverse; an {@link ArithmeticException} for a singular matrix. */
    public Matrix<E> inverse() {
        int n = size();
        Matrix<E> unit = identity(field, n);
        Echelon<E> echelon = Echelon.of(field, 2 * n, n);
        for (int i = 0; i < n; i++) {
            List<E> row = new ArrayList<>(row(i));
            row.addAll(unit.row(i));
            if (!echelon.add(row)) {
                throw new ArithmeticException("the matrix is singular");
            }
        }
        List<List<E>> reduced = echelon.reducedRows();
        return of(field, n, n, (i, j) -> reduced.get(i).get(n + j));
    }

    /** The coefficients of det(t - A), from the constant term up, without division (Berkowitz 1984). */
    public List<E> characteristicPolynomial() {
        List<E> descending = List.of(field.one());
        for (int k = 0; k < size(); k++) {
            Matrix<E> corner = of(field, k, k, this::get);
            List<E> toeplitz = new ArrayList<>(List.of(field.one(), field.negate(get(k, k))));
            List<E> moved = row(k).subList(0, k);
            for (int step = 0; step < k; step++) {
                E sum = field.zero();
                for (int i = 0; i < k; i++) {
                    sum = field.subtract(sum, field.multiply(moved.get(i), get(i, k)));
                }
                toeplitz.add(sum);
                moved = corner.combineRows(moved);
            }
            descending = of(field, k + 1, k + 2, (i, j) -> j < i ? field.zero() : toeplitz.get(j - i))
                    .combineRows(descending);
        }
        return reversed(descending);
    }

    private int size() {
        if (rowCount() != columnCount) {
            throw new IllegalArgumentException("the matrix is not square");
        }
        return columnCount;
    }

    private Echelon<E> echelon() {
        Echelon<E> echelon = Echelon.of(field, columnCount);
        rows.forEach(echelon::add);
        return echelon;
    }

    private static <E> List<E> reversed(List<E> entries) {
        List<E> copy = new ArrayList<>(entries);
        Collections.reverse(copy);
        return List.copyOf(copy);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix<?> that
                && columnCount == that.columnCount
                && rows.equals(that.rows)
                && field.equals(that.field);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    /** The rows in the notation: {@code [[0, -1], [1, 0]]}. */
    @Override
    public String toString() {
        return rows.stream()
                .map(row -> row.stream().map(field::format).toList())
                .toList()
                .toString();
    }
}
