/**
 * What every computation shares: {@code Progress} for news, cancellation and threads, {@code Proof} for what a result
 * rests on, and {@code AlgebraException} with its {@code Fault} for a question that has no answer.
 */
package dev.noether.algebra;
