package dev.noether.algebra.group.internal;

/**
 * What a stabiliser chain needs of its elements.
 *
 * @param <P> the implementing type
 */
public interface Bijection<P> {
    int image(int point);

    P then(P next);

    P inverse();
}
