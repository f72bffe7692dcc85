package dev.noether.algebra.groebner.internal.f4;

import org.jspecify.annotations.Nullable;

/** A monomial times a support, as columns. The multiples by that monomial of all polynomials over the support share it. */
final class Product {
    /** Worked out from {@link #from} on. */
    final int[] cells;

    int from;

    // The latest matrix that needs this product, and from where on its rows use the cells.
    int matrix;
    int usedFrom;

    /** The last such row. That of a polynomial with a support of its own is in no chain, and serves every matrix. */
    @Nullable
    Row lastRow;

    Product(int length) {
        cells = new int[length];
        from = length;
    }
}
