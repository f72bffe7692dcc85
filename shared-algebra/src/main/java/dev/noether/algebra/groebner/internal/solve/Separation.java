package dev.noether.algebra.groebner.internal.solve;

import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An element that generates the quotient by an ideal, and so takes a different value at each solution. The degree of its
 * minimal polynomial proves that.
 *
 * @param ideal the one that was given, or its radical
 * @param parametrisation of the ideal's own variables
 */
record Separation<E>(FiniteIdeal<E> ideal, Polynomial<E> element, Parametrisation<E> parametrisation) {
    private static final int SMALL_FORMS = 48;
    private static final int LINEAR_FORMS = 8;
    private static final int ELEMENTS = 200;

    /** The last variable, or in a finite field one random linear form. Either needs the multiple solutions to be curvilinear. */
    static <E> Optional<Separation<E>> atOnce(FiniteIdeal<E> ideal) {
        Random random = new Random(0);
        return by(ideal, lastVariable(ideal.ring()))
                .or(() -> ideal.ring().field().isFinite()
                        ? by(ideal, randomForm(ideal.ring(), random))
                        : Optional.empty());
    }

    /** A small field may have no separating linear form, or no separating element at all. */
    static <E> Optional<Separation<E>> ofRadical(FiniteIdeal<E> radical) {
        PolynomialRing<E> ring = radical.ring();
        Random random = new Random(1);
        Stream<Polynomial<E>> candidates = Stream.of(
                        Stream.of(lastVariable(ring)),
                        smallForms(ring).limit(ring.field().isFinite() ? 0 : LINEAR_FORMS),
                        Stream.generate(() -> randomForm(ring, random)).limit(LINEAR_FORMS),
                        Stream.generate(() -> randomCombination(ring, radical.standardMonomials(), random))
                                .limit(ELEMENTS))
                .reduce(Stream.empty(), Stream::concat);
        return first(radical, candidates);
    }

    /** One by a form with small integers, which keeps a lifted parametrisation short. */
    Separation<E> withSmallForm() {
        return isLastVariable(element)
                ? this
                : first(ideal, smallForms(ideal.ring())).orElse(this);
    }

    private static <E> Optional<Separation<E>> first(FiniteIdeal<E> ideal, Stream<Polynomial<E>> candidates) {
        return candidates
                .map(element -> by(ideal, element))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static <E> Optional<Separation<E>> by(FiniteIdeal<E> ideal, Polynomial<E> element) {
        return (isLastVariable(element) ? ideal : ideal.adjoin(element))
                .parametrisation()
                .map(found -> new Separation<>(
                        ideal, element, found.restrict(0, ideal.ring().variableCount())));
    }

    static <E> boolean isLastVariable(Polynomial<E> element) {
        return element.equals(lastVariable(element.ring()));
    }

    private static <E> Polynomial<E> lastVariable(PolynomialRing<E> ring) {
        return ring.variable(ring.variableCount() - 1);
    }

    /** The range of the coefficients doubles with every second form. */
    private static <E> Stream<Polynomial<E>> smallForms(PolynomialRing<E> ring) {
        Random random = new Random(0);
        return IntStream.range(0, SMALL_FORMS).mapToObj(attempt -> {
            long range = (long) ring.variableCount() << (attempt / 2);
            return combination(ring, variables(ring), () -> ring.field()
                    .of((1 + random.nextLong(range)) * (random.nextBoolean() ? 1 : -1)));
        });
    }

    private static <E> Polynomial<E> randomForm(PolynomialRing<E> ring, Random random) {
        return randomCombination(ring, variables(ring), random);
    }

    private static <E> Polynomial<E> randomCombination(
            PolynomialRing<E> ring, List<Monomial> monomials, Random random) {
        return combination(ring, monomials, () -> ring.field().random(random));
    }

    private static List<Monomial> variables(PolynomialRing<?> ring) {
        return IntStream.range(0, ring.variableCount())
                .mapToObj(v -> ring.variable(v).leadingMonomial())
                .toList();
    }

    private static <E> Polynomial<E> combination(
            PolynomialRing<E> ring, List<Monomial> monomials, Supplier<E> coefficients) {
        PolynomialBuilder<E> sum = ring.builder();
        monomials.forEach(monomial -> sum.add(coefficients.get(), monomial));
        return sum.build();
    }
}
