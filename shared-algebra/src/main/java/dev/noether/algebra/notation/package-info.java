/**
 * Reading text: {@code Notation} for fields and polynomials, {@code BracketNotation} for brackets. A fault is a
 * {@code NotationException}.
 */
package dev.noether.algebra.notation;
