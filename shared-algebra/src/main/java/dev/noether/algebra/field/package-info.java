/**
 * Exact fields. {@code Field} is the arithmetic and the description that algorithms go by; {@code PowerBasis} and
 * {@code Coordinates} are part of it. The fields are {@code RationalField}, {@code PrimeField} ({@code SmallPrimeField}
 * or {@code LargePrimeField}), {@code CyclotomicField} and {@code ExtensionField}, with the elements {@code Rational},
 * {@code Cyclotomic} and {@code Algebraic}.
 *
 * <p>{@code FieldPolynomials} is the arithmetic under extensions, and {@code ProperFactor} checks a modulus.
 * {@code RootsOfUnity} chooses E(n) in a finite field, and {@code TermSum} prints elements.
 */
package dev.noether.algebra.field;
