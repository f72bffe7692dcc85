/**
 * Polynomials in other forms: {@code ModularImage} takes them modulo a prime, {@code PolynomialCodec} writes their
 * monomials as bytes, and {@code DenseCoefficients} lists the coefficients of one in a single variable.
 */
package dev.noether.algebra.polynomial.internal;
