/**
 * Integer lattices: {@code LatticeReduction} (LLL), {@code IntegerKernel}, and {@code HermiteForm} for a lattice of
 * finite index.
 */
package dev.noether.algebra.internal.lattice;
