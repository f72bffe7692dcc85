/**
 * Toric ideals: {@code LatticeIdeal} saturates the ideal of a lattice basis with a {@code BinomialBasis} of
 * {@code Binomial}s, graded by a {@code NonnegativeRay}.
 */
package dev.noether.algebra.groebner.internal.toric;
