/**
 * Polynomials on their way to other fields and processes: {@code ModularImage} takes them modulo a prime, and
 * {@code PolynomialCodec} writes their monomials as bytes.
 */
package dev.noether.algebra.polynomial.internal;
