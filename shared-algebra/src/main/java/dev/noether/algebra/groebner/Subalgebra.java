package dev.noether.algebra.groebner;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The algebra that some polynomials generate: the image of the ring map that sends one new symbol to each. The symbols
 * have a ring of their own, so their names may be any. For one thread at a time.
 *
 * <pre>{@code
 * Subalgebra<Rational> symmetric = Subalgebra.of(ring, List.of(sum, product), List.of("s", "p"));
 * Optional<Polynomial<Rational>> inSymbols = symmetric.express(powerSum);
 * }</pre>
 *
 * @param <E> the type of the coefficients
 */
public final class Subalgebra<E> {
    private final PolynomialRing<E> ring;
    private final List<Polynomial<E>> generators;
    private final List<Polynomial<E>> modulo;
    private final PolynomialRing<E> symbols;
    private final ProofLedger source;
    private final GraphIdeal<E> graph;
    private @Nullable GroebnerBasis<E> kernel;

    private Subalgebra(
            PolynomialRing<E> ring,
            List<Polynomial<E>> generators,
            List<Polynomial<E>> modulo,
            List<String> symbols,
            BasisSource source) {
        if (symbols.size() != generators.size()) {
            throw AlgebraException.invalid("Give one symbol for each of the " + generators.size() + " generators.");
        }
        this.ring = ring;
        this.generators = Variables.in(ring, generators);
        this.modulo =
                Variables.in(ring, modulo).stream().filter(f -> !f.isZero()).toList();
        this.symbols = PolynomialRing.of(ring.field(), symbols);
        this.source = new ProofLedger(source);
        this.graph = new GraphIdeal<>(ring, this.generators, this.modulo, this.symbols, this.source);
    }

    public static <E> Subalgebra<E> of(PolynomialRing<E> ring, List<Polynomial<E>> generators, List<String> symbols) {
        return of(ring, generators, symbols, BasisSource.DEFAULT);
    }

    public static <E> Subalgebra<E> of(
            PolynomialRing<E> ring, List<Polynomial<E>> generators, List<String> symbols, BasisSource source) {
        return new Subalgebra<>(ring, generators, List.of(), symbols, source);
    }

    /** The algebra that the same polynomials generate in the quotient of their ring by this ideal. */
    public Subalgebra<E> modulo(List<Polynomial<E>> ideal) {
        return new Subalgebra<>(ring, generators, ideal, symbols.variables(), source);
    }

    /** What the answers given so far rest on. */
    public Proof proof() {
        return source.proof();
    }

    /** The grevlex basis of the relations among the generators; empty just if they are algebraically independent. */
    public GroebnerBasis<E> relations() {
        GroebnerBasis<E> found = kernel();
        List<Polynomial<E>> relations = Variables.in(symbols, found.polynomials());
        // With the same leading monomials in both orders, a basis for one is a basis for the other.
        if (relations.stream().map(Polynomial::leadingMonomial).toList().equals(found.leadingMonomials())) {
            return GroebnerBasis.ofReduced(symbols, Variables.ascending(relations), proof());
        }
        int[] degrees = graph.symbolWeights();
        GroebnerOptions options = GroebnerOptions.DEFAULT;
        if (Grading.isHomogeneous(relations, degrees)) {
            options = options.withWeights(degrees)
                    .withHilbertSeries(MonomialIdeal.of(degrees.length, found.leadingMonomials())
                            .hilbertSeries(degrees, source.progress()));
        }
        List<Polynomial<E>> basis = source.basis(symbols, relations, options).polynomials();
        return GroebnerBasis.ofReduced(symbols, basis, proof());
    }

    /** The ideal of the relations, each symbol weighted by its generator's degree (1 for a constant). */
    public Ideal<E> relationIdeal() {
        return Ideal.of(symbols, kernel().polynomials(), source).withWeights(graph.symbolWeights());
    }

    /** A polynomial in the symbols that gives the target when the generators are put in, if there is one. */
    public Optional<Polynomial<E>> express(Polynomial<E> target) {
        return graph.express(target.in(ring));
    }

    private GroebnerBasis<E> kernel() {
        if (kernel == null) {
            if (modulo.isEmpty() && Jacobian.showsIndependence(ring, generators, source.progress())) {
                kernel = GroebnerBasis.ofReduced(symbols, List.of(), Proof.PROVED);
            } else if (modulo.isEmpty() && generators.stream().allMatch(f -> f.size() == 1)) {
                kernel = kernelOfTerms();
            } else {
                kernel = graph.kernel();
            }
        }
        return kernel;
    }

    /** The toric ideal of the exponents, with each symbol divided by its generator's coefficient. */
    private GroebnerBasis<E> kernelOfTerms() {
        PolynomialRing<E> graded = symbols.withOrder(Grading.order(graph.symbolWeights()));
        List<E> coefficients =
                generators.stream().map(Polynomial::leadingCoefficient).toList();
        List<Polynomial<E>> relations =
                ToricIdeal.basis(graded, exponentMatrix(), source.progress()).polynomials().stream()
                        .map(binomial -> {
                            Polynomial<E> lead = graded.monomial(binomial.monomial(0));
                            Polynomial<E> tail = graded.monomial(binomial.monomial(1));
                            return lead.subtract(tail.scale(
                                    ring.field().divide(lead.evaluate(coefficients), tail.evaluate(coefficients))));
                        })
                        .toList();
        return GroebnerBasis.ofReduced(graded, relations, Proof.PROVED);
    }

    private List<List<BigInteger>> exponentMatrix() {
        return IntStream.range(0, ring.variableCount())
                .mapToObj(v -> generators.stream()
                        .map(f -> BigInteger.valueOf(f.leadingMonomial().exponent(v)))
                        .toList())
                .toList();
    }
}
