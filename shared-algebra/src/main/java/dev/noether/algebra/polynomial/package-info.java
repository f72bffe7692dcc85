/**
 * Polynomials in several variables: {@code PolynomialRing}, {@code Polynomial}, {@code Monomial} and
 * {@code MonomialOrder}, with {@code PolynomialBuilder} for long sums and {@code Substitution} for ring maps.
 * {@code PowerSeries} is a rational series in one variable. {@code PolynomialPrinter} writes the output notation into a
 * {@code TextBuffer}.
 */
package dev.noether.algebra.polynomial;
