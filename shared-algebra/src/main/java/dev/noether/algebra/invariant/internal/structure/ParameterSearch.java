package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.field.PowerBasis;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.internal.elimination.SparseSpan;
import dev.noether.algebra.internal.univariate.TruncatedSeries;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a system of parameters of given degrees, one invariant after another, each lowering the dimension. Only
 * an invariant's class modulo the earlier ones matters, which keeps the choices few.
 */
final class ParameterSearch<E, F> {
    private static final int SINGLES_TRIED = 3;
    private static final int COMBINATIONS_TRIED = 4;

    private final Study<E> study;
    private final Shadow<E, F> shadow;
    private final List<Integer> degrees;
    private final PolynomialRing<F> ring;
    private final Map<Integer, InvariantList<E>> invariants = new HashMap<>();
    private final Random random = new Random(1);
    private long trialsLeft;

    /** Invariants and the Gröbner basis of their ideal. */
    record Parameters<E, F>(List<Polynomial<E>> polynomials, GroebnerBasis<F> ideal) {}

    ParameterSearch(Study<E> study, Shadow<E, F> shadow, List<Integer> degrees) {
        this.study = study;
        this.shadow = shadow;
        this.degrees = degrees;
        this.ring = shadow.of(study.ring());
    }

    /** One pass without going back. Round 0 prefers few terms; later rounds choose ever more generic combinations. */
    Optional<Parameters<E, F>> attempt(int round) {
        Optional<Parameters<E, F>> chosen = Optional.of(none());
        for (int i = 0; i < degrees.size(); i++) {
            chosen = chosen.flatMap(
                    earlier -> round == 0 ? sparseStep(earlier) : genericStep(earlier, choices(earlier), round));
        }
        return chosen;
    }

    /** Tries every choice over a finite field, until the trials are used up. */
    Optional<Parameters<E, F>> exhaust(long trials) {
        trialsLeft = trials;
        return exhaust(none());
    }

    /** Whether {@link #exhaust(long)} came to its end. */
    boolean wasExhaustive() {
        return trialsLeft > 0;
    }

    private Parameters<E, F> none() {
        return new Parameters<>(List.of(), study.groebner(ring, List.of()));
    }

    private Optional<Parameters<E, F>> exhaust(Parameters<E, F> earlier) {
        if (earlier.polynomials().size() == degrees.size()) {
            return Optional.of(earlier);
        }
        List<Polynomial<E>> choices = choices(earlier);
        if (isDeadEnd(earlier, choices)) {
            return Optional.empty();
        }
        long size = study.field()
                .size()
                .orElseThrow()
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
        for (int top = 0; top < choices.size(); top++) {
            long[] coefficients = new long[top + 1];
            coefficients[top] = 1;
            do {
                Optional<Parameters<E, F>> found = --trialsLeft > 0
                        ? extend(earlier, combination(choices, coefficients, this::numbered))
                                .flatMap(this::exhaust)
                        : Optional.empty();
                if (found.isPresent() || trialsLeft <= 0) {
                    return found;
                }
            } while (increment(coefficients, top, size));
        }
        return Optional.empty();
    }

    private static boolean increment(long[] digits, int length, long base) {
        for (int i = 0; i < length; i++) {
            digits[i] = (digits[i] + 1) % base;
            if (digits[i] != 0) {
                return true;
            }
        }
        return false;
    }

    private Optional<Parameters<E, F>> sparseStep(Parameters<E, F> earlier) {
        List<Polynomial<E>> choices = choices(earlier);
        for (int i = 0; i < Math.min(SINGLES_TRIED, choices.size()); i++) {
            Optional<Parameters<E, F>> found = extend(earlier, choices.get(i));
            if (found.isPresent() || (i == 0 && (choices.size() == 1 || isDeadEnd(earlier, choices)))) {
                return found;
            }
        }
        for (int count = 2; count < 2 * choices.size(); count *= 2) {
            long[] ones = new long[Math.min(count, choices.size())];
            Arrays.fill(ones, 1);
            Optional<Parameters<E, F>> found = extend(earlier, combination(choices, ones, study.field()::of));
            if (found.isPresent()) {
                return found;
            }
        }
        return genericStep(earlier, choices, 1);
    }

    private Optional<Parameters<E, F>> genericStep(Parameters<E, F> earlier, List<Polynomial<E>> choices, int round) {
        for (int trial = 0; trial < COMBINATIONS_TRIED; trial++) {
            int bound = 1 << Math.min(round + trial, 24);
            long[] coefficients = new long[choices.size()];
            Arrays.setAll(coefficients, i -> (1L + random.nextInt(bound)) * (random.nextBoolean() ? 1 : -1));
            Optional<Parameters<E, F>> found = extend(earlier, combination(choices, coefficients, this::scalar));
            if (found.isPresent() || (trial == 0 && isDeadEnd(earlier, choices))) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Polynomial<E> combination(List<Polynomial<E>> choices, long[] coefficients, LongFunction<E> scalar) {
        PolynomialBuilder<E> sum = study.ring().builder();
        for (int i = 0; i < coefficients.length; i++) {
            sum.add(choices.get(i).scale(scalar.apply(coefficients[i])));
        }
        return Primitive.of(sum.build());
    }

    /** In GF(p^n) the integers are too few, so there it is the element with this number. */
    private E scalar(long integer) {
        return study.field().isFinite()
                        && study.field().powerBasis().orElseThrow().degree() > 1
                ? numbered(Math.abs(integer))
                : study.field().of(integer);
    }

    /** The element of a finite field whose coordinates are the last digits of the number in base p. */
    private E numbered(long number) {
        PowerBasis<E> basis = study.field().powerBasis().orElseThrow();
        BigInteger prime = study.field().characteristic();
        return basis.element(Stream.iterate(BigInteger.valueOf(number), rest -> rest.divide(prime))
                .limit(basis.degree())
                .map(Rational::of)
                .toList());
    }

    private Optional<Parameters<E, F>> extend(Parameters<E, F> earlier, Polynomial<E> next) {
        List<Polynomial<E>> longer = new ArrayList<>(earlier.polynomials());
        longer.add(next);
        GroebnerBasis<F> ideal = with(earlier, List.of(next));
        return ideal.dimension() == degrees.size() - longer.size()
                ? Optional.of(new Parameters<>(longer, ideal))
                : Optional.empty();
    }

    /** Whether even all the choices together leave too much for the parameters of higher degrees. */
    private boolean isDeadEnd(Parameters<E, F> earlier, List<Polynomial<E>> choices) {
        int degree = degrees.get(earlier.polynomials().size());
        return with(earlier, choices).dimension() > degrees.size() - 1 - degrees.lastIndexOf(degree);
    }

    private GroebnerBasis<F> with(Parameters<E, F> earlier, List<Polynomial<E>> more) {
        return earlier.ideal()
                .extend(shadow.of(more), Study.PROVED, study.progress().quiet());
    }

    /** A basis of the invariants of the next degree modulo the earlier parameters, which are a regular sequence. */
    private List<Polynomial<E>> choices(Parameters<E, F> earlier) {
        int degree = degrees.get(earlier.polynomials().size());
        if (study.isModular()) {
            return amongAll(earlier, degree);
        }
        BigInteger[] series = study.action().series().coefficients(degree + 1).toArray(BigInteger[]::new);
        degrees.subList(0, earlier.polynomials().size())
                .forEach(d -> TruncatedSeries.multiplyByOneMinusPower(series, d));
        int count = series[degree].intValueExact();
        InvariantList<E> all = invariants.computeIfAbsent(degree, d -> new InvariantList<>(study, d));
        SparseSpan<Polynomial<F>, F> span = SparseSpan.ofPolynomials(shadow.field());
        List<Polynomial<E>> choices = new ArrayList<>();
        for (int next = 0; choices.size() < count; ) {
            List<Polynomial<E>> batch = all.range(next, next + count - choices.size() + next / 4);
            if (batch.isEmpty()) {
                throw new Shadow.UnluckyPrime();
            }
            List<Polynomial<F>> remainders = earlier.ideal()
                    .normalForms(shadow.of(batch), study.progress().quiet());
            for (int i = 0; i < batch.size(); i++) {
                if (span.add(remainders.get(i))) {
                    choices.add(batch.get(i));
                }
            }
            next += batch.size();
        }
        return choices;
    }

    /** In the modular case the series does not tell how many choices there are, and may not be known yet. */
    private List<Polynomial<E>> amongAll(Parameters<E, F> earlier, int degree) {
        List<Polynomial<E>> all = study.action().basis(degree).stream()
                .sorted(Comparator.comparingInt(Polynomial::size))
                .toList();
        List<Polynomial<F>> remainders =
                earlier.ideal().normalForms(shadow.of(all), study.progress().quiet());
        SparseSpan<Polynomial<F>, F> span = SparseSpan.ofPolynomials(shadow.field());
        return IntStream.range(0, all.size())
                .filter(i -> span.add(remainders.get(i)))
                .mapToObj(all::get)
                .toList();
    }
}
