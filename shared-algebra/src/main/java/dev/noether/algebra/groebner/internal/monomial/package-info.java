/**
 * What leading monomials alone decide. {@code MonomialIdeal} gives the dimension by {@code HittingSet} and the Hilbert
 * series by {@code Pivoting}, both on {@code Supports}. {@code DivisorIndex} searches for divisors, {@code Grading}
 * weighs terms, and {@code Variables} moves polynomials between rings.
 */
package dev.noether.algebra.groebner.internal.monomial;
