package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.elimination.Echelon;
import dev.noether.algebra.internal.modular.DirectMethod;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Solves sparse rows whose first columns form a square matrix: the vector holds the other columns of their reduced form,
 * row after row. The shape tells whether the square matrix is invertible.
 *
 * @param columns for each row, the columns of its entries, which are the inputs
 */
public record SquareSystem(List<int[]> columns, int width) implements DirectMethod<Boolean> {
    @Override
    public <F> Shaped<Boolean, F> compute(Field<F> field, List<List<F>> inputs, Progress progress) {
        Echelon<F> echelon = Echelon.of(field, width, columns.size());
        for (int i = 0; i < columns.size(); i++) {
            progress.checkpoint();
            List<F> row = new ArrayList<>(Collections.nCopies(width, field.zero()));
            for (int k = 0; k < columns.get(i).length; k++) {
                row.set(columns.get(i)[k], inputs.get(i).get(k));
            }
            if (!echelon.add(row)) {
                return new Shaped<>(false, List.of());
            }
        }
        return new Shaped<>(true, echelon.solvedColumns());
    }

    @Override
    public void write(Encoder out) {
        out.list(columns, out::numbers).number(width);
    }

    public static SquareSystem read(Decoder in) {
        return new SquareSystem(in.list(in::numbers), in.number());
    }
}
