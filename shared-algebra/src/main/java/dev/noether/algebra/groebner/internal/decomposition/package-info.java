/**
 * Taking varieties apart. {@code Operations} intersects, divides and saturates ideals by elimination. {@code MinimalPrimes}
 * splits an ideal by the {@code Factors} of its members, and where there are none studies its {@code GenericFibre}, with
 * {@code Specialisation} for a quick proof that it is prime. {@code Radical} builds on them.
 */
package dev.noether.algebra.groebner.internal.decomposition;
