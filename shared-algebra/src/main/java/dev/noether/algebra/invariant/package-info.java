/**
 * The {@code Invariants} of a group: an {@code InvariantRing} if it is finite, and else a {@code ReductiveRing}.
 * They answer with {@code MinimalGenerators}, {@code Hironaka},
 * {@code Presentation}, {@code BettiNumbers}, {@code Completion} and {@code Rewriting}; {@code LowGenerators} end at a degree.
 * A {@code SecondaryModule} multiplies a decomposition out, and {@code Covariants} are a module over the ring.
 * {@code BasisMethod} chooses the
 * way to one degree. {@code SymmetricBasis} rewrites symmetric polynomials.
 */
package dev.noether.algebra.invariant;
