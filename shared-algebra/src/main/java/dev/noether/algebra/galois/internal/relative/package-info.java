/**
 * The least relative invariant of a subgroup. {@code OrbitCounts} finds its degree, {@code MonomialOrbits} the orbits
 * of each {@code Shape}, and {@code OrbitSums} combines them; {@code SymmetrySearch} checks the stabiliser.
 */
package dev.noether.algebra.galois.internal.relative;
