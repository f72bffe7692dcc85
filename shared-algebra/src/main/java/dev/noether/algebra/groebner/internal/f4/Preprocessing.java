package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.concurrent.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Symbolic preprocessing (Faugère 1999): gives a pivot to every monomial of a matrix that the basis can reduce. It
 * goes in rounds, each for the monomials that the last one brought, and threads share a round support by support.
 */
final class Preprocessing {
    private static final int ROW_COST = 8;
    private static final int ROWS_PER_CHECK = 512;

    /** A round of fewer entries is done sooner than another thread wakes. */
    private static final long PARALLEL_COST = 30_000;

    private final Products products;
    private final Store store;
    private final Budget budget;
    private final Progress progress;
    private final int matrix;
    private final @Nullable ColumnSearch[] searches;

    private boolean[] present = {};
    private int columnCount;

    Preprocessing(Products products, Budget budget, Progress progress) {
        this.products = products;
        this.budget = budget;
        this.progress = progress;
        store = products.store;
        matrix = products.startMatrix();
        searches = new ColumnSearch[Math.max(1, Math.min(Products.MOST_THREADS, progress.threads()))];
    }

    /** Takes in the tails of the polynomials' multiples with these leads, and returns their products. */
    @Nullable
    Product[] include(int[] polynomials, int[] leads) {
        progress.checkpoint();
        @Nullable Product[] found = new Product[polynomials.length];
        long cost = cost(polynomials);
        budget.spend(cost);
        if (cost < PARALLEL_COST) {
            ColumnSearch search = search(0);
            for (int i = 0; i < polynomials.length; i++) {
                found[i] = polynomials[i] == Products.NO_REDUCER ? null : search.visit(polynomials[i], leads[i]);
            }
            return found;
        }
        int[][] groups = bySupport(polynomials);
        Workers.run(searches.length, groups.length, (worker, index) -> {
            ColumnSearch search = search(worker);
            int visited = 0;
            for (int i : groups[index]) {
                if (visited++ % ROWS_PER_CHECK == 0) {
                    progress.checkpoint();
                }
                found[i] = search.visit(polynomials[i], leads[i]);
            }
            return true;
        });
        return found;
    }

    private long cost(int[] polynomials) {
        long cost = 0;
        for (int polynomial : polynomials) {
            cost += polynomial == Products.NO_REDUCER
                    ? 0
                    : store.shape(polynomial).tailLength() + ROW_COST;
        }
        return cost;
    }

    /** The positions of the polynomials over each support, the dearest support first. */
    private int[][] bySupport(int[] polynomials) {
        int[] counts = new int[store.supportCount()];
        for (int polynomial : polynomials) {
            if (polynomial != Products.NO_REDUCER) {
                counts[store.supportNumber(polynomial)]++;
            }
        }
        int[][] members = new int[counts.length][];
        for (int i = polynomials.length - 1; i >= 0; i--) {
            if (polynomials[i] != Products.NO_REDUCER) {
                int support = store.supportNumber(polynomials[i]);
                if (members[support] == null) {
                    members[support] = new int[counts[support]];
                }
                members[support][--counts[support]] = i;
            }
        }
        return dearestFirst(members, polynomials);
    }

    private int[][] dearestFirst(int[][] members, int[] polynomials) {
        long[] keys = new long[members.length];
        int count = 0;
        for (int support = 0; support < members.length; support++) {
            if (members[support] != null) {
                long length =
                        (long) store.shape(polynomials[members[support][0]]).tailLength() + ROW_COST;
                keys[count++] =
                        -Math.min(length * members[support].length, Integer.MAX_VALUE) << Integer.SIZE | support;
            }
        }
        Arrays.sort(keys, 0, count);
        int[][] sorted = new int[count][];
        for (int i = 0; i < count; i++) {
            sorted[i] = members[(int) keys[i]];
        }
        return sorted;
    }

    private ColumnSearch search(int worker) {
        ColumnSearch search = searches[worker];
        if (search == null) {
            search = new ColumnSearch(products, worker, matrix);
            searches[worker] = search;
        }
        search.catchUp();
        return search;
    }

    /** Makes a column with a pivot of the caller's choice, which has been included. */
    void setPivot(int monomial, int polynomial, @Nullable Product product) {
        addColumn(monomial);
        products.setPivot(monomial, polynomial, product);
    }

    private boolean addColumn(int monomial) {
        if (present.length <= monomial) {
            present = Arrays.copyOf(present, 2 * products.monomials.size());
        }
        if (present[monomial]) {
            return false;
        }
        present[monomial] = true;
        columnCount++;
        return true;
    }

    /** Adds pivots until no monomial is new, and returns the columns from the largest down. */
    int[] complete(Divisors divisors) {
        for (int[] round = nextRound(); round.length > 0; round = nextRound()) {
            int[] reducers = reducers(round, divisors);
            setPivots(round, reducers, include(reducers, round));
        }
        long entries = 0;
        for (ColumnSearch search : searches) {
            entries += search == null ? 0 : search.entries;
        }
        products.noteUse(entries, columnCount);
        return presentAmong(products.ranking.descending());
    }

    private int[] nextRound() {
        int[] round = {};
        int count = 0;
        for (ColumnSearch search : searches) {
            if (search != null) {
                int[] unseen = search.takeUnseen();
                round = Arrays.copyOf(round, count + unseen.length);
                count = addColumns(unseen, round, count);
            }
        }
        return Arrays.copyOf(round, count);
    }

    private int addColumns(int[] monomials, int[] added, int from) {
        int count = from;
        for (int monomial : monomials) {
            if (addColumn(monomial)) {
                added[count++] = monomial;
            }
        }
        return count;
    }

    private int[] reducers(int[] round, Divisors divisors) {
        int[] reducers = new int[round.length];
        Workers.runRanges(searches.length, round.length, ROWS_PER_CHECK, (from, to) -> {
            progress.checkpoint();
            divisors.find(products.monomials, round, from, to, reducers);
        });
        return reducers;
    }

    private void setPivots(int[] monomials, int[] reducers, @Nullable Product[] pivots) {
        for (int i = 0; i < monomials.length; i++) {
            products.setPivot(monomials[i], reducers[i], pivots[i]);
        }
    }

    private int[] presentAmong(int[] monomials) {
        int[] columns = new int[columnCount];
        for (int i = 0, count = 0; count < columns.length; i++) {
            columns[count] = monomials[i];
            count += monomials[i] < present.length && present[monomials[i]] ? 1 : 0;
        }
        return columns;
    }
}
