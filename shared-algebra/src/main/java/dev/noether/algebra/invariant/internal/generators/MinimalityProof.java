package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.invariant.internal.Bases;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.InvariantSource;
import dev.noether.algebra.invariant.internal.Pieces;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Proves in characteristic 0 that generators are minimal: in a degree with k of them, k independent linear functions on
 * the invariants vanish on all products. An invariant's coordinates are its coefficients at the leading monomials.
 */
final class MinimalityProof<E> {
    private final Pieces<E> pieces;
    private final PolynomialRing<E> ring;
    private final Progress progress;

    MinimalityProof(LinearGroup<E> group, PolynomialRing<E> ring, PowerSeries molien, Progress progress) {
        Bases<E> bases = new Bases<>(group, ring, InvariantSource.of(group, ring, progress), progress.quiet());
        this.pieces = new Pieces<>(ring.field(), d -> bases.byAveraging(d, () -> molien.coefficient(d)), progress);
        this.ring = ring;
        this.progress = progress;
    }

    /** For polynomials known to generate the ring. */
    boolean holds(GeneratingSet<E> generators) {
        List<Integer> degrees = generators.degrees();
        for (int degree : degrees.stream().distinct().skip(1).toList()) {
            progress.report("degree " + degree + ": proving that no generator is redundant");
            List<Map<Integer, E>> products = pieces.products(generators.polynomials(), degree);
            if (!CorankProof.holds(
                    ring.field(),
                    products,
                    pieces.basis(degree).size(),
                    Collections.frequency(degrees, degree),
                    progress)) {
                return false;
            }
        }
        return true;
    }
}
