/**
 * A tabled relative {@code Invariant}: a {@code Term}, read by {@code TermNotation} and evaluated as a straight-line
 * {@code Program}. {@code PointSets} moves the sets that invariants sum over.
 */
package dev.noether.algebra.galois.internal.invariant;
