/**
 * Exact methods that keep track of each step. {@code Buchberger} takes its {@code CriticalPairs} and divides by
 * {@code Divisors} through a {@code TermQueue}. {@code Cofactors} replays the steps, each a {@code Multiple}, on rows
 * that {@code IntegralRow} keeps free of denominators.
 */
package dev.noether.algebra.groebner.internal.buchberger;
