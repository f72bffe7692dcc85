/**
 * What integer polynomials need the multi-modular driver for: {@code SquarefreePart}, {@code Discriminant}, and with
 * the first the complete factorisation of {@code Factoriser}.
 *
 * <p>{@code CommonFactor} is their gcd, and {@code RationalRoots} finds their linear factors alone. Over other fields:
 * {@code FieldRoots} has the squarefree part and the roots in the field itself, and {@code NumberFieldFactors} factors by
 * the {@code Norm}.
 */
package dev.noether.algebra.internal.factoring;
