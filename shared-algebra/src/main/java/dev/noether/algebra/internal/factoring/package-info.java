/**
 * What integer polynomials need the multi-modular driver for: {@code SquarefreePart}, {@code Discriminant}, and with
 * the first the complete factorisation of {@code Factoriser}.
 */
package dev.noether.algebra.internal.factoring;
