/**
 * The multi-modular driver, {@code MultiModular}.
 *
 * <ul>
 *   <li>An algorithm takes part as a {@code ModularMethod}, or more simply as a {@code DirectMethod} or
 *       {@code WordMethod}.
 *   <li>With its {@code Inputs} and a pilot prime that is a {@code ModularProblem}. A {@code Task} asks for its
 *       {@code Image} at some of the {@code GoodPrimes}. Problems and images can be written as bytes.
 *   <li>A {@code TaskRunner} delivers images, of any of the primes; {@code ThreadRunner} does so in this process.
 *       Processes share each {@code Shortcut} of a trace through {@code Shortcuts}.
 *   <li>{@code Reconstruction} puts the images together, with {@code CommonDenominator} where primes are dear.
 *       {@code LowestTerms} cancels its fractions.
 *   <li>A {@code ResidueSystem} serves proofs that need only the lengths of integers.
 * </ul>
 */
package dev.noether.algebra.internal.modular;
