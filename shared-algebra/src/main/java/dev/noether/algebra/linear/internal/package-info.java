/**
 * {@code Matrices} gathers the rows or entries of several matrices.
 */
package dev.noether.algebra.linear.internal;
