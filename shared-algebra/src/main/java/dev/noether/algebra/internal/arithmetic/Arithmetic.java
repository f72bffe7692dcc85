package dev.noether.algebra.internal.arithmetic;

/** The operations that evaluating an invariant needs. */
public interface Arithmetic<T> {
    T add(T a, T b);

    T subtract(T a, T b);

    T multiply(T a, T b);
}
