package dev.noether.algebra.internal.modular;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.coefficients.Words;
import java.util.Arrays;
import java.util.List;

/** A direct method for rational inputs, which therefore meets prime fields alone. Residues are from 0 to p - 1. */
public interface WordMethod<S> extends DirectMethod<S> {
    /** A vector and its shape. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record ResidueVector<S>(S shape, int[] residues) {}

    ResidueVector<S> modulo(int prime, int[][] inputs, Progress progress);

    @Override
    default <F> Shaped<S, F> compute(Field<F> field, List<List<F>> inputs, Progress progress) {
        Words<F> words = Words.of(field).orElseThrow();
        int[][] residues = new int[inputs.size()][];
        Arrays.setAll(residues, i -> words.residues(inputs.get(i)));
        ResidueVector<S> result = modulo(words.prime(), residues, progress);
        return new Shaped<>(result.shape(), words.elements(result.residues()));
    }
}
