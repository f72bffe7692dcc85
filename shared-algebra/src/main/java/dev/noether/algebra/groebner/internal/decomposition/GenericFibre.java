package dev.noether.algebra.groebner.internal.decomposition;

import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.groebner.internal.order.Quotient;
import dev.noether.algebra.groebner.internal.solve.FiniteIdeal;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.internal.DenseCoefficients;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An ideal over the rational functions in some independent variables, the parameters, where it has dimension 0. All is done with
 * polynomials: its basis is the ideal's in a block order, and the minimal polynomial of an element comes from elimination.
 */
final class GenericFibre<E> {
    private static final int LINEAR_ATTEMPTS = 4;

    private final Operations<E> operations;
    private final PolynomialRing<E> ring;
    private final Factors<E> factors;
    private final List<Integer> parameters;
    private final List<Integer> unknowns;
    private final List<Polynomial<E>> ideal;

    /** Members whose leads, without the parameters, are the minimal ones: a Gröbner basis of the fibre. */
    private final List<Polynomial<E>> basis = new ArrayList<>();

    private final Random random = new Random(0);
    private @Nullable List<Polynomial<E>> closure;

    /** For a reduced basis of an ideal that has the dimension of the parameters, or is dependent on them. */
    GenericFibre(Operations<E> operations, Factors<E> factors, List<Polynomial<E>> ideal, List<Integer> parameters) {
        this.operations = operations;
        this.factors = factors;
        this.ideal = ideal;
        this.parameters = parameters;
        ring = operations.ring();
        unknowns = operations.variables().stream()
                .filter(v -> !parameters.contains(v))
                .toList();
        PolynomialRing<E> blocks = ring.withOrder(Operations.dominating(unknowns, parameters));
        for (Polynomial<E> f :
                parameters.isEmpty() ? ideal : operations.bases().of(blocks, Variables.in(blocks, ideal))) {
            if (basis.stream().noneMatch(g -> lead(g).divides(lead(f)))) {
                basis.add(f);
            }
        }
    }

    private Monomial lead(Polynomial<E> f) {
        return Variables.select(f.leadingMonomial(), unknowns);
    }

    /** A polynomial in the parameters. */
    private Polynomial<E> leadingCoefficient(Polynomial<E> f) {
        PolynomialBuilder<E> sum = ring.builder();
        Monomial power = f.leadingMonomial().divide(inParameters(f.leadingMonomial()));
        for (int term = 0;
                term < f.size() && Variables.select(f.monomial(term), unknowns).equals(lead(f));
                term++) {
            sum.add(f.coefficient(term), f.monomial(term).divide(power));
        }
        return sum.build();
    }

    private Monomial inParameters(Monomial monomial) {
        int[] exponents = monomial.exponents();
        unknowns.forEach(v -> exponents[v] = 0);
        return Monomial.of(exponents);
    }

    /** The polynomials that lie in the fibre's ideal: the saturation by the leading coefficients. */
    List<Polynomial<E>> closure() {
        if (closure == null) {
            closure = operations.saturateInTurn(
                    ideal,
                    basis.stream()
                            .flatMap(f -> factors.of(leadingCoefficient(f)).stream())
                            .distinct()
                            .toList());
        }
        return closure;
    }

    /** The minimal primes of the ideal that hold no polynomial in the parameters. */
    List<List<Polynomial<E>>> primes() {
        MonomialIdeal leads =
                MonomialIdeal.of(unknowns.size(), basis.stream().map(this::lead).toList());
        long degree = leads.standardMonomialCount(operations.bases().progress())
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
        if (degree == 0) {
            return List.of();
        }
        if (degree == 1
                || (!parameters.isEmpty()
                        && new Specialisation<>(basis, unknowns, factors, operations.bases()).provesPrime(degree))) {
            return List.of(closure());
        }
        for (int attempt = 0; ; attempt++) {
            Optional<List<List<Polynomial<E>>>> found = primesBy(element(attempt, leads), degree);
            if (found.isPresent()) {
                return found.get();
            }
        }
    }

    /**
     * First the unknowns: once their minimal polynomials are irreducible and separable, the fibre is a product of separable
     * fields. Then a random element soon generates it, though over a small field it may have to be more than linear.
     */
    private Polynomial<E> element(int attempt, MonomialIdeal leads) {
        if (attempt < unknowns.size()) {
            return ring.variable(unknowns.get(unknowns.size() - 1 - attempt));
        }
        int round = attempt - unknowns.size();
        List<Polynomial<E>> terms = round < LINEAR_ATTEMPTS
                ? unknowns.stream().map(ring::variable).toList()
                : new Quotient.Staircase(leads.generators().stream()
                                .map(PolynomialRing.numbered(ring.field(), "x", unknowns.size())::monomial)
                                .toList())
                        .monomials().stream().map(this::inUnknowns).toList();
        Polynomial<E> sum = ring.zero();
        for (Polynomial<E> term : terms) {
            Polynomial<E> factor = parameters.isEmpty()
                    ? ring.one()
                    : ring.variable(parameters.get(0)).power(random.nextInt(1 + round / (2 * LINEAR_ATTEMPTS)));
            sum = sum.add(term.multiply(factor)
                    .scale(ring.field().of(random.nextInt(2 * unknowns.size() * (round + 1) * (round + 1)))));
        }
        return sum;
    }

    private Polynomial<E> inUnknowns(Monomial monomial) {
        int[] exponents = new int[ring.variableCount()];
        IntStream.range(0, unknowns.size()).forEach(i -> exponents[unknowns.get(i)] = monomial.exponent(i));
        return ring.monomial(Monomial.of(exponents));
    }

    /** Nothing where the element generates a proper subfield, which tells nothing. */
    private Optional<List<List<Polynomial<E>>>> primesBy(Polynomial<E> element, long degree) {
        int t = ring.variableCount();
        List<Polynomial<E>> graph = Variables.adjoin(closure(), element);
        Polynomial<E> minimal = minimalPolynomial(graph);
        if (!factors.isIrreducible(minimal)) {
            return Optional.of(factors.of(minimal).stream()
                    .flatMap(factor -> new GenericFibre<>(
                                    operations, factors, where(graph, factor, factors.of(minimal), element), parameters)
                            .primes().stream())
                    .toList());
        }
        if (minimal.monomials().stream().anyMatch(m -> m.exponent(t) == degree)) {
            return Optional.of(List.of(closure()));
        }
        return minimal.derivative(t).isZero() ? Optional.of(primesOverRoots()) : Optional.empty();
    }

    /** That of the last variable. The closure has no other components, so the elimination ideal is principal. */
    private Polynomial<E> minimalPolynomial(List<Polynomial<E>> graph) {
        int t = ring.variableCount();
        PolynomialRing<E> extended = graph.get(0).ring();
        if (parameters.isEmpty()) {
            return DenseCoefficients.polynomial(
                    extended,
                    t,
                    new FiniteIdeal<>(graph, operations.bases().of(extended, graph), operations.bases())
                            .minimalPolynomial(t));
        }
        PolynomialRing<E> blocks = extended.withOrder(Operations.dominating(
                unknowns, Stream.concat(parameters.stream(), Stream.of(t)).toList()));
        return operations.bases().of(blocks, Variables.in(blocks, graph)).get(0).in(extended);
    }

    /**
     * The part where one of the factors vanishes. With parameters, adding it would also cut the other parts, so those are
     * removed instead. The basis has lower degrees than the factor, so the element is put in afterwards.
     */
    private List<Polynomial<E>> where(
            List<Polynomial<E>> graph, Polynomial<E> factor, List<Polynomial<E>> all, Polynomial<E> element) {
        List<Polynomial<E>> images = Stream.concat(
                        operations.variables().stream().map(ring::variable), Stream.of(element))
                .toList();
        Operations<E> extended = new Operations<>(factor.ring(), operations.bases());
        List<Polynomial<E>> part = parameters.isEmpty() || all.size() == 1
                ? extended.plus(graph, factor)
                : extended.saturateInTurn(
                        graph,
                        all.stream().filter(other -> !other.equals(factor)).toList());
        return operations.basis(
                part.stream().map(f -> f.substitute(ring, images)).toList());
    }

    /**
     * Over the p-th roots of the parameters an inseparable polynomial is a p-th power, and the primes there correspond to those
     * here (Kemper 2002).
     */
    private List<List<Polynomial<E>>> primesOverRoots() {
        int p = ring.field().size().orElseThrow().intValueExact();
        List<Polynomial<E>> powers = operations.variables().stream()
                .map(v -> ring.variable(v).power(parameters.contains(v) ? p : 1))
                .toList();
        List<Polynomial<E>> image = operations.basis(
                closure().stream().map(f -> f.substitute(ring, powers)).toList());
        return new GenericFibre<>(operations, factors, image, parameters)
                .primes().stream()
                        .map(prime -> operations.preimage(prime, powers))
                        .toList();
    }
}
