package dev.noether.algebra.groebner;

import java.math.BigInteger;

/**
 * An irreducible piece of a variety.
 *
 * @param basis that of its prime ideal
 * @param degree in how many points a generic affine space of the complementary dimension meets it, over the algebraic closure
 * @param <E> the type of the coefficients
 */
public record Component<E>(GroebnerBasis<E> basis, int dimension, BigInteger degree) {}
