package dev.noether.algebra.groebner.internal.decomposition;

import dev.noether.algebra.Progress;
import dev.noether.algebra.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * The minimal primes of an ideal over QQ or GF(p). An ideal with a member that factors is split by the factors (Gräbe 1995).
 * Any other is split into the components on which a largest independent set of variables stays independent, which its
 * {@link GenericFibre} takes apart, and the rest (Gianni, Trager and Zacharias 1988).
 */
public final class MinimalPrimes<E> {
    /** With finitely many solutions a longer polynomial hardly ever factors, and nothing depends on finding that it does. */
    private static final int MOST_TERMS_TO_TRY = 40;

    private final Operations<E> operations;
    private final Factors<E> factors;
    private final Progress progress;
    private final List<Part<E>> primes = new ArrayList<>();

    /** Larger parts come first, so that their primes are known when those inside them come up. */
    private final Queue<Part<E>> waiting = new PriorityQueue<>(Comparator.comparingInt(part -> -part.dimension()));

    /** The generators that factor, which the basis may no longer show. */
    private final List<Polynomial<E>> products;

    /** By Krull's theorem, no minimal prime has a smaller dimension. */
    private final int leastDimension;

    /** The components of an ideal on which none of some polynomials vanishes. */
    private record Part<E>(List<Polynomial<E>> basis, int dimension, List<Polynomial<E>> nonzero) {}

    MinimalPrimes(
            Operations<E> operations, Factors<E> factors, List<Polynomial<E>> generators, List<Polynomial<E>> basis) {
        products = generators.stream()
                .filter(f -> !f.isConstant() && !factors.isIrreducible(f))
                .toList();
        this.operations = operations;
        this.factors = factors;
        progress = operations.bases().progress();
        leastDimension = Math.max(0, operations.ring().variableCount() - Math.min(generators.size(), basis.size()));
        offer(basis, List.of());
    }

    /** Their reduced bases, by descending dimension. */
    public static <E> List<List<Polynomial<E>>> of(Operations<E> operations, List<Polynomial<E>> generators) {
        Factors<E> factors =
                new Factors<>(operations.ring().field(), operations.bases().progress());
        return new MinimalPrimes<>(operations, factors, generators, operations.basis(generators)).find();
    }

    List<List<Polynomial<E>>> find() {
        while (!waiting.isEmpty()) {
            Part<E> part = waiting.remove();
            progress.report(primes.size() + " components; " + (waiting.size() + 1) + " parts left, of dimension up to "
                    + part.dimension());
            if (primes.stream().noneMatch(prime -> operations.holds(part.basis(), prime.basis()))) {
                split(part);
            }
        }
        return primes.stream().map(Part::basis).toList();
    }

    private void offer(List<Polynomial<E>> basis, List<Polynomial<E>> nonzero) {
        int dimension = operations.leads(basis).dimension(progress);
        if (dimension >= leastDimension
                && (nonzero.isEmpty()
                        || operations.normalForms(basis, nonzero).stream().noneMatch(Polynomial::isZero))) {
            waiting.add(new Part<>(basis, dimension, nonzero));
        }
    }

    private void split(Part<E> part) {
        Optional<Polynomial<E>> reducible = part.basis().stream()
                .filter(f -> part.dimension() > 0 || f.size() <= MOST_TERMS_TO_TRY)
                .filter(f -> !factors.isIrreducible(f))
                .findFirst()
                .or(() -> products.stream()
                        .filter(f -> operations.normalForms(part.basis(), factors.of(f)).stream()
                                .noneMatch(Polynomial::isZero))
                        .findFirst());
        if (reducible.isPresent()) {
            branch(part, factors.of(reducible.get()));
        } else if (part.basis().size() <= 1 || part.basis().stream().allMatch(f -> f.degree() == 1)) {
            primes.add(part);
        } else {
            splitGenerically(part);
        }
    }

    /** Each component goes with the first of the factors that vanishes on it. */
    private void branch(Part<E> part, List<Polynomial<E>> vanishing) {
        List<Polynomial<E>> nonzero = new ArrayList<>(part.nonzero());
        for (Polynomial<E> factor : vanishing) {
            if (!nonzero.contains(factor)) {
                offer(operations.plus(part.basis(), factor), List.copyOf(nonzero));
                nonzero.add(factor);
            }
        }
    }

    private void splitGenerically(Part<E> part) {
        GenericFibre<E> fibre = new GenericFibre<>(
                operations,
                factors,
                part.basis(),
                operations.leads(part.basis()).independentVariables(progress));
        for (List<Polynomial<E>> prime : fibre.primes()) {
            if (primes.stream().noneMatch(known -> operations.holds(prime, known.basis()))) {
                primes.add(new Part<>(prime, part.dimension(), List.of()));
            }
        }
        offerRest(part, fibre.closure());
    }

    /**
     * On a component that the closure lacks, one of its generators does not vanish. Saturating by them leaves only associated
     * primes, where adding the fibre's denominator would cut every component.
     */
    private void offerRest(Part<E> part, List<Polynomial<E>> closure) {
        List<Polynomial<E>> rest = part.basis();
        for (Polynomial<E> generator : closure) {
            if (!operations.holds(rest, List.of(generator))) {
                offer(
                        operations.saturate(rest, generator),
                        Stream.concat(part.nonzero().stream(), Stream.of(generator))
                                .toList());
                rest = operations.plus(rest, generator);
            }
        }
    }
}
