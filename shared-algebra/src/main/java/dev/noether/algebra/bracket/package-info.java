/**
 * Bracket algebra. A {@code BracketRing} holds each {@code BracketPolynomial}, a {@code TableauSum} over
 * {@code Tableau}s that {@code BracketPrinter} writes. {@code Extensor} is the Grassmann-Cayley algebra, with
 * {@code AuxiliaryPoints}.
 *
 * <ul>
 *   <li>{@code Straightener} applies each {@code Syzygy}, a sum over {@code Shuffles}; {@code PlueckerIdeal} lists
 *       them.
 *   <li>{@code Expansion} goes to coordinates within {@code ExpansionSize}, and {@code Subduction} comes back after the
 *       test of {@code Invariance}.
 *   <li>{@code Shortener} seeks a {@code ShortForm} by {@code SyzygyWalk} and {@code SparseSearch}, which screens
 *       {@code Fillings} by {@code Fingerprints} and decides in an {@code ExactSpan}.
 * </ul>
 */
package dev.noether.algebra.bracket;
