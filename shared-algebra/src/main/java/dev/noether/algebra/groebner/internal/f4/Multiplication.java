package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.groebner.internal.kernel.BlockKernel;
import dev.noether.algebra.polynomial.Monomial;
import java.util.Arrays;

/** One thread's means of working out the cells of products. */
final class Multiplication {
    private static final int SHORTEST_TO_SHIFT = 32;
    private static final int MOST_VARIABLES_TO_SHIFT = 32;

    final MonomialTable.View columns;

    /** How many cells it has worked out. */
    long entries;

    private final Store store;
    private final int words;
    private final long[][] variables;
    private final long[] quotient;

    /** For each variable and monomial, the cell of their product, or 0 while that is not known. */
    private final int[][] shifted;

    Multiplication(Store store, MonomialTable monomials) {
        this.store = store;
        Packing packing = store.packing;
        words = packing.words;
        columns = monomials.new View();
        quotient = new long[words];
        variables = new long[packing.variableCount <= MOST_VARIABLES_TO_SHIFT ? packing.variableCount : 0][];
        for (int variable = 0; variable < variables.length; variable++) {
            variables[variable] = packing.pack(Monomial.ofVariable(variables.length, variable, 1));
        }
        shifted = new int[variables.length][0];
    }

    /** Whether its products are worth a table, from which other polynomials and longer multipliers take them. */
    boolean gainsByTable(int polynomial) {
        return store.sharesSupport(polynomial) || store.shape(polynomial).tailLength() >= SHORTEST_TO_SHIFT;
    }

    /** As {@link #multiple}, for a product that is in no table. */
    Product unlisted(int polynomial, int lead) {
        for (int word = 0; word < words; word++) {
            quotient[word] = lead == Shape.NO_LEAD
                    ? 0
                    : columns.knownPacked[lead * words + word] - store.table.packed[store.leadAt(polynomial) + word];
        }
        Shape shape = store.shape(polynomial);
        Product product = new Product(shape.support.length);
        entries += shape.tailLength();
        multiply(quotient, 0, shape.support, product, shape.offset);
        return product;
    }

    /** The product that holds the tail of the polynomial's multiple with this lead, or its own for no lead. */
    Product multiple(SupportProducts products, int polynomial, int lead) {
        int multiplier = lead == Shape.NO_LEAD
                ? products.multipliers.add(new long[words], 0)
                : products.multipliers.addQuotient(
                        columns.knownPacked, lead * words, store.table.packed, store.leadAt(polynomial));
        Product product = products.product(multiplier);
        int from = store.shape(polynomial).offset;
        if (from < product.from) {
            entries += product.from - from;
            shiftLesser(products, multiplier, product, from);
            multiply(products.multipliers.packed, multiplier * words, products.support, product, from);
        }
        return product;
    }

    /** Where a product with one variable less is known, looking up each cell's successor beats hashing. */
    private void shiftLesser(SupportProducts products, int multiplier, Product product, int from) {
        for (int variable = variables.length - 1;
                variable >= 0 && product.from - from >= SHORTEST_TO_SHIFT;
                variable--) {
            Product lesser = products.lesser(multiplier, variables[variable]);
            if (lesser != null && lesser.from < product.from) {
                shift(lesser.cells, variable, product, Math.max(from, lesser.from));
            }
        }
    }

    private void shift(int[] lesser, int variable, Product product, int from) {
        if (shifted[variable].length < columns.knownSize) {
            shifted[variable] = Arrays.copyOf(shifted[variable], columns.knownSize + columns.knownSize / 2);
        }
        int[] successors = shifted[variable];
        int[] cells = product.cells;
        int end = product.from;
        for (int i = lookUp(lesser, successors, cells, from, end);
                i < end;
                i = lookUp(lesser, successors, cells, i, end)) {
            int monomial = Matrix.column(lesser[i]);
            successors[monomial] = BlockKernel.cell(
                    columns.numberOfProduct(variables[variable], 0, columns.knownPacked, monomial * words));
        }
        product.from = from;
    }

    /** Stops at the first successor that is not known. */
    private static int lookUp(int[] lesser, int[] successors, int[] cells, int from, int end) {
        for (int i = from; i < end; i++) {
            int cell = successors[Matrix.column(lesser[i])];
            if (cell == 0) {
                return i;
            }
            cells[i] = cell;
        }
        return end;
    }

    private void multiply(long[] factors, int at, int[] support, Product product, int from) {
        long[] terms = store.table.packed;
        for (int i = from; i < product.from; i++) {
            product.cells[i] = BlockKernel.cell(columns.numberOfProduct(factors, at, terms, support[i] * words));
        }
        product.from = from;
    }
}
