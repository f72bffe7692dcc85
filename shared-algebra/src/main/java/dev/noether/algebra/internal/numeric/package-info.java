/**
 * Certified approximations. A {@code Ball} is a complex number with a bound on its error, and {@code Horner} evaluates an
 * integer polynomial at one. {@code RealRoots} isolates roots by subdividing the {@code Bernstein} form, and each
 * {@code RealRoot} refines itself. {@code ComplexRoots} finds the others.
 */
package dev.noether.algebra.internal.numeric;
