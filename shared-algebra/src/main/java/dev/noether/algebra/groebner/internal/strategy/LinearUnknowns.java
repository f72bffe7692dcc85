package dev.noether.algebra.groebner.internal.strategy;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.f4.Problem;
import dev.noether.algebra.groebner.internal.f4.Reducer;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * An ideal with those unknowns substituted that lead one of its generators. Such a generator defines its unknown by smaller
 * ones, so the definitions and a basis of what is left are a Gröbner basis together.
 *
 * @param definitions monic, each led by an unknown of its own
 * @param rest the other generators, free of those unknowns
 */
record LinearUnknowns<E>(PolynomialRing<E> ring, List<Polynomial<E>> definitions, List<Polynomial<E>> rest) {
    static <E> LinearUnknowns<E> of(Problem<E> problem, Budget budget, Progress progress) {
        List<Polynomial<E>> definitions = new ArrayList<>();
        List<Polynomial<E>> rest = new ArrayList<>(problem.generators());
        for (Optional<Polynomial<E>> next = shortestDefinition(rest);
                next.isPresent();
                next = shortestDefinition(rest)) {
            definitions.add(next.get().monic());
            rest = new ArrayList<>(
                    Reducer.remainders(problem.ring(), List.of(next.get().monic()), rest, budget, progress));
            rest.removeIf(Polynomial::isZero);
        }
        return new LinearUnknowns<>(problem.ring(), definitions, rest);
    }

    private static <E> Optional<Polynomial<E>> shortestDefinition(List<Polynomial<E>> generators) {
        return generators.stream()
                .filter(f -> f.leadingMonomial().degree() == 1)
                .min(Comparator.comparingInt(Polynomial::size));
    }

    /** Whether substituting does more than the first steps of F4 would. */
    boolean isNonlinear() {
        return definitions.stream().anyMatch(f -> f.degree() > 1);
    }

    /** The whole basis, given the way to that of the rest, in a ring of the unknowns that remain. */
    Basis<E> basis(Function<Problem<E>, Basis<E>> method, Progress progress) {
        List<Integer> kept = IntStream.range(0, ring.variableCount())
                .filter(v ->
                        definitions.stream().allMatch(f -> f.leadingMonomial().exponent(v) == 0))
                .boxed()
                .toList();
        PolynomialRing<E> subring = new PolynomialRing<>(
                ring.field(), kept.stream().map(ring.variables()::get).toList(), restricted(ring.order(), kept));
        List<Polynomial<E>> generators = Variables.within(subring, kept, rest);
        Basis<E> inner = method.apply(
                Problem.of(subring, generators, Strategy.grading(subring, generators, Grading.standard(kept.size()))));
        List<Polynomial<E>> all = new ArrayList<>(definitions);
        inner.polynomials().forEach(f -> all.add(f.map(ring, c -> c, m -> spread(m, kept))));
        return Basis.reducing(ring, all, inner.proof(), Budget.unlimited(), progress);
    }

    private Monomial spread(Monomial monomial, List<Integer> kept) {
        int[] exponents = new int[ring.variableCount()];
        IntStream.range(0, kept.size()).forEach(k -> exponents[kept.get(k)] = monomial.exponent(k));
        return Monomial.of(exponents);
    }

    private static MonomialOrder restricted(MonomialOrder order, List<Integer> kept) {
        if (order instanceof MonomialOrder.Weighted weighted) {
            int[] all = weighted.weights();
            int[] weights = kept.stream().mapToInt(v -> all[v]).toArray();
            MonomialOrder ties = restricted(weighted.ties(), kept);
            return Arrays.stream(weights).allMatch(weight -> weight == 0) ? ties : MonomialOrder.weights(weights, ties);
        }
        if (order instanceof MonomialOrder.Blocks blocks) {
            return MonomialOrder.blocks(blocks.blocks().stream()
                    .map(block -> block.stream()
                            .filter(kept::contains)
                            .map(kept::indexOf)
                            .toList())
                    .filter(block -> !block.isEmpty())
                    .toList());
        }
        return order;
    }
}
