/**
 * Invariants of finite groups. {@code InvariantRing} answers with {@code MinimalGenerators}, {@code Hironaka},
 * {@code Presentation}, {@code BettiNumbers}, {@code Completion} and {@code Rewriting}; {@code LowGenerators} end at a degree.
 * A {@code SecondaryModule} multiplies a decomposition out, and {@code Covariants} are a module over the ring.
 * {@code BasisMethod} chooses the
 * way to one degree. {@code SymmetricBasis} rewrites symmetric polynomials.
 */
package dev.noether.algebra.invariant;
