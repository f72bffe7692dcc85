/**
 * The inner loop of F4 on words, {@code BlockKernel}: {@code ScalarKernel}, {@code VectorKernel},
 * {@code HalfVectorKernel} and {@code Avx2Kernel}, for blocks of either {@code Width}. {@code Kernels} switches to the
 * fastest, as a {@code Probe} measures them.
 */
package dev.noether.algebra.groebner.internal.kernel;
