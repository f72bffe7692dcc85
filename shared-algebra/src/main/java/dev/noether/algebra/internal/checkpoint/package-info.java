/** {@code Checkpoints} keep finished steps beyond the process, so that a computation that is run again can skip them. */
package dev.noether.algebra.internal.checkpoint;
