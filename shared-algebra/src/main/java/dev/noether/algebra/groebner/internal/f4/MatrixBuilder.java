package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.kernel.BlockKernel;
import dev.noether.algebra.internal.concurrent.Workers;
import dev.noether.algebra.polynomial.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns pairs and tails into a matrix, whose rows are chained where they share their cells. */
final class MatrixBuilder {
    private static final int PIVOTS_PER_THREAD = 2048;

    private final Products products;
    private final Store store;
    private final MonomialTable monomials;
    private final Budget budget;
    private final List<Multiple> given = new ArrayList<>();
    private final Set<Long> halvesSeen = new HashSet<>();
    private final Set<Integer> lcmsSeen = new HashSet<>();

    /** The multiple of a polynomial with some lead, or its tail if that is {@link Shape#NO_LEAD}. */
    private record Multiple(int polynomial, int lead, boolean isPivot) {}

    MatrixBuilder(Products products, Budget budget) {
        this.products = products;
        this.budget = budget;
        store = products.store;
        monomials = products.monomials;
    }

    /** Pairs come before tails. */
    void addPair(Pairs.Pair pair) {
        int lcm = monomials.add(pair.lcm, 0);
        addHalf(lcm, pair.first);
        addHalf(lcm, pair.second);
    }

    private void addHalf(int lcm, int polynomial) {
        if (halvesSeen.add((long) lcm * store.size() + polynomial)) {
            given.add(new Multiple(polynomial, lcm, lcmsSeen.add(lcm)));
        }
    }

    /** Adds the tail of a polynomial as a row to reduce. */
    void addTail(int polynomial) {
        given.add(new Multiple(polynomial, Shape.NO_LEAD, false));
    }

    /** Completes the matrix with multiples of the reducers, of which earlier ones are preferred. */
    Matrix build(int[] reducers, Progress progress) {
        Preprocessing preprocessing = new Preprocessing(products, budget, progress);
        List<Row> targets = includeGiven(preprocessing);
        int[] columns = preprocessing.complete(new Divisors(store, reducers));
        int[] leads = new int[columns.length];
        int[] pivotReducers = new int[columns.length];
        Row[] pivots = new Row[separate(columns, leads, pivotReducers)];
        int[] free = Arrays.copyOf(columns, columns.length - pivots.length);
        long[] entries = new long[Math.max(1, Math.min(progress.threads(), pivots.length / PIVOTS_PER_THREAD))];
        Workers.run(entries.length, entries.length, (worker, share) -> {
            entries[share] = makePivots(leads, pivotReducers, pivots, share, entries.length);
            return true;
        });
        return new Matrix(
                pivots,
                chained(targets, monomials.size() + free.length),
                free,
                monomials.size(),
                Arrays.stream(entries).sum());
    }

    /** Returns the rows to reduce. */
    private List<Row> includeGiven(Preprocessing preprocessing) {
        int[] polynomials = new int[given.size()];
        int[] leads = new int[given.size()];
        for (int i = 0; i < leads.length; i++) {
            polynomials[i] = given.get(i).polynomial();
            leads[i] = given.get(i).lead();
        }
        @Nullable Product[] included = preprocessing.include(polynomials, leads);
        List<Row> targets = new ArrayList<>();
        for (int i = 0; i < leads.length; i++) {
            if (given.get(i).isPivot()) {
                preprocessing.setPivot(leads[i], polynomials[i], included[i]);
            } else {
                targets.add(row(polynomials[i], leads[i], Objects.requireNonNull(included[i])));
            }
        }
        return targets;
    }

    private Row row(int polynomial, int lead, Product product) {
        int cell = lead == Shape.NO_LEAD ? lead : BlockKernel.cell(lead);
        return new Row(polynomial, cell, product.cells, store.shape(polynomial).offset);
    }

    /** Lists the columns that have a pivot and returns their number; the free ones move to the front. */
    private int separate(int[] columns, int[] leads, int[] reducers) {
        int count = 0;
        for (int i = 0; i < columns.length; i++) {
            int reducer = products.reducer(columns[i]);
            if (reducer == Products.NO_REDUCER) {
                columns[i - count] = columns[i];
            } else {
                leads[count] = columns[i];
                reducers[count++] = reducer;
            }
        }
        return count;
    }

    /** Makes the pivots of one share of the supports, in which whole chains lie, and returns their entries. */
    private long makePivots(int[] leads, int[] reducers, Row[] pivots, int share, int shares) {
        long entries = 0;
        for (int i = 0; i < pivots.length; i++) {
            if (store.supportNumber(reducers[i]) % shares == share) {
                Row pivot = pivot(reducers[i], leads[i]);
                pivots[i] = pivot;
                entries += pivot.length() + 1;
            }
        }
        return entries;
    }

    private Row pivot(int polynomial, int lead) {
        Product product = Objects.requireNonNull(products.pivot(lead, polynomial));
        if (product.lastRow != null && product.lastRow.polynomial == polynomial) {
            return product.lastRow;
        }
        Row row = row(polynomial, lead, product);
        if (row.length() > 0) {
            row.follow(product.lastRow);
            product.lastRow = row;
        }
        return row;
    }

    /** The rows of each chain are adjacent, and keep their multipliers in the spare columns. Tails stay in order. */
    private static Row[] chained(List<Row> targets, int firstSpareColumn) {
        List<Row> halves = new ArrayList<>(targets);
        halves.removeIf(row -> row.lead == Shape.NO_LEAD);
        halves.sort((a, b) -> Integer.compare(a.offset, b.offset));
        IdentityHashMap<int[], Row> lastRows = new IdentityHashMap<>();
        for (Row row : halves) {
            if (row.length() > 0) {
                row.follow(lastRows.put(row.cells, row));
            }
        }
        List<Row> rows = new ArrayList<>();
        for (Row last : halves) {
            int at = rows.size();
            for (Row row = last; last.endsChain && row != null; row = row.previous) {
                rows.add(at, row);
            }
        }
        rows.addAll(targets.subList(halves.size(), targets.size()));
        for (Row row : rows) {
            row.multipliers = BlockKernel.cell(firstSpareColumn + row.position);
        }
        return rows.toArray(new Row[0]);
    }

    /** The number in the run's table of the monomial at a cell of a reduced row. */
    int storeMonomial(Matrix matrix, int cell) {
        return store.table.add(monomials.packed, matrix.free[Matrix.column(cell) - matrix.span] * monomials.words);
    }

    int[] storeMonomials(Matrix matrix, int[] cells) {
        int[] numbers = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            numbers[i] = storeMonomial(matrix, cells[i]);
        }
        return numbers;
    }

    RowMonomials.Free freeMonomials(Matrix matrix) {
        return new RowMonomials.Free(
                Arrays.stream(matrix.free).mapToObj(monomials::monomial).toArray(Monomial[]::new), matrix.span);
    }
}
