/**
 * Systems with finitely many solutions. Every Gröbner basis comes from {@code Bases}.
 *
 * <ul>
 *   <li>In any field: a {@code FiniteIdeal} has a {@code MinimalPolynomial} for each variable, and a radical. Where its last
 *       variable generates the quotient, {@code Wiedemann} or {@code Powers} gives a {@code Parametrisation};
 *       {@code Separation} finds a new variable that does. {@code FiniteSet} is the set of solutions.
 *   <li>{@code Solver} decides the dimension and chooses the way. Over QQ and number fields {@code ModularParametrisation}
 *       does the work modulo primes, and {@code Verification} proves the result.
 *   <li>Over QQ, {@code Approximation} gives certified digits.
 * </ul>
 */
package dev.noether.algebra.groebner.internal.solve;
