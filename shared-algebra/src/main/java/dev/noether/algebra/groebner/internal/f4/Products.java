package dev.noether.algebra.groebner.internal.f4;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The multiples of the supports, kept from one matrix to the next, which mostly needs the same ones. A monomial's
 * number in {@link #monomials} is its column in all of those matrices, so a multiple is worked out only once.
 */
final class Products {
    /** Each thread has tables as long as the list of monomials, and more would mostly wait for the largest support. */
    static final int MOST_THREADS = 8;

    static final int NO_REDUCER = -1;

    /** The cache is stale once it holds this many times what the largest matrix has needed, and some more. */
    private static final double STALE_FACTOR = 1.5;

    private static final int STALE_SLACK = 50_000;

    final Store store;
    final MonomialTable monomials;
    final Ranking ranking;

    private final @Nullable Multiplication[] multiplications = new Multiplication[MOST_THREADS];
    private @Nullable SupportProducts[] bySupport = {};

    // For each monomial, the polynomial and the product of the pivot that it last had.
    private int[] reducers = {};
    private @Nullable Product[] pivots = {};

    private int matrices;
    private long mostEntriesUsed;
    private long mostColumnsUsed;

    Products(Store store) {
        this.store = store;
        monomials = new MonomialTable(store.packing);
        ranking = new Ranking(monomials);
    }

    /** This cache, or an empty one if it has grown stale. */
    Products refreshed() {
        long entries = 0;
        for (Multiplication multiplication : multiplications) {
            entries += multiplication == null ? 0 : multiplication.entries;
        }
        return entries > STALE_FACTOR * mostEntriesUsed + 100L * STALE_SLACK
                        || monomials.size() > STALE_FACTOR * mostColumnsUsed + STALE_SLACK
                ? new Products(store)
                : this;
    }

    /** Returns a number for the new matrix. Until it is built, nothing may be added to the store. */
    int startMatrix() {
        if (bySupport.length < store.supportCount()) {
            bySupport = Arrays.copyOf(bySupport, 2 * store.supportCount());
        }
        return ++matrices;
    }

    void noteUse(long entriesUsed, int columnsUsed) {
        mostEntriesUsed = Math.max(mostEntriesUsed, entriesUsed);
        mostColumnsUsed = Math.max(mostColumnsUsed, columnsUsed);
    }

    Multiplication multiplication(int worker) {
        Multiplication multiplication = multiplications[worker];
        if (multiplication == null) {
            multiplication = new Multiplication(store, monomials);
            multiplications[worker] = multiplication;
        }
        return multiplication;
    }

    SupportProducts ofSupport(int polynomial) {
        SupportProducts products = bySupport[store.supportNumber(polynomial)];
        if (products == null) {
            products = new SupportProducts(store.shape(polynomial).support, store.packing);
            bySupport[store.supportNumber(polynomial)] = products;
        }
        return products;
    }

    int reducer(int monomial) {
        return reducers[monomial];
    }

    /** The product of the monomial's last pivot, if that was a multiple of this polynomial. */
    @Nullable
    Product pivot(int monomial, int polynomial) {
        return monomial >= 0 && monomial < reducers.length && reducers[monomial] == polynomial
                ? pivots[monomial]
                : null;
    }

    void setPivot(int monomial, int reducer, @Nullable Product product) {
        if (monomial >= reducers.length) {
            reducers = Arrays.copyOf(reducers, monomials.size() + monomials.size() / 2);
            pivots = Arrays.copyOf(pivots, reducers.length);
        }
        if (reducers[monomial] != reducer || pivots[monomial] == null) {
            reducers[monomial] = reducer;
            pivots[monomial] = product;
        }
    }
}
