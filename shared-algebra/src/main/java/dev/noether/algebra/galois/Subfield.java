package dev.noether.algebra.galois;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.galois.internal.splitting.BlockFields;
import dev.noether.algebra.galois.internal.splitting.Stem;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.List;

/**
 * A field strictly between QQ and that of a root of an irreducible polynomial.
 *
 * @param element a generator, as a polynomial in the root
 * @param polynomial its minimal polynomial, monic with integer coefficients
 * @param contains the places in the list, from 0, of the largest subfields within this one
 */
public record Subfield(Polynomial<Rational> element, Polynomial<Rational> polynomial, List<Integer> contains) {
    /**
     * All of them by degree, proved.
     *
     * @throws dev.noether.algebra.AlgebraException if the polynomial is reducible, or there are over 3,000
     */
    public static List<Subfield> allOf(Polynomial<Rational> irreducible, Progress progress) {
        return BlockFields.of(new Stem(Univariate.irreducible(irreducible, progress), progress), progress).stream()
                .map(field -> new Subfield(
                        Univariate.like(irreducible, field.element()),
                        Univariate.like(irreducible, field.polynomial()),
                        field.contains()))
                .toList();
    }
}
