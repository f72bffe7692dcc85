package dev.noether.algebra.linear.internal;

import dev.noether.algebra.linear.Matrix;
import java.util.List;
import java.util.stream.IntStream;

/** Several matrices as one collection. */
public final class Matrices {
    private Matrices() {}

    public static <E> List<List<E>> rowsOf(List<Matrix<E>> matrices) {
        return matrices.stream().flatMap(matrix -> matrix.rows().stream()).toList();
    }

    /**
     * Each matrix A with the inverse transpose of its image B as a second diagonal block. The product z.F(x) is invariant
     * under these just when F(Ax) = B F(x).
     */
    public static <E> List<Matrix<E>> withDuals(List<Matrix<E>> matrices, List<Matrix<E>> images) {
        return IntStream.range(0, matrices.size())
                .mapToObj(g ->
                        blockDiagonal(matrices.get(g), images.get(g).inverse().transpose()))
                .toList();
    }

    private static <E> Matrix<E> blockDiagonal(Matrix<E> a, Matrix<E> b) {
        int n = a.rowCount();
        int size = n + b.rowCount();
        return Matrix.of(a.field(), size, size, (i, j) -> {
            if (i < n && j < n) {
                return a.get(i, j);
            }
            return i >= n && j >= n ? b.get(i - n, j - n) : a.field().zero();
        });
    }

    /** The square block on the diagonal from one index to before another. */
    public static <E> Matrix<E> block(Matrix<E> matrix, int from, int to) {
        return Matrix.of(matrix.field(), to - from, to - from, (i, j) -> matrix.get(from + i, from + j));
    }

    public static <E> List<E> entriesOf(List<Matrix<E>> matrices) {
        return rowsOf(matrices).stream().flatMap(List::stream).toList();
    }
}
