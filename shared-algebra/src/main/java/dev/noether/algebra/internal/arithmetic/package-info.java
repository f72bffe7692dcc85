/**
 * Integers and machine words, below everything else.
 *
 * <ul>
 *   <li>Residues: {@code Residues} by division, {@code Modulus} by Barrett's method for inner loops,
 *       {@code LongModulus} up to 64 bits, and {@code ModularMatrices}.
 *   <li>{@code PairedRows} multiplies one matrix by many vectors.
 *   <li>Primes: {@code Primes} tests and lists them; {@code PrimeSource} draws them by a hash of the input.
 *   <li>Long integers: {@code Lehmer} for the gcd, {@code ChineseRemainders} on {@code MixedRadix}, and
 *       {@code RationalReconstruction}, all on {@code Limbs}. {@code Digits} and {@code Fractions} are reduced modulo
 *       many primes.
 *   <li>{@code Encoder} and {@code Decoder} turn numbers into bytes; {@code Arithmetic} is a ring's operations alone,
 *       and {@code FieldArithmetic} a field's.
 * </ul>
 */
package dev.noether.algebra.internal.arithmetic;
