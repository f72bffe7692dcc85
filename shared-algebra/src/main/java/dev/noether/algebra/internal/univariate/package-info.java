/**
 * Dense polynomials in one variable, as arrays.
 *
 * <ul>
 *   <li>Over the integers: {@code IntegerPolynomials} with {@code ToomCook}, {@code TruncatedSeries}, the size
 *       estimates of {@code Bounds}, {@code IntegralRoots} and {@code SmallRoots}.
 *   <li>Modulo a prime: {@code ModularPolynomials} and {@code ModularFactorisation}. {@code TrinomialField} is the
 *       model of GF(p^d) that lifts cheaply to the p-adic numbers, and {@code RootFinder} finds roots in it.
 *   <li>Factoring a squarefree polynomial: {@code FrobeniusSample} factors it modulo primes, {@code HenselLifting}
 *       lifts to a {@code LargeModulus}, and {@code Recombination} finds the true factors from those {@code LocalFactors}; {@code FieldFactors} does so over a number field.
 *   <li>Over any field, as lists: {@code FieldPolynomials}.
 *   <li>{@code Recurrence} is the minimal polynomial of a sequence modulo a prime.
 * </ul>
 */
package dev.noether.algebra.internal.univariate;
