package dev.noether.algebra.groebner;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Proof;
import dev.noether.algebra.groebner.internal.buchberger.Cofactors;
import dev.noether.algebra.groebner.internal.decomposition.MinimalPrimes;
import dev.noether.algebra.groebner.internal.decomposition.Operations;
import dev.noether.algebra.groebner.internal.decomposition.Radical;
import dev.noether.algebra.groebner.internal.monomial.Grading;
import dev.noether.algebra.groebner.internal.monomial.MonomialIdeal;
import dev.noether.algebra.groebner.internal.monomial.Variables;
import dev.noether.algebra.groebner.internal.solve.Solver;
import dev.noether.algebra.polynomial.MonomialOrder;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An ideal with its list of generators, which may be zero, repeated or none. It keeps the bases it computes, and is
 * for one thread at a time.
 *
 * <pre>{@code
 * Ideal<Rational> twistedCubic = Ideal.of(ring, List.of(f, g, h));
 * BettiTable betti = twistedCubic.betti();
 * }</pre>
 *
 * @param <E> the type of the coefficients
 */
public final class Ideal<E> {
    private final PolynomialRing<E> ring;
    private final List<Polynomial<E>> generators;
    private final int[] weights;
    private final ProofLedger source;
    private final Map<MonomialOrder, GroebnerBasis<E>> bases = new HashMap<>();

    private Ideal(PolynomialRing<E> ring, List<Polynomial<E>> generators, int[] weights, BasisSource source) {
        Grading.requirePositive(weights, ring.variableCount());
        this.ring = ring;
        this.generators = Variables.in(ring, generators);
        this.weights = weights.clone();
        this.source = new ProofLedger(source);
    }

    public static <E> Ideal<E> of(PolynomialRing<E> ring, List<Polynomial<E>> generators) {
        return of(ring, generators, BasisSource.DEFAULT);
    }

    public static <E> Ideal<E> of(PolynomialRing<E> ring, List<Polynomial<E>> generators, BasisSource source) {
        return new Ideal<>(ring, generators, Grading.standard(ring.variableCount()), source);
    }

    /** The same ideal with these positive degrees of the variables in place of 1. */
    public Ideal<E> withWeights(int... degrees) {
        return new Ideal<>(ring, generators, degrees, source);
    }

    public PolynomialRing<E> ring() {
        return ring;
    }

    public List<Polynomial<E>> generators() {
        return generators;
    }

    /** What the answers given so far rest on. */
    public Proof proof() {
        return source.proof();
    }

    /** The reduced basis in the ring's order. */
    public GroebnerBasis<E> basis() {
        return basis(ring.order());
    }

    private GroebnerBasis<E> basis(MonomialOrder order) {
        PolynomialRing<E> ordered = ring.withOrder(order);
        return bases.computeIfAbsent(
                order,
                key -> source.basis(ordered, Variables.in(ordered, generators), GroebnerOptions.gradedBy(grading())));
    }

    /** For the questions whose answers do not depend on the order. */
    private GroebnerBasis<E> gradedBasis() {
        return basis(Grading.order(weights));
    }

    /** The weights, unless only those of the order make the generators homogeneous. */
    private int[] grading() {
        int[] natural = Grading.natural(ring, generators);
        return !Grading.isHomogeneous(generators, weights) && Grading.isHomogeneous(generators, natural)
                ? natural
                : weights;
    }

    /** The Krull dimension of the quotient ring; -1 for the unit ideal. */
    public int dimension() {
        return leadingIdeal().dimension(source.progress());
    }

    /** The remainders modulo {@link #basis()}, in order; zero just for the members. */
    public List<Polynomial<E>> normalForms(List<Polynomial<E>> targets) {
        return basis().normalForms(targets, source.progress());
    }

    /** For each member of the ideal, a row h with member = sum of h_j * generator_j. Invalid for a non-member. */
    public List<List<Polynomial<E>>> cofactors(List<Polynomial<E>> members) {
        return Cofactors.of(ring, generators, members, grading(), source.progress());
    }

    /** The members without these variables, as a grevlex basis in a ring of the other variables. */
    public GroebnerBasis<E> eliminate(Collection<String> variables) {
        for (String variable : variables) {
            if (!ring.variables().contains(variable)) {
                throw AlgebraException.invalid("Cannot eliminate " + variable + ": it is not one of the variables.");
            }
        }
        List<Integer> gone = indices(variables, true);
        List<Integer> kept = indices(variables, false);
        List<Polynomial<E>> basis = resultant(gone, kept).map(List::of).orElseGet(() -> basis(
                        gone.isEmpty() || kept.isEmpty()
                                ? MonomialOrder.GREVLEX
                                : MonomialOrder.blocks(List.of(gone, kept)))
                .polynomials());
        PolynomialRing<E> subring = PolynomialRing.of(
                ring.field(), kept.stream().map(ring.variables()::get).toList());
        return GroebnerBasis.ofReduced(subring, Variables.within(subring, kept, basis), proof());
    }

    /** With one variable left, a basis modulo primes is as quick. */
    private Optional<Polynomial<E>> resultant(List<Integer> gone, List<Integer> kept) {
        List<Polynomial<E>> nonzero = Variables.in(ring.withOrder(MonomialOrder.GREVLEX), generators).stream()
                .filter(f -> !f.isZero())
                .toList();
        return gone.size() == 1 && kept.size() > 1 && nonzero.size() == 2
                ? Resultant.eliminating(gone.get(0), nonzero.get(0), nonzero.get(1), source.progress())
                : Optional.empty();
    }

    private List<Integer> indices(Collection<String> names, boolean named) {
        return IntStream.range(0, ring.variableCount())
                .filter(v -> names.contains(ring.variables().get(v)) == named)
                .boxed()
                .toList();
    }

    /** Whether some power of f is a member: whether f vanishes at every common zero in the algebraic closure. */
    public boolean radicalContains(Polynomial<E> f) {
        return RadicalMembership.holds(gradedBasis(), f, source);
    }

    /** The common zeros. Too large if there are finitely many, but over 10,000 with multiplicity. */
    public Solutions<E> solve() {
        return solve(List.of());
    }

    /** The common zeros at which none of these polynomials vanishes. */
    public Solutions<E> solve(List<Polynomial<E>> nonzero) {
        return new Solutions<>(ring.field(), Solver.solve(ring, generators, nonzero, source));
    }

    /** The polynomials that lie in this ideal and in the one with these generators. */
    public GroebnerBasis<E> intersect(List<Polynomial<E>> other) {
        return inOwnOrder(operations().intersect(inGrevlex(generators), inGrevlex(other)));
    }

    /** The polynomials whose products with the ideal of these generators lie in this one. */
    public GroebnerBasis<E> quotient(List<Polynomial<E>> by) {
        return inOwnOrder(operations().quotient(inGrevlex(generators), inGrevlex(by)));
    }

    /** The polynomials whose products with some power of the ideal of these generators lie in this one. */
    public GroebnerBasis<E> saturate(List<Polynomial<E>> by) {
        return inOwnOrder(operations().saturate(inGrevlex(generators), inGrevlex(by)));
    }

    /** The polynomials of which a power is a member. Over QQ and GF(p); the factoring in it cannot be cancelled. */
    public GroebnerBasis<E> radical() {
        return inOwnOrder(Radical.of(operations(), inGrevlex(generators)));
    }

    /** The minimal primes, by descending dimension and then ascending degree. As for {@link #radical}. */
    public List<Component<E>> components() {
        return MinimalPrimes.of(operations(), inGrevlex(generators)).stream()
                .map(this::component)
                .sorted(Comparator.<Component<E>>comparingInt(component -> -component.dimension())
                        .thenComparing(Component::degree)
                        .thenComparing(
                                component -> component.basis().polynomials().toString()))
                .toList();
    }

    private Component<E> component(List<Polynomial<E>> prime) {
        MonomialIdeal leads = MonomialIdeal.ofLeads(ring, prime);
        return new Component<>(inOwnOrder(prime), leads.dimension(source.progress()), leads.degree(source.progress()));
    }

    private Operations<E> operations() {
        return new Operations<>(ring.withOrder(MonomialOrder.GREVLEX), source);
    }

    private List<Polynomial<E>> inGrevlex(List<Polynomial<E>> polynomials) {
        return Variables.in(ring.withOrder(MonomialOrder.GREVLEX), polynomials);
    }

    private GroebnerBasis<E> inOwnOrder(List<Polynomial<E>> grevlex) {
        List<Polynomial<E>> basis =
                ring.order().equals(MonomialOrder.GREVLEX) ? grevlex : source.of(ring, Variables.in(ring, grevlex));
        return GroebnerBasis.ofReduced(ring, basis, proof());
    }

    /** The Hilbert series of the quotient ring. The generators must be homogeneous, here and below. */
    public PowerSeries hilbertSeries() {
        requireHomogeneous();
        return leadingIdeal().hilbertSeries(weights, source.progress());
    }

    /** As few of the homogeneous generators as generate the ideal, by ascending degree; earlier ones are preferred. */
    public List<Polynomial<E>> minimalGenerators() {
        requireHomogeneous();
        return MinimalGenerators.indices(ring, generators, weights, source).stream()
                .map(generators::get)
                .toList();
    }

    /** The Betti numbers of the quotient by homogeneous generators, at less cost than the whole resolution. */
    public BettiTable betti() {
        return resolver().betti();
    }

    /** The minimal resolution of the quotient by homogeneous generators, starting from {@link #minimalGenerators}. */
    public FreeResolution<E> resolution() {
        return resolver().resolution();
    }

    /** Rows that generate all h with sum of h_j * generator_j = 0; as few as possible for homogeneous generators. */
    public List<List<Polynomial<E>>> syzygies() {
        int[] grading = grading();
        return Syzygies.of(ring, generators, basis(Grading.order(grading)), grading, source);
    }

    private Resolver<E> resolver() {
        return new Resolver<>(ring, minimalGenerators(), gradedBasis(), weights, source.progress());
    }

    private MonomialIdeal leadingIdeal() {
        return MonomialIdeal.of(ring.variableCount(), gradedBasis().leadingMonomials());
    }

    private void requireHomogeneous() {
        generators.forEach(f -> Grading.requireHomogeneous(f, weights));
    }
}
