package dev.noether.algebra.invariant;

import dev.noether.algebra.invariant.internal.structure.Study;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.Collections;
import java.util.List;

/**
 * The vectors of polynomials F with F(Ax) = B F(x), as a module over the invariants.
 *
 * @param generators minimal ones, by ascending degree, each as its components
 * @param series counts the covariants of each degree, over the degrees of primary invariants
 * @param <E> the type of the coefficients
 */
public record Covariants<E>(List<List<Polynomial<E>>> generators, PowerSeries series) {
    public Covariants {
        generators = generators.stream().map(List::copyOf).toList();
    }

    public List<Integer> degrees() {
        return generators.stream()
                .map(vector -> Collections.max(Study.degrees(vector)))
                .toList();
    }
}
