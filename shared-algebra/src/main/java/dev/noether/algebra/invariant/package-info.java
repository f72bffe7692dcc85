/**
 * Invariants of finite groups. {@code InvariantRing} answers with {@code MinimalGenerators}, {@code Hironaka},
 * {@code Presentation}, {@code BettiNumbers}, {@code Completion} and {@code Rewriting}; {@code LowGenerators} end at a degree.
 * {@code BasisMethod} chooses the
 * way to one degree. {@code SymmetricBasis} rewrites symmetric polynomials.
 */
package dev.noether.algebra.invariant;
