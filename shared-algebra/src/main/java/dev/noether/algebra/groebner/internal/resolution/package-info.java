/**
 * Minimal free resolutions, each a {@code GradedComplex}: {@code KoszulComplex} for a complete intersection, otherwise
 * {@code SchreyerComplex}. Its {@code Frame} holds the leading terms, each a {@code Place}; {@code SyzygyLift}
 * completes them to {@code Column}s, and {@code UnitPivots} cancels the constant entries.
 */
package dev.noether.algebra.groebner.internal.resolution;
