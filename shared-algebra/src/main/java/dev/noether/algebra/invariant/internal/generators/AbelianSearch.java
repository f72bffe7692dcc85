package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.elimination.ModularEchelon;
import dev.noether.algebra.internal.orbit.TupleSet;
import dev.noether.algebra.invariant.internal.DiagonalForm;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.InvariantSource;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.invariant.internal.diagonal.ZeroSums;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Generators of an abelian group over its own field, in characteristic 0. In eigen-coordinates the minimal zero-sum
 * monomials are a basis of the invariants modulo products, so averages are minimal generators exactly if their
 * coefficients at those monomials form an invertible matrix; seeing that modulo one prime proves it.
 */
final class AbelianSearch {
    private AbelianSearch() {}

    static <E> GeneratingSet<E> run(LinearGroup<E> group, PolynomialRing<E> ring, int maxDegree, Progress progress) {
        DiagonalForm<E> form = DiagonalForm.of(group);
        int prime = form.reduction().prime();
        Map<Long, List<Monomial>> zeroSums = new TreeMap<>();
        ZeroSums.Low low = ZeroSums.upTo(maxDegree, form.action(), progress.quiet());
        for (Monomial zeroSum : low.monomials()) {
            zeroSums.computeIfAbsent(zeroSum.degree(), degree -> new ArrayList<>())
                    .add(zeroSum);
        }
        InvariantSource<E> source = InvariantSource.of(group, ring, progress);
        List<Polynomial<E>> generators = new ArrayList<>();
        zeroSums.forEach((degree, targets) -> {
            progress.report(
                    "degree " + degree + ": " + targets.size() + " new; " + generators.size() + " generators so far");
            TruncatedProducts products = new TruncatedProducts(targets, form.coordinates(), prime);
            ModularEchelon span = new ModularEchelon(prime, targets.size());
            TupleSet covered = new TupleSet(ring.variableCount());
            for (Iterator<int[]> seeds = Monomials.sparsestFirst(ring.variableCount(), degree.intValue());
                    span.rank() < targets.size(); ) {
                progress.checkpoint();
                int[] seed = seeds.next();
                if (covered.find(seed) < 0) {
                    Polynomial<E> monomial = ring.monomial(Monomial.of(seed));
                    if (group.isMonomial()) {
                        source.average(monomial).monomials().forEach(m -> covered.add(m.exponents()));
                    }
                    if (span.add(products.coefficients(seed))) {
                        generators.add(Primitive.of(source.average(monomial)));
                    }
                }
            }
        });
        return new GeneratingSet<>(generators, Proof.PROVED, low.complete());
    }
}
