package dev.noether.algebra.invariant.internal.generators;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.GroebnerOptions;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.invariant.internal.InvariantSource;
import dev.noether.algebra.invariant.internal.Monomials;
import dev.noether.algebra.invariant.internal.PolynomialSpan;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ideal of the generators found so far, with a Gröbner basis up to the current degree. An invariant is a
 * polynomial in those generators exactly if it lies in the ideal (King 2013). Degrees must be asked in ascending order.
 *
 * @param <E> the type of the generators' coefficients
 * @param <F> the type of the coefficients that the basis is computed with
 */
final class HilbertIdeal<E, F> {
    private final PolynomialRing<F> ring;
    private final Function<Polynomial<E>, Polynomial<F>> image;
    private final Supplier<LinearGroup<F>> group;
    private final boolean monomial;
    private final Progress progress;
    private final List<Polynomial<E>> pending = new ArrayList<>();
    private @Nullable InvariantSource<F> source;
    private @Nullable GroebnerBasis<F> basis;
    private int reached;

    /** The monomials of degree {@link #reached} that are not leading ones, descending. */
    private List<Monomial> standard;

    private record Average<F>(Monomial seed, Polynomial<F> polynomial) {}

    private HilbertIdeal(
            PolynomialRing<F> ring,
            Function<Polynomial<E>, Polynomial<F>> image,
            Supplier<LinearGroup<F>> group,
            boolean monomial,
            Progress progress) {
        this.ring = ring;
        this.image = image;
        this.group = group;
        this.monomial = monomial;
        this.progress = progress.quiet();
        this.standard = List.of(Monomial.one(ring.variableCount()));
    }

    static <E> HilbertIdeal<E, E> exact(LinearGroup<E> group, PolynomialRing<E> ring, Progress progress) {
        return new HilbertIdeal<>(ring, f -> f, () -> group, group.isMonomial(), progress);
    }

    static <E> HilbertIdeal<E, Integer> modular(
            LinearGroup<E> group, PolynomialRing<E> ring, Reduction<E> reduction, Progress progress) {
        PolynomialRing<Integer> residues = ring.withField(reduction.target());
        return new HilbertIdeal<>(
                residues,
                f -> f.map(residues, reduction::apply, m -> m),
                () -> group.asPermutations()
                        .map(permutations -> LinearGroup.ofPermutations(residues.field(), permutations))
                        .orElseGet(() -> LinearGroup.ofMatrices(
                                residues.field(),
                                group.generators().stream()
                                        .map(g -> g.map(residues.field(), reduction::apply))
                                        .toList(),
                                progress)),
                group.isMonomial(),
                progress);
    }

    void add(List<Polynomial<E>> generators) {
        pending.addAll(generators);
    }

    /** Then no generator of this or a higher degree is missing. */
    boolean holdsAllMonomials(int degree) {
        basisUpTo(degree);
        return standard.isEmpty();
    }

    /** A basis of the polynomials of a degree modulo the ideal. */
    List<Monomial> standardMonomials(int degree) {
        basisUpTo(degree);
        return standard;
    }

    /**
     * Monomials whose averages are a basis of the invariants of the degree modulo the ideal.
     *
     * @param dimension of all invariants of the degree
     * @param most a bound on the length of the answer
     */
    List<Monomial> seedsOfNewGenerators(int degree, int dimension, int most) {
        if (most == 0) {
            return List.of();
        }
        GroebnerBasis<F> known = basisUpTo(degree);
        List<Average<F>> averages =
                monomial || standard.size() <= dimension ? averagesOfStandard() : spanningAverages(degree, dimension);
        averages.sort(Comparator.comparingInt(average -> average.polynomial().size()));
        List<Polynomial<F>> remainders =
                known.normalForms(averages.stream().map(Average::polynomial).toList(), progress);
        PolynomialSpan<F> span = new PolynomialSpan<>(ring, standard);
        List<Monomial> seeds = new ArrayList<>();
        for (int k = 0; k < averages.size() && seeds.size() < most; k++) {
            progress.checkpoint();
            if (span.add(remainders.get(k))) {
                seeds.add(averages.get(k).seed());
            }
        }
        return seeds;
    }

    /** The Reynolds operator keeps the ideal, so the standard monomials are enough, and one of each orbit. */
    private List<Average<F>> averagesOfStandard() {
        List<Average<F>> averages = new ArrayList<>();
        Set<Monomial> covered = new HashSet<>();
        for (Monomial seed : standard) {
            if (!covered.contains(seed)) {
                Average<F> average = average(seed);
                averages.add(average);
                covered.addAll(monomial ? average.polynomial().monomials() : List.of());
            }
        }
        return averages;
    }

    /** Shuffled monomials soon span; neighbours in a monomial order tend to have dependent averages. */
    private List<Average<F>> spanningAverages(int degree, int dimension) {
        List<Monomial> monomials = Monomials.descending(ring, degree);
        List<Monomial> seeds = new ArrayList<>(monomials);
        Collections.shuffle(seeds, new Random(1));
        PolynomialSpan<F> span = new PolynomialSpan<>(ring, monomials);
        List<Average<F>> averages = new ArrayList<>();
        for (int k = 0; span.dimension() < dimension; k++) {
            Average<F> average = average(seeds.get(k));
            if (span.add(average.polynomial())) {
                averages.add(average);
            }
        }
        return averages;
    }

    private Average<F> average(Monomial seed) {
        if (source == null) {
            source = InvariantSource.of(group.get(), ring, progress);
        }
        return new Average<>(seed, source.average(ring.monomial(seed)));
    }

    GroebnerBasis<F> basisUpTo(int degree) {
        if (basis == null || reached < degree) {
            GroebnerOptions options = GroebnerOptions.DEFAULT.withCertify(true).withMaxDegree(degree);
            List<Polynomial<F>> more = pending.stream().map(image).toList();
            pending.clear();
            basis = basis == null
                    ? GroebnerBasis.of(ring, more, options, progress)
                    : basis.extend(more, options, progress);
            Set<Monomial> leading = new HashSet<>(basis.leadingMonomials());
            standard = standard.stream().filter(m -> !leading.contains(m)).toList();
            for (; reached < degree; reached++) {
                standard = nextStandard(leading);
            }
        }
        return basis;
    }

    /** A monomial is standard if it is no leading monomial of the basis and its divisors are standard. */
    private List<Monomial> nextStandard(Set<Monomial> leading) {
        int n = ring.variableCount();
        List<Monomial> variables = IntStream.range(0, n)
                .mapToObj(v -> Monomial.ofVariable(n, v, 1))
                .toList();
        Set<Monomial> lower = new HashSet<>(standard);
        List<Monomial> next = new ArrayList<>();
        for (Monomial divisor : standard) {
            progress.checkpoint();
            for (int v = 0; v < n && (v == 0 || divisor.exponent(v - 1) == 0); v++) {
                Monomial candidate = divisor.multiply(variables.get(v));
                if (!leading.contains(candidate)
                        && variables.stream()
                                .allMatch(x -> !x.divides(candidate) || lower.contains(candidate.divide(x)))) {
                    next.add(candidate);
                }
            }
        }
        next.sort(ring.order().reversed());
        return next;
    }
}
