/**
 * Minimal generators. {@code Generators} chooses {@code AbelianSearch}, with {@code TruncatedProducts}, or
 * {@code DegreeSearch}. That works with values ({@code ProductBasis}) or normal forms ({@code HilbertIdeal}), and stops
 * by {@code DegreeBound}. It resumes from its {@code FinishedDegrees}.
 * {@code MinimalityProof} certifies the result by {@code CorankProof}, which lifts the solution
 * of a {@code SquareSystem}. A permutation group of small index ends on its {@code Fibre}. {@code CovariantSearch}
 * finds the generators of a module of covariants. {@code AffineSearch} works in the eigenvectors of a normal cycle; it and
 * the abelian search pick {@code Averages}.
 */
package dev.noether.algebra.invariant.internal.generators;
