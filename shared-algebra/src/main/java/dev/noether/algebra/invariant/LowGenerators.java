package dev.noether.algebra.invariant;

/**
 * The minimal generators of an invariant ring up to some degree.
 *
 * @param complete whether they are proved to generate the whole ring; if not, they still may
 * @param <E> the type of the coefficients
 */
public record LowGenerators<E>(MinimalGenerators<E> generators, boolean complete) {}
