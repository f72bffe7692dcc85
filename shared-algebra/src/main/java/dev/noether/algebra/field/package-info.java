/**
 * Exact fields. {@code Field} is the arithmetic and the description that algorithms go by; {@code PowerBasis},
 * {@code Extent} and {@code Coordinates} are part of it. The fields are {@code RationalField}, {@code PrimeField}
 * ({@code SmallPrimeField} or {@code LargePrimeField}), {@code CyclotomicField}, {@code ExtensionField} and
 * {@code FunctionField}, with the elements {@code Rational}, {@code Cyclotomic}, {@code Algebraic} and
 * {@code RationalFunction}.
 *
 * <p>{@code ProperFactor} checks the modulus of an extension, and
 * {@code ConwayPolynomial} finds the standard one. {@code ParameterPolynomial} is the arithmetic under parameters.
 * {@code RootsOfUnity} chooses E(n) in a finite field, and {@code TermSum} prints elements.
 */
package dev.noether.algebra.field;
