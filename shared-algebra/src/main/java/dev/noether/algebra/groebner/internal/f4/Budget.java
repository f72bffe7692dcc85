package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.field.Extent;
import dev.noether.algebra.field.Field;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/**
 * A limit on the work of an attempt. It counts operations, not time, so the same attempt always ends the same way. Work
 * on monomials and exact proofs is counted apart from that of elimination; a unit of either takes about as long.
 */
public final class Budget {
    /** About so many of the kernel's visits to a column make a unit. */
    static final int VISITS_PER_UNIT = 4;

    private static final int SMALL_PRODUCT = 16;

    private final long limit;
    private final long eliminationLimit;
    private final Meter observer;
    private final AtomicLong spent = new AtomicLong();
    private final AtomicLong eliminated = new AtomicLong();

    /** The attempt has used up its budget. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    @FunctionalInterface
    private interface Meter {
        void count(long operations, long elimination);
    }

    public Budget(long operations, long elimination) {
        this(operations, elimination, (a, b) -> {});
    }

    private Budget(long operations, long elimination, Meter observer) {
        limit = operations;
        eliminationLimit = elimination;
        this.observer = observer;
    }

    public static Budget unlimited() {
        return new Budget(Long.MAX_VALUE, Long.MAX_VALUE);
    }

    /** The same budget, which also tells of each piece of work. */
    public Budget observedBy(LongConsumer listener) {
        return new Budget(Long.MAX_VALUE, Long.MAX_VALUE, (operations, elimination) -> {
            count(operations, elimination);
            listener.accept(operations + elimination);
        });
    }

    /** The same budget, with all work charged as elimination. */
    public Budget asElimination() {
        return new Budget(
                Long.MAX_VALUE, Long.MAX_VALUE, (operations, elimination) -> count(0, operations + elimination));
    }

    /** The units for one product and sum in a field's own arithmetic, with elements like this one. */
    public static <E> long costOf(Field<E> field, E element) {
        Extent size = field.extent(element);
        long words = ((long) size.numeratorBits() + size.denominatorBits()) / Long.SIZE;
        long terms = Math.max(1, (long) size.terms() + size.denominatorTerms());
        return terms * terms * (SMALL_PRODUCT + words * words / 2);
    }

    void spend(long operations) {
        count(operations, 0);
    }

    public void spendOnElimination(long units) {
        count(0, units);
    }

    /** Gives up before a step that would surely pass the limit. */
    void expect(long units) {
        if (units > eliminationLimit - eliminated.get()) {
            throw new Exhausted();
        }
    }

    private void count(long operations, long elimination) {
        if ((limit != Long.MAX_VALUE && spent.addAndGet(operations) > limit)
                || (eliminationLimit != Long.MAX_VALUE && eliminated.addAndGet(elimination) > eliminationLimit)) {
            throw new Exhausted();
        }
        observer.count(operations, elimination);
    }
}
