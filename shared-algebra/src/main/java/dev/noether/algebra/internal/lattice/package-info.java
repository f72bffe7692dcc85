/**
 * Integer lattices: {@code LatticeReduction} (LLL), {@code IntegerKernel}, and {@code HermiteForm} for a lattice of
 * finite index. {@code Knapsack} finds subsets with small sums, by {@code FloatingReduction} on {@code GramSchmidt};
 * {@code IdealLattice} recognises small elements of a number field.
 */
package dev.noether.algebra.internal.lattice;
