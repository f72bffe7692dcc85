package dev.noether.algebra.invariant;

import dev.noether.algebra.Proof;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.List;

/**
 * Homogeneous generators of an invariant ring, of which none can be left out.
 *
 * @param polynomials by ascending degree
 * @param proof that they generate is always proved; this is the standing of their minimality
 * @param <E> the type of the coefficients
 */
public record MinimalGenerators<E>(List<Polynomial<E>> polynomials, Proof proof) {
    public MinimalGenerators {
        polynomials = List.copyOf(polynomials);
    }

    /** The degrees, ascending. */
    public List<Integer> degrees() {
        return Study.degrees(polynomials);
    }
}
