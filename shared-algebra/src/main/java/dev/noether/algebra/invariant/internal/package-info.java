/**
 * A group's {@code Action}, apart from the searches that use it, and what serves a {@code FiniteAction}.
 *
 * <ul>
 *   <li>An {@code InvariantSource} makes each {@code Invariant}: {@code ZeroSumSource}, {@code OrbitSumSource} with
 *       {@code OrbitSum} and {@code MonomialMap}, or {@code AveragingSource} with {@code Substitution} and the
 *       {@code PowerSum}s over {@code ShortOrbits}, whose coefficients are {@code Moments}.
 *   <li>{@code Bases} gives one degree, in a {@code PolynomialSpan} and screened by a {@code Sample} of points.
 *       Without averages it solves for the {@code FixedSpace}. {@code Pieces} multiplies in these bases.
 *   <li>{@code DiagonalForm} diagonalises an abelian group. {@code GeneratingSet}, {@code Primitive}, {@code Monomials}
 *       and {@code Iterators} serve all, and so does {@code ProductExponents}.
 * </ul>
 */
package dev.noether.algebra.invariant.internal;
