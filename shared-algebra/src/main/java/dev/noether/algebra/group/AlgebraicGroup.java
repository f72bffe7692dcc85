package dev.noether.algebra.group;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;

/**
 * A group by its equations: the matrices that a matrix of polynomials gives at their common zeros. A matrix A acts by
 * f(x) -&gt; f(Ax).
 *
 * @param coordinates the ring of the equations and of the entries
 * @param <E> the type of the coefficients
 */
public record AlgebraicGroup<E>(
        PolynomialRing<E> coordinates, List<Polynomial<E>> equations, List<List<Polynomial<E>>> matrix) {
    public AlgebraicGroup {
        int n = matrix.size();
        if (n == 0 || matrix.stream().anyMatch(row -> row.size() != n)) {
            throw AlgebraException.invalid("The matrix must be square, with a row for each variable that it acts on.");
        }
        equations = List.copyOf(equations);
        matrix = matrix.stream().map(List::copyOf).toList();
    }

    /** The number of variables that it acts on. */
    public int dimension() {
        return matrix.size();
    }
}
