/**
 * {@code Strategy} chooses the way to a {@code Basis}, and {@code FieldDispatch} runs it in the field itself or modulo
 * primes. For an order that does not start with a degree, a {@code Race} decides between the detour through grevlex and
 * the direct way, which begins with the {@code LinearUnknowns}. With field equations a lex basis comes from its
 * {@code Fibres}, by {@code Gluing}.
 */
package dev.noether.algebra.groebner.internal.strategy;
