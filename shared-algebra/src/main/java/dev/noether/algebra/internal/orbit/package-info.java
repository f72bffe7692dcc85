/**
 * {@code Orbit} explores the orbit of anything breadth first, into a {@code Numbering}: {@code Points} for objects, or
 * the compact {@code TupleSet} for integer vectors. {@code ModularOrbits} is the case of linear forms modulo a prime.
 */
package dev.noether.algebra.internal.orbit;
