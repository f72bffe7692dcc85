/**
 * What follows from a field's description of itself.
 *
 * <ul>
 *   <li>{@code Words} is there for a field whose elements fit a machine word, and {@code Numbers} for QQ and number
 *       fields.
 *   <li>{@code Generator} is a number field as plain data. It gives the {@code Height} of an element, and the maps
 *       modulo a prime: one {@code Reduction} to GF(p), or a {@code ResidueMap} to each of the {@code ResidueFields},
 *       which may be extensions.
 *   <li>{@code SplittingField} adjoins a root of unity to a finite field.
 * </ul>
 */
package dev.noether.algebra.internal.coefficients;
