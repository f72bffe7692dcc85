package dev.noether.algebra.linear.internal;

import dev.noether.algebra.linear.Matrix;
import java.util.List;

/** Several matrices as one collection. */
public final class Matrices {
    private Matrices() {}

    public static <E> List<List<E>> rowsOf(List<Matrix<E>> matrices) {
        return matrices.stream().flatMap(matrix -> matrix.rows().stream()).toList();
    }

    public static <E> List<E> entriesOf(List<Matrix<E>> matrices) {
        return rowsOf(matrices).stream().flatMap(List::stream).toList();
    }
}
