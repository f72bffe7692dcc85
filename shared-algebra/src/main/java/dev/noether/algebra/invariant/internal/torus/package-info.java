/**
 * Tori. The generators of a {@code TorusAction} are the {@code HilbertBasis} of its weights, which looks for divisors in
 * a {@code Reducers}.
 */
package dev.noether.algebra.invariant.internal.torus;
