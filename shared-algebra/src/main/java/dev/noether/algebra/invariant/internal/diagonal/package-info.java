/**
 * Diagonal groups, by their exponents. {@code InvariantExponents} is the lattice and {@code ZeroSums} its minimal
 * monomials. {@code ToricRelations} gives {@code Binomial} relations, and {@code SupportCriterion} the degrees of
 * parameters. In two variables {@code HarrisWehlau} and {@code StaircaseBetti} have closed forms.
 */
package dev.noether.algebra.invariant.internal.diagonal;
