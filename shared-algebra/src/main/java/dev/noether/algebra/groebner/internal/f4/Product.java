package dev.noether.algebra.groebner.internal.f4;

import org.jspecify.annotations.Nullable;

/** A monomial times a support, as columns. The multiples by that monomial of all polynomials over the support share it. */
final class Product {
    /** Worked out from {@link #from} on. */
    final int[] cells;

    int from;

    // The latest matrix that needs this product, from where on its rows use the cells, and the last such row.
    int matrix;
    int usedFrom;

    @Nullable
    Row lastRow;

    Product(int length) {
        cells = new int[length];
        from = length;
    }
}
