package dev.noether.algebra.notation;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.notation.internal.PlacedFault;
import java.util.function.Supplier;

/** A fault at a known place in a text. */
public final class NotationException extends AlgebraException {
    private static final long serialVersionUID = 1L;

    private final int column;

    public NotationException(Fault fault, int column, String message) {
        super(fault, message);
        this.column = column;
    }

    public static NotationException invalid(int column, String message) {
        return new NotationException(Fault.INVALID_INPUT, column, message);
    }

    public static NotationException tooLarge(int column, String message) {
        return new NotationException(Fault.TOO_LARGE, column, message);
    }

    /** Runs the step, and places at this column any fault that has no place yet. */
    public static <T> T at(int column, Supplier<T> step) {
        try {
            return step.get();
        } catch (NotationException placed) {
            throw placed;
        } catch (PlacedFault placed) {
            throw of(placed);
        } catch (AlgebraException unplaced) {
            throw new NotationException(unplaced.fault(), column, String.valueOf(unplaced.getMessage()));
        }
    }

    /** Runs a step of the parser, whose placed faults become this exception. */
    static <T> T reading(Supplier<T> step) {
        try {
            return step.get();
        } catch (PlacedFault placed) {
            throw of(placed);
        }
    }

    private static NotationException of(PlacedFault placed) {
        return new NotationException(placed.fault(), placed.column(), String.valueOf(placed.getMessage()));
    }

    /** Counted from 1. */
    public int column() {
        return column;
    }
}
