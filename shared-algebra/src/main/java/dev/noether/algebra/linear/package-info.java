/**
 * {@code Matrix}: dense exact linear algebra over any field.
 */
package dev.noether.algebra.linear;
