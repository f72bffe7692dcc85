package dev.noether.internal.jobs;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.notation.NotationException;
import dev.noether.algebra.notation.internal.PlacedFault;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** A request without an answer: the code, what to do about it, and where in the request the cause is. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int NO_COLUMN = 0;

    private final ErrorCode code;
    private final String pointer;
    private final int column;
    private int offset = -1;

    /** The pointer is a JSON pointer from the request's root, such as {@code /input/polynomials/0}. */
    public Refusal(ErrorCode code, String detail, String pointer, OptionalInt column) {
        // A file may hold very many refusals, and a stack trace for each would fill the heap.
        super(detail, null, false, false);
        this.code = code;
        this.pointer = pointer;
        this.column = column.orElse(NO_COLUMN);
    }

    public Refusal(ErrorCode code, String detail, String pointer) {
        this(code, detail, pointer, OptionalInt.empty());
    }

    public static Refusal invalid(String pointer, String detail) {
        return new Refusal(ErrorCode.INVALID_INPUT, detail, pointer);
    }

    /** Runs the step, and blames the value at the pointer for any fault that the algebra finds. */
    public static <T> T at(String pointer, Supplier<T> step) {
        try {
            return step.get();
        } catch (AlgebraException fault) {

            throw new Refusal(
                    ErrorCode.of(fault.fault()), String.valueOf(fault.getMessage()), pointer, columnOf(fault));
        }
    }

    private static OptionalInt columnOf(AlgebraException fault) {
        if (fault instanceof PlacedFault placed) {
            return OptionalInt.of(placed.column());
        }
        return fault instanceof NotationException placed ? OptionalInt.of(placed.column()) : OptionalInt.empty();
    }

    public ErrorCode code() {
        return code;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    public String pointer() {
        return pointer;
    }

    /** Where a field that was cut into a list came as one string, the place of the fault in it, from 0. */
    public OptionalInt offset() {
        return offset < 0 ? OptionalInt.empty() : OptionalInt.of(offset);
    }

    public Refusal withOffset(int place) {
        Refusal placed = new Refusal(code, detail(), pointer, column());
        placed.offset = place;
        return placed;
    }

    public OptionalInt column() {
        return column == NO_COLUMN ? OptionalInt.empty() : OptionalInt.of(column);
    }
}
