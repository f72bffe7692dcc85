/**
 * Symmetric polynomials as a {@code PartitionSum}: {@code ElementaryExpansion} rewrites them, and
 * {@code NewtonIdentities} changes the basis.
 */
package dev.noether.algebra.invariant.internal.symmetric;
