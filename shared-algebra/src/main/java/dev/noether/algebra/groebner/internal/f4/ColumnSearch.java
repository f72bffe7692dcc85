package dev.noether.algebra.groebner.internal.f4;

import java.util.Arrays;

/** One thread's share in the search for a matrix's columns: it goes through multiples and lists what is new to it. */
final class ColumnSearch {
    /** How many cells it has gone through. */
    long entries;

    private final Products products;
    private final Multiplication multiplication;
    private final int matrix;

    private boolean[] seen = {};
    private int[] unseen = new int[16];
    private int unseenCount;

    ColumnSearch(Products products, int worker, int matrix) {
        this.products = products;
        this.matrix = matrix;
        multiplication = products.multiplication(worker);
    }

    /** Learns of the monomials that other threads have added, which the products of any support may now hold. */
    void catchUp() {
        multiplication.columns.refresh();
    }

    /** Goes through the tail of the polynomial's multiple with this lead, and returns the product that holds it. */
    Product visit(int polynomial, int lead) {
        Product product = products.pivot(lead, polynomial);
        if (product == null) {
            product = multiplication.gainsByTable(polynomial)
                    ? multiplication.multiple(products.ofSupport(polynomial), polynomial, lead)
                    : multiplication.unlisted(polynomial, lead);
        }
        Shape shape = products.store.shape(polynomial);
        if (product.matrix != matrix) {
            product.matrix = matrix;
            product.usedFrom = shape.support.length;
            if (products.store.sharesSupport(polynomial)) {
                product.lastRow = null;
            }
        }
        if (shape.offset < product.usedFrom) {
            makeRoom(product.usedFrom - shape.offset);
            listUnseen(product.cells, shape.offset, product.usedFrom);
            entries += product.usedFrom - shape.offset;
            product.usedFrom = shape.offset;
        }
        return product;
    }

    private void makeRoom(int cells) {
        if (seen.length < multiplication.columns.knownSize) {
            seen = Arrays.copyOf(seen, 2 * multiplication.columns.knownSize);
        }
        if (unseen.length < unseenCount + cells) {
            unseen = Arrays.copyOf(unseen, 2 * (unseenCount + cells));
        }
    }

    private void listUnseen(int[] cells, int from, int to) {
        boolean[] marks = seen;
        for (int i = from; i < to; i++) {
            int monomial = Matrix.column(cells[i]);
            if (!marks[monomial]) {
                marks[monomial] = true;
                unseen[unseenCount++] = monomial;
            }
        }
    }

    /** The monomials that it has first seen since the last call. */
    int[] takeUnseen() {
        int[] taken = Arrays.copyOf(unseen, unseenCount);
        unseenCount = 0;
        return taken;
    }
}
