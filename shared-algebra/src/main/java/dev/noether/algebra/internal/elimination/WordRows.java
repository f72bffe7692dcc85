package dev.noether.algebra.internal.elimination;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.coefficients.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Rows of balanced residues, summed in long words. */
record WordRows<E>(Field<E> field, Words<E> words) implements RowArithmetic<E, int[]> {
    @Override
    public int[] pack(List<E> entries) {
        return words.balanced(entries);
    }

    @Override
    public Accumulator<E, int[]> accumulator(int width) {
        Modulus modulus = words.modulus();
        long[] sums = new long[width];
        return new Accumulator<>() {
            @Override
            public void add(int column, E value) {
                sums[column] += words.residue(value);
            }

            @Override
            public void addMultiple(E factor, int[] row, IntUnaryOperator columns) {
                long balanced = modulus.reduce(words.residue(factor));
                for (int i = 0; i < row.length; i++) {
                    int column = columns.applyAsInt(i);
                    sums[column] = modulus.fold(sums[column] + balanced * row[i]);
                }
            }

            @Override
            public void addMultiple(E factor, int[] row) {
                modulus.addMultiple(sums, row, modulus.reduce(words.residue(factor)));
            }

            @Override
            public E take(int column) {
                int residue = modulus.reduce(sums[column]);
                sums[column] = 0;
                return words.element(residue);
            }

            @Override
            public List<E> takeFirst(int count) {
                int[] residues = modulus.reduce(Arrays.copyOf(sums, count));
                Arrays.fill(sums, 0, count, 0);
                return words.view(residues);
            }
        };
    }
}
