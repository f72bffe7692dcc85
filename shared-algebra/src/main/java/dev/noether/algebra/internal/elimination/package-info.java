/**
 * Gaussian elimination, one row at a time.
 *
 * <ul>
 *   <li>{@code Echelon} gives the reduced form: {@code ModularEchelon} on words ({@code BoxedEchelon} adapts it),
 *       otherwise {@code ExactEchelon}.
 *   <li>{@code DenseSpan} and {@code SparseSpan} give the relation of a vector that depends on earlier ones.
 *   <li>{@code Cokernel} is the quotient by many sparse rows.
 *   <li>{@code RowArithmetic} sums multiples of rows: {@code WordRows}, {@code MultiwordRows} on {@code WideSums} for
 *       the other finite fields, and {@code ElementRows} for any field.
 * </ul>
 */
package dev.noether.algebra.internal.elimination;
