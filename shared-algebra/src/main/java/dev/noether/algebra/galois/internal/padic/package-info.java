/**
 * {@code PadicRoots} holds each {@code NewtonRoot} of a polynomial in an {@code UnramifiedRing}, under a
 * {@code Tschirnhaus} transformation.
 */
package dev.noether.algebra.galois.internal.padic;
