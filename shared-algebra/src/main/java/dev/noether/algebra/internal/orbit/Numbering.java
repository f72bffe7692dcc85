package dev.noether.algebra.internal.orbit;

/** Points, numbered from 0 in the order of their arrival. */
public interface Numbering<T> {
    /** The point's number, which is the former size if it is new. */
    int add(T point);

    T get(int number);

    int size();
}
