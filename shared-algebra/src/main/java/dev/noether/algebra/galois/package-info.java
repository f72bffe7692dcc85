/**
 * Galois theory: {@code GaloisGroup} of an irreducible polynomial over QQ, {@code SplittingGroup} of any polynomial over a
 * number field, {@code Subfield}, {@code Radicals}, {@code Resolvent} and {@code RelativeInvariant}. {@code Univariate}
 * converts their input, and {@code RootValues} evaluates an invariant at the roots.
 */
package dev.noether.algebra.galois;
