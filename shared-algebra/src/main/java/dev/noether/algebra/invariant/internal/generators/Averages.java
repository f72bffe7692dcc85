package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.internal.orbit.TupleSet;
import dev.noether.algebra.invariant.internal.InvariantSource;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Picks averages of monomials by a linear test that needs only the monomial, so that few are written out. */
record Averages<E>(LinearGroup<E> group, PolynomialRing<E> ring, InvariantSource<E> source, Progress progress) {
    /** So many with independent coordinates modulo the prime, from the monomials in fewest variables. */
    List<Polynomial<E>> independent(int degree, int count, int prime, UnaryOperator<int[]> coordinates) {
        List<Polynomial<E>> chosen = new ArrayList<>();
        ModularEchelon span = new ModularEchelon(prime, count);
        TupleSet covered = new TupleSet(ring.variableCount());
        for (Iterator<int[]> seeds = Monomials.sparsestFirst(ring.variableCount(), degree); span.rank() < count; ) {
            progress.checkpoint();
            int[] seed = seeds.next();
            if (covered.find(seed) < 0) {
                Polynomial<E> monomial = ring.monomial(Monomial.of(seed));
                if (group.isMonomial()) {
                    source.average(monomial).monomials().forEach(m -> covered.add(m.exponents()));
                }
                if (span.add(coordinates.apply(seed))) {
                    chosen.add(Primitive.of(source.average(monomial)));
                }
            }
        }
        return chosen;
    }
}
