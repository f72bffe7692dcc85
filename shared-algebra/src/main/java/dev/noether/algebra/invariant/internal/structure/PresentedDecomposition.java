package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.groebner.GroebnerBasis;
import dev.noether.algebra.groebner.GroebnerOptions;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.invariant.internal.Primitive;
import dev.noether.algebra.invariant.internal.ProductExponents;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Hironaka decompositions of a ring by its generators and relations, which suits groups that are not finite: their
 * primary invariants vanish on a whole null cone, but at one point of the quotient. The secondary invariants are the
 * standard monomials modulo the primary ones.
 */
public final class PresentedDecomposition<E> {
    private static final double STEPS_FOR_DEGREES = 1e9;
    private static final int ROUNDS = 12;
    private static final int QUICK_ROUNDS = 2;
    private static final int TRIES = 8;
    private static final long MAX_TERM_PRODUCTS = 30_000_000;

    private final Study<E> study;
    private final List<Integer> degrees;
    private final PolynomialRing<E> symbols;
    private final GroebnerOptions options;
    private final GroebnerBasis<E> relations;
    private final int krullDimension;
    private final Random random = new Random(1);
    private final Map<Monomial, Polynomial<E>> expanded = new HashMap<>();
    private long termProducts;

    public PresentedDecomposition(Study<E> study, Relations<E> relations) {
        this.study = study;
        degrees = Study.degrees(study.generators());
        // Within one degree, fewer factors lead, so a generator is standard only if it is irreducible.
        symbols = degrees.isEmpty()
                ? relations.symbols()
                : relations
                        .symbols()
                        .withOrder(MonomialOrder.weights(
                                degrees.stream().mapToInt(d -> 2 * d - 1).toArray()));
        options = Study.PROVED.withWeights(Study.weights(study.generators()));
        this.relations = GroebnerBasis.of(
                symbols, relations.polynomials(), options, study.progress().quiet());
        krullDimension = this.relations.dimension();
    }

    /** With the least product of degrees, and then the least sum. */
    public Decomposition.Parts<E> optimal() {
        if (degrees.size() == krullDimension) {
            return new Decomposition.Parts<>(
                    study.generators(), List.of(study.ring().one()), List.of(), Proof.PROVED);
        }
        DegreeVectors vectors = DegreeVectors.of(study.action().series(), STEPS_FOR_DEGREES, study.progress());
        Proof proof = study.minimality();
        while (true) {
            List<Integer> wanted = vectors.nextSeries()
                    .orElseThrow(
                            () -> AlgebraException.tooLarge("No degrees for primary invariants were found in reach."
                                    + " invariants.presentation describes the ring more briefly."))
                    .denominatorDegrees();
            study.progress().report("trying primary invariants of degrees " + wanted);
            int round = 0;
            for (; round < ROUNDS && (round != QUICK_ROUNDS || arePossible(wanted)); round++) {
                Optional<List<Polynomial<E>>> found = parameters(wanted, round);
                if (found.isPresent()) {
                    return finish(
                            found.get().stream()
                                    .map(this::expand)
                                    .map(Primitive::of)
                                    .toList(),
                            with(relations, found.get()),
                            proof);
                }
            }
            // A small field may lack parameters that its algebraic closure has.
            proof = round == ROUNDS ? Proof.PROBABLE : proof;
        }
    }

    /** Over the caller's primary invariants, which are checked. */
    public Decomposition.Parts<E> over(List<Polynomial<E>> primary) {
        if (primary.size() != krullDimension) {
            throw AlgebraException.invalid(
                    "A system of parameters has as many invariants as the ring has dimensions: give " + krullDimension
                            + " primary invariants, not " + primary.size() + ".");
        }
        Decomposition.requireHomogeneousInvariants(study, primary);
        Subalgebras<E> subalgebras = new Subalgebras<>(study);
        GroebnerBasis<E> ideal =
                with(relations, primary.stream().map(subalgebras::rewrite).toList());
        if (ideal.dimension() > 0) {
            throw AlgebraException.invalid("The primary invariants are no system of parameters: they vanish together at"
                    + " points where other invariants of positive degree do not. Choose others, or leave them out to have"
                    + " them found.");
        }
        return finish(
                primary.stream()
                        .sorted(Comparator.comparingLong(Polynomial::degree))
                        .toList(),
                ideal,
                study.minimality());
    }

    private GroebnerBasis<E> with(GroebnerBasis<E> ideal, List<Polynomial<E>> more) {
        return ideal.extend(more, options, study.progress().quiet());
    }

    /** Kemper's criterion (1999): all invariants of some degrees must cut as many dimensions as there are parameters in them. */
    private boolean arePossible(List<Integer> wanted) {
        return arePossible(wanted, relations, krullDimension);
    }

    private boolean arePossible(List<Integer> wanted, GroebnerBasis<E> ideal, int allowed) {
        if (ideal.dimension() > allowed || wanted.isEmpty()) {
            return ideal.dimension() <= allowed;
        }
        int count = Collections.frequency(wanted, wanted.get(0));
        List<Integer> rest = wanted.subList(count, wanted.size());
        return arePossible(rest, ideal, allowed)
                && arePossible(rest, with(ideal, standard(ideal, wanted.get(0))), allowed - count);
    }

    /** Each lowers the dimension. The first round prefers single products; later ones take ever larger coefficients. */
    private Optional<List<Polynomial<E>>> parameters(List<Integer> wanted, int round) {
        List<Polynomial<E>> chosen = new ArrayList<>();
        GroebnerBasis<E> ideal = relations;
        for (int degree : wanted) {
            List<Polynomial<E>> products = standard(ideal, degree);
            Iterator<Polynomial<E>> candidates = Stream.concat(
                            products.stream().limit(round == 0 ? TRIES : 0),
                            Stream.generate(() -> combination(products, round)).limit(TRIES))
                    .iterator();
            GroebnerBasis<E> larger = ideal;
            Polynomial<E> candidate = symbols.zero();
            while (larger.dimension() == ideal.dimension()) {
                if (!candidates.hasNext()) {
                    return Optional.empty();
                }
                candidate = candidates.next();
                larger = with(ideal, List.of(candidate));
            }
            chosen.add(candidate);
            ideal = larger;
        }
        return Optional.of(chosen);
    }

    private Polynomial<E> combination(List<Polynomial<E>> products, int round) {
        Field<E> field = study.field();
        PolynomialBuilder<E> sum = symbols.builder();
        for (Polynomial<E> product : products) {
            sum.add(product.scale(
                    field.isFinite() && round > 0 ? field.random(random) : field.of(random.nextInt(2 << round))));
        }
        return sum.build();
    }

    private List<Polynomial<E>> standard(GroebnerBasis<E> ideal, int degree) {
        List<Monomial> leads = ideal.leadingMonomials();
        return ProductExponents.of(degrees, degree, study.progress()).stream()
                .filter(product -> leads.stream().noneMatch(lead -> lead.divides(product)))
                .sorted(symbols.order().reversed())
                .map(symbols::monomial)
                .toList();
    }

    private Decomposition.Parts<E> finish(List<Polynomial<E>> primary, GroebnerBasis<E> ideal, Proof proof) {
        SecondaryInvariants.requireFew(ideal.solutions().orElseThrow());
        List<Monomial> leads = ideal.leadingMonomials();
        Monomial one = Monomial.one(degrees.size());
        int[] weights = Study.weights(study.generators());
        List<Monomial> standard = Orbit.of(
                        one, IntStream.range(0, degrees.size()).boxed().toList(), (monomial, v) -> {
                            Monomial product = monomial.multiply(Monomial.ofVariable(degrees.size(), v, 1));
                            return leads.stream().anyMatch(lead -> lead.divides(product)) ? one : product;
                        })
                .stream()
                .sorted(Comparator.comparingLong(monomial -> monomial.degree(weights)))
                .toList();
        List<Integer> irreducible = IntStream.range(0, standard.size())
                .filter(i -> standard.get(i).degree() == 1)
                .boxed()
                .toList();
        return new Decomposition.Parts<>(
                primary, standard.stream().map(this::expand).toList(), irreducible, proof);
    }

    private Polynomial<E> expand(Polynomial<E> f) {
        PolynomialBuilder<E> sum = study.ring().builder();
        IntStream.range(0, f.size()).forEach(i -> sum.add(expand(f.monomial(i)).scale(f.coefficient(i))));
        return sum.build();
    }

    private Polynomial<E> expand(Monomial monomial) {
        Polynomial<E> product = study.ring().one();
        int[] exponents = new int[degrees.size()];
        for (int g = exponents.length - 1; g >= 0; g--) {
            while (exponents[g] < monomial.exponent(g)) {
                exponents[g]++;
                Polynomial<E> rest = product;
                Polynomial<E> factor = study.generators().get(g);
                product = expanded.computeIfAbsent(Monomial.of(exponents), key -> multiply(rest, factor));
            }
        }
        return product;
    }

    private Polynomial<E> multiply(Polynomial<E> f, Polynomial<E> g) {
        study.progress().checkpoint();
        termProducts += (long) f.size() * g.size();
        if (termProducts > MAX_TERM_PRODUCTS) {
            throw AlgebraException.tooLarge("The primary and secondary invariants have too many terms to write out."
                    + " invariants.presentation describes the ring more briefly.");
        }
        return f.multiply(g);
    }
}
