package dev.noether.algebra.internal.arithmetic;

/** A field's operations alone, for the algorithms that the fields themselves are built on. */
public interface FieldArithmetic<E> {
    E zero();

    E one();

    E of(long integer);

    E add(E a, E b);

    E negate(E a);

    E multiply(E a, E b);

    E inverse(E a);

    boolean isZero(E a);
}
