package dev.noether.algebra.internal.elimination;

import dev.noether.algebra.internal.coefficients.Words;
import java.util.List;

/** The machine-word echelon form behind the interface for all fields. */
record BoxedEchelon<E>(Words<E> words, ModularEchelon echelon) implements Echelon<E> {
    @Override
    public boolean add(List<E> row) {
        return echelon.add(words.residues(row));
    }

    @Override
    public List<E> reduce(List<E> row) {
        return words.elements(echelon.reduce(words.residues(row)));
    }

    @Override
    public int rank() {
        return echelon.rank();
    }

    @Override
    public int[] pivots() {
        return echelon.pivots();
    }

    @Override
    public List<List<E>> reducedRows() {
        return echelon.reducedRows().stream().map(words::elements).toList();
    }

    @Override
    public List<E> solvedColumns() {
        return words.elements(echelon.solvedColumns());
    }
}
