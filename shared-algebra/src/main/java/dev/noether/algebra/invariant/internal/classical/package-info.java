/**
 * SLn, GLn, SOn and On on a {@code Space} of forms, vectors and operators, where the Lie algebra acts by
 * {@code Derivation}s.
 *
 * <ul>
 *   <li>{@code Dimensions} counts the invariants. A {@code Component} holds the monomials of one multidegree, and a
 *       {@code Projection} makes an invariant of one of them with the {@code Casimir} operator.
 *   <li>{@code MultigradedSearch} finds generators modulo a prime, each an {@code Evaluated} polynomial, and
 *       {@code ExactGenerators} lifts them.
 *   <li>{@code ClassicalAction} stops the search at the {@code ClassicalBound}, or by a {@code FreeModuleProof}, which
 *       ends with a {@code MultiplicationMatrix}.
 * </ul>
 */
package dev.noether.algebra.invariant.internal.classical;
