/**
 * {@code Strategy} chooses the way to a {@code Basis}, and {@code FieldDispatch} runs it in the field itself or modulo
 * primes.
 */
package dev.noether.algebra.groebner.internal.strategy;
