package dev.noether.algebra.groebner.internal.decomposition;

import dev.noether.algebra.groebner.internal.f4.Budget;
import dev.noether.algebra.groebner.internal.f4.Reducer;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.groebner.internal.solve.Bases;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Operations on the ideals of a ring in grevlex. They take any generators, and give reduced bases. */
public record Operations<E>(PolynomialRing<E> ring, Bases bases) {
    public List<Polynomial<E>> basis(List<Polynomial<E>> generators) {
        return bases.of(ring, generators);
    }

    List<Polynomial<E>> plus(List<Polynomial<E>> generators, Polynomial<E> f) {
        return basis(Stream.concat(generators.stream(), Stream.of(f)).toList());
    }

    /** The members of t I + (1 - t) J that are free of t. */
    public List<Polynomial<E>> intersect(List<Polynomial<E>> first, List<Polynomial<E>> second) {
        PolynomialRing<E> extended = eliminating();
        Polynomial<E> t = extended.variable(ring.variableCount());
        return eliminate(Stream.concat(
                first.stream().map(f -> Variables.resize(extended, f).multiply(t)),
                second.stream().map(f -> Variables.resize(extended, f)
                        .multiply(extended.one().subtract(t)))));
    }

    /** Of reduced bases, by halves, which keeps the operands alike in size. No ideal gives the unit ideal. */
    List<Polynomial<E>> intersectAll(List<List<Polynomial<E>>> ideals) {
        if (ideals.size() <= 1) {
            return ideals.isEmpty() ? List.of(ring.one()) : ideals.get(0);
        }
        List<Polynomial<E>> first = intersectAll(ideals.subList(0, ideals.size() / 2));
        List<Polynomial<E>> second = intersectAll(ideals.subList(ideals.size() / 2, ideals.size()));
        if (holds(first, second)) {
            return second;
        }
        return holds(second, first) ? first : intersect(first, second);
    }

    /** The polynomials whose products with all the divisors are members. */
    public List<Polynomial<E>> quotient(List<Polynomial<E>> generators, List<Polynomial<E>> divisors) {
        return byEach(
                divisors,
                g -> basis(intersect(generators, List.of(g)).stream()
                        .map(f -> divide(f, g))
                        .toList()));
    }

    private Polynomial<E> divide(Polynomial<E> multiple, Polynomial<E> divisor) {
        PolynomialBuilder<E> quotient = ring.builder();
        for (Polynomial<E> rest = multiple; !rest.isZero(); ) {
            bases.progress().checkpoint();
            Polynomial<E> term = ring.term(
                    ring.field().divide(rest.leadingCoefficient(), divisor.leadingCoefficient()),
                    rest.leadingMonomial().divide(divisor.leadingMonomial()));
            quotient.add(term);
            rest = rest.subtract(divisor.multiply(term));
        }
        return quotient.build();
    }

    /** The polynomials whose products with some power of each divisor are members. */
    public List<Polynomial<E>> saturate(List<Polynomial<E>> generators, List<Polynomial<E>> divisors) {
        return byEach(divisors, g -> saturate(generators, g));
    }

    /** The members of I + (t g - 1) that are free of t (Rabinowitsch 1930). */
    List<Polynomial<E>> saturate(List<Polynomial<E>> generators, Polynomial<E> divisor) {
        PolynomialRing<E> extended = eliminating();
        Polynomial<E> inverting = Variables.resize(extended, divisor)
                .multiply(extended.variable(ring.variableCount()))
                .subtract(extended.one());
        return eliminate(
                Stream.concat(generators.stream().map(f -> Variables.resize(extended, f)), Stream.of(inverting)));
    }

    /** By the product of the factors. Without any, the generators stay as they are. */
    List<Polynomial<E>> saturateInTurn(List<Polynomial<E>> generators, List<Polynomial<E>> factors) {
        List<Polynomial<E>> saturated = generators;
        for (Polynomial<E> factor : factors) {
            saturated = saturate(saturated, factor);
        }
        return saturated;
    }

    private List<Polynomial<E>> byEach(
            List<Polynomial<E>> divisors, Function<Polynomial<E>, List<Polynomial<E>>> operation) {
        return intersectAll(divisors.stream()
                .filter(g -> !g.isZero())
                .distinct()
                .map(operation)
                .toList());
    }

    /** The polynomials that become members when the images are put in for the variables. */
    List<Polynomial<E>> preimage(List<Polynomial<E>> generators, List<Polynomial<E>> images) {
        int n = ring.variableCount();
        List<Integer> copies = variables().stream().map(v -> n + v).toList();
        PolynomialRing<E> doubled = Variables.extend(ring, n, dominating(variables(), copies));
        Stream<Polynomial<E>> graph = variables().stream()
                .map(v -> doubled.variable(n + v).subtract(Variables.resize(doubled, images.get(v))));
        return Variables.within(
                ring,
                copies,
                bases.of(
                        doubled,
                        Stream.concat(generators.stream().map(f -> Variables.resize(doubled, f)), graph)
                                .toList()));
    }

    /** Whether the ideal of a basis holds all the polynomials. */
    boolean holds(List<Polynomial<E>> basis, List<Polynomial<E>> polynomials) {
        return polynomials.stream()
                        .allMatch(f -> f.isZero()
                                || basis.stream()
                                        .anyMatch(g -> g.leadingMonomial().divides(f.leadingMonomial())))
                && normalForms(basis, polynomials).stream().allMatch(Polynomial::isZero);
    }

    List<Polynomial<E>> normalForms(List<Polynomial<E>> basis, List<Polynomial<E>> polynomials) {
        return Reducer.remainders(ring, basis, polynomials, Budget.unlimited(), bases.progress());
    }

    MonomialIdeal leads(List<Polynomial<E>> basis) {
        return MonomialIdeal.ofLeads(ring, basis);
    }

    List<Integer> variables() {
        return IntStream.range(0, ring.variableCount()).boxed().toList();
    }

    /** The order in which the variables of the first list dominate. Either may be empty. */
    static MonomialOrder dominating(List<Integer> first, List<Integer> second) {
        return first.isEmpty() || second.isEmpty()
                ? MonomialOrder.GREVLEX
                : MonomialOrder.blocks(List.of(first, second));
    }

    private PolynomialRing<E> eliminating() {
        return Variables.extend(ring, 1, dominating(List.of(ring.variableCount()), variables()));
    }

    private List<Polynomial<E>> eliminate(Stream<Polynomial<E>> generators) {
        return Variables.within(ring, variables(), bases.of(eliminating(), generators.toList()));
    }
}
