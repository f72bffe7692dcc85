package dev.noether.algebra.groebner.internal.buchberger;

import dev.noether.algebra.polynomial.Monomial;

/** A term times the element of a list with this index. */
public record Multiple<E>(E coefficient, Monomial monomial, int index) {}
