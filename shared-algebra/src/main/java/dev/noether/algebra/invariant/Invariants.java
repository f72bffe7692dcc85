package dev.noether.algebra.invariant;

import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.util.List;

/**
 * The polynomials that a group fixes: an {@link InvariantRing} for a finite group, a {@link ReductiveRing} for any other.
 * Later releases may ask more of it.
 *
 * @param <E> the type of the coefficients
 */
public sealed interface Invariants<E> permits InvariantRing, ReductiveRing {
    /** The polynomial ring that holds the invariants. */
    PolynomialRing<E> ring();

    /** The same ring, taking on trust what {@link #generators()} gave for an equal group earlier. */
    Invariants<E> withGenerators(MinimalGenerators<E> known);

    /** The same ring, in which every answer about its structure is proved, whatever that costs. */
    Invariants<E> certified();

    /** The Hilbert series. */
    PowerSeries molien();

    boolean isInvariant(Polynomial<E> f);

    /** The basis of the invariants of one degree in reduced echelon form, by descending leading monomial. */
    List<Polynomial<E>> basis(int degree);

    /** Minimal generators. Their minimality is proved where that is cheap. */
    MinimalGenerators<E> generators();

    /** Minimal generators whose minimality is proved, whatever that costs. */
    MinimalGenerators<E> provedGenerators();

    /** The minimal generators of at most this degree. */
    LowGenerators<E> generatorsUpTo(int maxDegree);

    /** Primary invariants of optimal degrees, and secondary invariants. */
    Hironaka<E> hironaka();

    /** The decomposition over the caller's primary invariants, which are checked, and sorted by degree. */
    Hironaka<E> hironaka(List<Polynomial<E>> primary);

    /** The products, relations and depth that go with one of this ring's decompositions. */
    SecondaryModule<E> module(Hironaka<E> decomposition);

    /** Minimal generators and their minimal relations. */
    Presentation<E> presentation();

    /** The Betti numbers of the minimal resolution of the {@link #presentation()}. */
    BettiNumbers betti();

    /** The fewest invariants that the given ones lack to generate the ring. */
    Completion<E> complete(List<Polynomial<E>> invariants);

    /** The invariant as a polynomial in the {@link #generators()}. */
    Rewriting<E> rewrite(Polynomial<E> invariant);

    /** The invariant as a polynomial in the given ones, which need not generate the ring. */
    Rewriting<E> rewrite(Polynomial<E> invariant, List<Polynomial<E>> in);
}
