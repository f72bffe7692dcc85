package dev.noether.algebra.internal.lattice;

import java.util.List;

/**
 * The Hermite normal form of a lattice that holds a known multiple of each unit vector. Entries are kept modulo those
 * multiples, so they fit machine words (Domich, Kannan and Trotter 1987).
 */
public final class HermiteForm {
    private final long[] moduli;

    /** Upper triangular; each entry is less than the diagonal entry of its column. */
    private final long[][] basis;

    /** The lattice of the generators and of {@code moduli[j]} times unit vector j, for moduli below 2^31. */
    public HermiteForm(long[] moduli, List<long[]> generators) {
        this.moduli = moduli;
        basis = new long[moduli.length][moduli.length];
        for (int j = 0; j < moduli.length; j++) {
            basis[j][j] = moduli[j];
        }
        generators.forEach(this::insert);
        for (int j = 0; j < moduli.length; j++) {
            for (int i = 0; i < j; i++) {
                addMultiple(basis[i], -(basis[i][j] / basis[j][j]), basis[j], j);
            }
        }
    }

    /** Euclid's algorithm in one column after another. */
    private void insert(long[] generator) {
        long[] row = new long[moduli.length];
        addMultiple(row, 1, generator, 0);
        for (int j = 0; j < basis.length; j++) {
            while (row[j] != 0) {
                long[] remainder = basis[j];
                addMultiple(remainder, -(remainder[j] / row[j]), row, j);
                basis[j] = row;
                row = remainder;
            }
        }
    }

    private void addMultiple(long[] row, long factor, long[] other, int from) {
        for (int j = from; j < row.length && factor != 0; j++) {
            row[j] = Math.floorMod(row[j] + factor * other[j], moduli[j]);
        }
    }

    public int dimension() {
        return basis.length;
    }

    /** The basis vector whose first nonzero entry is in this column; not to be changed. */
    public long[] row(int column) {
        return basis[column];
    }

    /** Adds a basis vector to a vector, modulo the moduli. */
    public void addRow(long[] vector, int column) {
        addMultiple(vector, 1, basis[column], column);
    }
}
