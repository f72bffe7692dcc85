/**
 * Changes of order: {@code Fglm} in a {@code Quotient} of finite dimension, and {@code Homogenisation} for any ideal.
 */
package dev.noether.algebra.groebner.internal.order;
