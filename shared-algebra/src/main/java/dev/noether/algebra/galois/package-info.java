/**
 * Galois groups over QQ: {@code GaloisGroup}, {@code Resolvent} and {@code RelativeInvariant}. {@code Univariate}
 * converts their input, and {@code RootValues} evaluates an invariant at the roots.
 */
package dev.noether.algebra.galois;
