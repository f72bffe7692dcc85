/**
 * Groups that are not finite. A {@code ReductiveAction} finds its own generators.
 * {@code DerksenAction} does so for a group by its equations, once its {@code MatrixFamily} is seen to be a group.
 */
package dev.noether.algebra.invariant.internal.reductive;
