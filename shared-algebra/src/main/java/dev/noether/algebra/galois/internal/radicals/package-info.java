/**
 * Roots in radicals. A {@code SolvableSeries} goes down the Galois group by steps of prime index, {@code LagrangeTower}
 * writes each step's resolvent and the root as polynomials, and {@code RadicalTower} checks them and evaluates them as
 * {@code Complex} numbers.
 */
package dev.noether.algebra.galois.internal.radicals;
