package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import java.util.function.Supplier;

/** A fault at a known place in a text. The public entry points turn it into a {@code NotationException}. */
public final class PlacedFault extends AlgebraException {
    private static final long serialVersionUID = 1L;

    private final int column;

    private PlacedFault(Fault fault, int column, String message) {
        super(fault, message);
        this.column = column;
    }

    public static PlacedFault invalid(int column, String message) {
        return new PlacedFault(Fault.INVALID_INPUT, column, message);
    }

    public static PlacedFault tooLarge(int column, String message) {
        return new PlacedFault(Fault.TOO_LARGE, column, message);
    }

    /** Runs the step, and places at this column any fault that has no place yet. */
    public static <T> T at(int column, Supplier<T> step) {
        try {
            return step.get();
        } catch (PlacedFault placed) {
            throw placed;
        } catch (AlgebraException unplaced) {
            throw new PlacedFault(unplaced.fault(), column, String.valueOf(unplaced.getMessage()));
        }
    }

    /** Counted from 1. */
    public int column() {
        return column;
    }
}
