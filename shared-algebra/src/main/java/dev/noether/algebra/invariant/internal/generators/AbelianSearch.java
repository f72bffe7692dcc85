package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.invariant.internal.DiagonalForm;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import dev.noether.algebra.invariant.internal.InvariantSource;
import dev.noether.algebra.invariant.internal.diagonal.ZeroSums;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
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
            generators.addAll(new Averages<>(group, ring, source, progress)
                    .independent(degree.intValue(), targets.size(), prime, products::coefficients));
        });
        return new GeneratingSet<>(generators, Proof.PROVED, low.complete());
    }
}
