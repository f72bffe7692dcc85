/**
 * Groups whose order the characteristic divides. A {@code ModularAction} finds the series and the generators from a
 * decomposition, where other groups find the decomposition from those. {@code SymmetricGenerators} is the short way for
 * symmetric and alternating groups.
 */
package dev.noether.algebra.invariant.internal.modular;
