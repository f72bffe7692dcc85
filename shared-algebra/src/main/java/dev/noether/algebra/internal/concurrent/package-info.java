/**
 * {@code Workers}, the library's one pool of threads.
 */
package dev.noether.algebra.internal.concurrent;
