package dev.noether.algebra.invariant;

import dev.noether.algebra.Proof;
import dev.noether.algebra.invariant.internal.structure.Decomposition;
import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.List;

/**
 * An invariant ring as a module: every invariant is a sum of secondary invariants times polynomials in the primary
 * ones. Unless the characteristic divides the order, it is so in one way only; see {@link SecondaryModule}.
 *
 * @param primary a homogeneous system of parameters, by ascending degree
 * @param secondary minimal generators of the module, by ascending degree, from 1
 * @param irreducibleSecondary the indices of the fewest secondary invariants whose products give all the others. Where the
 *     primary degrees have a product above 50,000, they may give them only modulo the primary invariants
 * @param proof the decomposition itself is always proved; this tells whether the least degrees and the fewest
 *     irreducible secondary invariants are too
 * @param <E> the type of the coefficients
 */
public record Hironaka<E>(
        List<Polynomial<E>> primary, List<Polynomial<E>> secondary, List<Integer> irreducibleSecondary, Proof proof) {
    /** How primary invariants are found. */
    public enum Method {
        /** With the least product of degrees, and then the least sum (Kemper 1999). */
        OPTIMAL,
        /** As products over orbits of linear forms (Dade, in Stanley 1979). */
        DADE
    }

    public Hironaka {
        primary = List.copyOf(primary);
        secondary = List.copyOf(secondary);
        irreducibleSecondary = List.copyOf(irreducibleSecondary);
    }

    static <E> Hironaka<E> of(Decomposition.Parts<E> parts) {
        return new Hironaka<>(parts.primary(), parts.secondary(), parts.irreducible(), parts.proof());
    }

    public List<Integer> primaryDegrees() {
        return Study.degrees(primary);
    }

    public List<Integer> secondaryDegrees() {
        return Study.degrees(secondary);
    }
}
