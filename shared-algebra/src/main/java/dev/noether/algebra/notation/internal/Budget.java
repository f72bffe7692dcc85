package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The work and memory that reading one request may take. Whatever reads input charges it before it allocates. It
 * counts operations, not time, so an input is accepted or refused alike on every machine. The unit of work is one
 * product of two small terms.
 *
 * <p>A budget belongs to the thread that opened it, and budgets nest: a charge counts against all that are open. Where
 * none is, as in a handler, nothing is counted. Charge nothing in a static initialiser, which must not fail.
 */
public final class Budget {
    public static final int WORK = 2_500_000;
    public static final int BYTES = 128 << 20;

    /** Characters or machine words that one pass gets through in a unit of work. */
    private static final double STEPS_PER_UNIT = 64;

    private static final ThreadLocal<@Nullable Budget> OPEN = new ThreadLocal<>();

    private final @Nullable Budget outer;
    private final boolean isAttempt;
    private final double capacity;
    private final Map<String, Field<?>> fields;
    private double work;
    private double held;
    private @Nullable RuntimeException overdraft;

    /** Unwinds to the attempt that ran out. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    private Budget(boolean isAttempt, double work, double capacity) {
        this.outer = OPEN.get();
        this.isAttempt = isAttempt;
        this.work = work;
        this.capacity = capacity;
        this.fields = outer == null ? new HashMap<>() : outer.fields;
    }

    /** Reads one request. A charge past its budget throws an {@link AlgebraException} for input that is too large. */
    public static <T> T ofRequest(Supplier<T> reading) {
        return new Budget(false, WORK, BYTES).run(reading);
    }

    /** The result, if it comes within this much work and memory. */
    public static <T> Optional<T> attempt(double work, double bytes, Supplier<T> reading) {
        Budget budget = new Budget(true, work, bytes);
        try {
            T result = budget.run(reading);
            return budget.overdraft == null ? Optional.of(result) : Optional.empty();
        } catch (RuntimeException failure) {
            if (budget.overdraft == null) {
                throw failure;
            }
            return Optional.empty();
        }
    }

    private <T> T run(Supplier<T> reading) {
        OPEN.set(this);
        try {
            return reading.get();
        } finally {
            OPEN.set(outer);
            for (Budget budget = outer; budget != null; budget = budget.outer) {
                budget.held -= held;
            }
        }
    }

    public static void spend(double work) {
        charge(work, 0);
    }

    /** Charges for one pass over this many characters or machine words. */
    public static void scan(double length) {
        charge(length / STEPS_PER_UNIT, 0);
    }

    /** Takes memory until the innermost budget closes, or gives it back where the count is negative. */
    public static void hold(double bytes) {
        charge(0, bytes);
    }

    /** Checks that there is memory for something that will not be kept. */
    public static void requireRoom(double bytes) {
        hold(bytes);
        hold(-bytes);
    }

    public static void charge(double work, double bytes) {
        Budget innermost = OPEN.get();
        // What one budget refuses is never done, so the others do not pay for it.
        for (Budget budget = innermost; budget != null; budget = budget.outer) {
            budget.require(work, bytes);
        }
        for (Budget budget = innermost; budget != null; budget = budget.outer) {
            budget.work -= work;
            budget.held += bytes;
        }
    }

    private void require(double moreWork, double moreBytes) {
        if (overdraft == null && (moreWork > work || held + moreBytes > capacity)) {
            overdraft = isAttempt ? new Abandoned() : tooLarge(moreWork > work);
        }
        if (overdraft != null) {
            throw overdraft;
        }
    }

    private static AlgebraException tooLarge(boolean inWork) {
        return AlgebraException.tooLarge(
                inWork
                        ? "Reading this and multiplying it out takes too long. Use shorter lists, or smaller powers,"
                                + " numbers or roots of unity."
                        : "Read and multiplied out, the input passes the limit of " + (BYTES >> 20)
                                + " MB. Use shorter lists, fewer variables or smaller numbers.");
    }

    /** A field can be costly to check, and a request or a batch names the same one many times. It is paid for once. */
    static Field<?> field(String name, Function<String, Field<?>> reader) {
        Budget open = OPEN.get();
        return open == null ? reader.apply(name) : open.fields.computeIfAbsent(name, reader);
    }

    /** For an algorithm that knows no budget: charges this much work at each of its checkpoints. */
    public static Progress meter(double workPerStep) {
        return new Progress() {
            @Override
            public void report(String news) {
                checkpoint();
            }

            @Override
            public void checkpoint() {
                spend(workPerStep);
            }
        };
    }
}
