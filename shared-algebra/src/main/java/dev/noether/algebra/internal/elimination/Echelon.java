package dev.noether.algebra.internal.elimination;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.coefficients.Words;
import java.util.List;

/** A row space that grows one row at a time, over any field. */
public interface Echelon<E> {
    static <E> Echelon<E> of(Field<E> field, int width) {
        return of(field, width, width);
    }

    /** Only the first {@code pivotWidth} columns hold pivots; the others are carried along. */
    static <E> Echelon<E> of(Field<E> field, int width, int pivotWidth) {
        return Words.of(field)
                .<Echelon<E>>map(
                        words -> new BoxedEchelon<>(words, new ModularEchelon(words.prime(), width, pivotWidth)))
                .orElseGet(() -> new ExactEchelon<>(field, pivotWidth));
    }

    /** Adds the row unless its pivot columns depend on earlier rows, and tells whether it did. */
    boolean add(List<E> row);

    /** The row minus the combination of earlier rows that clears its entries under all pivots. */
    List<E> reduce(List<E> row);

    int rank();

    /** The pivot columns, ascending. */
    int[] pivots();

    /** The reduced row echelon form, in the order of {@link #pivots}. */
    List<List<E>> reducedRows();

    /** At full rank, the carried columns of the reduced echelon form, row after row. */
    List<E> solvedColumns();
}
