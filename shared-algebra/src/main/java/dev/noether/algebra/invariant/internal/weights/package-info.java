/**
 * What the weights of a torus tell. {@code FixedMonomials} lists the monomials of weight zero. A {@code WeylIntegral}
 * of {@code Eigenvalue}s counts invariants, as a {@code GridSum} over a {@code Grid}. With the denominator that
 * {@code PoleBound} allows, enough counts give the {@code HilbertSeries}.
 */
package dev.noether.algebra.invariant.internal.weights;
