package dev.noether.algebra.groebner.internal.buchberger;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Buchberger's algorithm (1965) in exact arithmetic, for any field and order. It can stop at a degree and go on later
 * with more generators.
 */
public final class Buchberger<E> {
    /**
     * What one step did: the generator with this number (none if -1) plus the multiples of earlier elements is the
     * coefficient times the new element. If the coefficient is zero there is no new element.
     */
    public record Step<E>(int generator, List<Multiple<E>> multiples, E coefficient) {}

    private record Waiting<E>(Polynomial<E> polynomial, int number, long sugar) {}

    private final PolynomialRing<E> ring;
    private final Field<E> field;
    private final int[] weights;
    private final Progress progress;
    private final Divisors<E> elements;
    private final List<Long> sugars = new ArrayList<>();
    private final CriticalPairs pairs;
    private final PriorityQueue<Waiting<E>> waiting = new PriorityQueue<>(
            Comparator.<Waiting<E>>comparingLong(Waiting::sugar).thenComparingInt(Waiting::number));
    private int generatorCount;

    /** Degrees are measured by these weights. */
    public Buchberger(PolynomialRing<E> ring, int[] weights, Progress progress) {
        this.ring = ring;
        this.field = ring.field();
        this.weights = weights.clone();
        this.progress = progress;
        this.elements = new Divisors<>(ring, List.of(), progress);
        this.pairs = new CriticalPairs(ring.order(), weights);
    }

    /** The reduced basis: monic, by ascending leading monomial. */
    public static <E> List<Polynomial<E>> reducedBasis(
            PolynomialRing<E> ring, List<Polynomial<E>> generators, Progress progress) {
        Buchberger<E> run = new Buchberger<>(ring, Grading.natural(ring, generators), progress);
        generators.forEach(run::add);
        run.completeUpTo(Long.MAX_VALUE);
        return run.reducedBasis();
    }

    /** The elements found so far, interreduced: monic, by ascending leading monomial. */
    public List<Polynomial<E>> reducedBasis() {
        List<Polynomial<E>> ascending = new ArrayList<>();
        pairs.minimalElements().forEach(index -> ascending.add(elements.get(index)));
        ascending.sort(Comparator.comparing(Polynomial::leadingMonomial, ring.order()));
        Divisors<E> reduced = new Divisors<>(ring, List.of(), progress);
        for (int i = 0; i < ascending.size(); i++) {
            ascending.set(i, reduced.remainder(ascending.get(i)));
            reduced.add(ascending.get(i));
        }
        return List.copyOf(ascending);
    }

    /** Queues a generator, which may be zero. */
    public void add(Polynomial<E> generator) {
        waiting.add(new Waiting<>(generator, generatorCount++, Grading.degree(generator, weights)));
    }

    /** Treats everything up to this sugar, which for homogeneous generators is the degree. */
    public void completeUpTo(long degree) {
        long reported = -1;
        while (!isComplete() && nextDegree() <= degree) {
            if (nextDegree() > reported) {
                reported = nextDegree();
                progress.report("Buchberger: degree " + reported + ", " + elements.size() + " elements");
            }
            step();
        }
    }

    public boolean isComplete() {
        return pairs.isEmpty() && waiting.isEmpty();
    }

    /** The sugar of what {@link #step} would treat. */
    public long nextDegree() {
        return waiting.isEmpty()
                ? pairs.leastSugar()
                : Math.min(pairs.leastSugar(), waiting.element().sugar());
    }

    /** All elements so far, monic and in the order found. */
    public Divisors<E> elements() {
        return elements;
    }

    /** Treats one pair or generator. Pairs go first, so a homogeneous generator that survives is a minimal one. */
    public Step<E> step() {
        progress.checkpoint();
        List<Multiple<E>> multiples = new ArrayList<>();
        if (isGeneratorNext()) {
            Waiting<E> generator = waiting.remove();
            return enter(generator.polynomial(), generator.number(), multiples, generator.sugar());
        }
        CriticalPairs.Pair pair = pairs.remove();
        Polynomial<E> f = elements.get(pair.first());
        Polynomial<E> g = elements.get(pair.second());
        Monomial shiftOfF = pair.lcm().divide(f.leadingMonomial());
        Monomial shiftOfG = pair.lcm().divide(g.leadingMonomial());
        multiples.add(new Multiple<>(field.one(), shiftOfG, pair.second()));
        multiples.add(new Multiple<>(field.negate(field.one()), shiftOfF, pair.first()));
        return enter(g.multiply(shiftOfG).subtract(f.multiply(shiftOfF)), -1, multiples, pair.sugar());
    }

    /** Passes over the next step, for a caller who expects it to give zero. */
    public void skip() {
        if (isGeneratorNext()) {
            waiting.remove();
        } else {
            pairs.remove();
        }
    }

    private boolean isGeneratorNext() {
        return !waiting.isEmpty() && waiting.element().sugar() < pairs.leastSugar();
    }

    private Step<E> enter(Polynomial<E> f, int generator, List<Multiple<E>> multiples, long initialSugar) {
        Polynomial<E> remainder = elements.remainder(
                f,
                step -> multiples.add(new Multiple<>(field.negate(step.coefficient()), step.monomial(), step.index())));
        if (remainder.isZero()) {
            return new Step<>(generator, multiples, field.zero());
        }
        long sugar = initialSugar;
        for (Multiple<E> multiple : multiples) {
            sugar = Math.max(
                    sugar, sugars.get(multiple.index()) + multiple.monomial().degree(weights));
        }
        elements.add(remainder.monic());
        sugars.add(sugar);
        pairs.add(remainder.leadingMonomial(), sugar);
        return new Step<>(generator, multiples, remainder.leadingCoefficient());
    }
}
