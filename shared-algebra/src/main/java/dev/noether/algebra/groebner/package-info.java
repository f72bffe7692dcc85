/**
 * Ideals. {@code GroebnerBasis} is the reduced basis, computed as {@code GroebnerOptions} say or fetched from a
 * {@code BasisSource}, whose proofs {@code ProofLedger} tracks. {@code Ideal}, {@code Subalgebra}, {@code ToricIdeal}
 * and {@code Division} answer questions, with {@code BettiTable}, {@code FreeResolution}, {@code Solutions} and
 * {@code Component} for results.
 *
 * <p>Behind {@code Ideal} stand {@code Resultant}, {@code RadicalMembership}, {@code MinimalGenerators},
 * {@code Syzygies} and {@code Resolver}; behind {@code Subalgebra}, {@code GraphIdeal} and {@code Jacobian}.
 */
package dev.noether.algebra.groebner;
