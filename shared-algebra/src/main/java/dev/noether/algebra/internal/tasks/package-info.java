/**
 * {@code Problems} reads a modular problem from its bytes. It knows every algorithm, so it stands above them all.
 */
package dev.noether.algebra.internal.tasks;
