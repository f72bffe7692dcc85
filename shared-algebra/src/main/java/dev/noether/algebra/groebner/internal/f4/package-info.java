/**
 * Faugère's F4. {@code F4Method} runs {@code F4} on a {@code Problem} within a {@code Budget}, and gives a
 * {@code BasisShape} and a {@code Trace} for other primes, with a {@code Replay} of each matrix. {@code Reducer} takes normal forms through the same
 * matrices, after {@code HighPowers}.
 *
 * <ul>
 *   <li>Monomials: a {@code Layout} of the order, its {@code Packing} in words, the {@code MonomialTable} and its
 *       {@code Ranking}. The {@code Store} has the {@code Shape} of each polynomial, and {@code Pairs} the critical
 *       pairs.
 *   <li>Symbolic preprocessing: {@code MatrixBuilder} makes a {@code Matrix} of {@code Row}s by {@code Preprocessing},
 *       with a {@code ColumnSearch} for each thread and {@code Divisors} for the reducers. {@code Products} keeps each
 *       {@code Product} of a monomial and a support between matrices, by {@code SupportProducts};
 *       {@code Multiplication} works them out.
 *   <li>{@code Elimination} on words: {@code WordElimination} deals rows in {@code Batches} to each thread's
 *       {@code Block}, and {@code PivotSearch} gathers {@code NewPivots}, which leave as {@code DenseRows}. Over other
 *       fields: {@code RowElimination}, {@code RowEchelon} and {@code RowReducer}. Either gives {@code SparseRow}s,
 *       with a {@code Pattern} and {@code RowMonomials}.
 *   <li>Exact reduction for proofs: {@code ExactRows}, as {@code FieldRows}, or as {@code RationalRows} on
 *       {@code IntegralTails}. A {@code ModularProof} shows more quickly that rational rows vanish.
 * </ul>
 *
 * <p>A <em>support</em> is a list of monomials that the polynomials from one matrix share. A <em>block</em> is some
 * dense rows, interleaved so that each is one <em>lane</em> of a vector; a <em>cell</em> is where a column starts in
 * it, and a <em>workspace</em> its memory. A <em>chain</em> is up to four pivots over one support that are applied in
 * one pass.
 */
package dev.noether.algebra.groebner.internal.f4;
