package dev.noether.algebra.groebner.internal.f4;

import java.util.Arrays;

/** One thread's share in the search for a matrix's columns: it goes through multiples and lists what is new to it. */
final class Scout {
    /** How many cells it has gone through. */
    long entries;

    private final Products products;
    private final Multiplication multiplication;
    private final int matrix;

    private boolean[] seen = {};
    private int[] news = new int[16];
    private int newsCount;

    Scout(Products products, int worker, int matrix) {
        this.products = products;
        this.matrix = matrix;
        multiplication = products.multiplication(worker);
    }

    /** To be called before it turns to a family that another thread may have had. */
    void catchUp() {
        multiplication.columns.refresh();
    }

    /** Goes through the tail of the polynomial's multiple with this lead, and returns the product that holds it. */
    Product visit(int polynomial, int lead) {
        Product product = products.pivot(lead, polynomial);
        if (product == null) {
            product = multiplication.multiple(products.family(polynomial), polynomial, lead);
        }
        Shape shape = products.store.shape(polynomial);
        if (product.matrix != matrix) {
            product.matrix = matrix;
            product.usedFrom = shape.support.length;
            product.lastRow = null;
        }
        if (shape.offset < product.usedFrom) {
            makeRoom(product.usedFrom - shape.offset);
            listNews(product.cells, shape.offset, product.usedFrom);
            entries += product.usedFrom - shape.offset;
            product.usedFrom = shape.offset;
        }
        return product;
    }

    private void makeRoom(int cells) {
        if (seen.length < multiplication.columns.knownSize) {
            seen = Arrays.copyOf(seen, 2 * multiplication.columns.knownSize);
        }
        if (news.length < newsCount + cells) {
            news = Arrays.copyOf(news, 2 * (newsCount + cells));
        }
    }

    private void listNews(int[] cells, int from, int to) {
        boolean[] marks = seen;
        for (int i = from; i < to; i++) {
            int monomial = Matrix.column(cells[i]);
            if (!marks[monomial]) {
                marks[monomial] = true;
                news[newsCount++] = monomial;
            }
        }
    }

    /** The monomials that it has first seen since the last call. */
    int[] takeNews() {
        int[] taken = Arrays.copyOf(news, newsCount);
        newsCount = 0;
        return taken;
    }
}
