package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import dev.noether.algebra.polynomial.PowerSeries;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** What the searches need from a group that acts on a ring, finite or not. An instance is for one thread at a time. */
public interface Action<E> {
    PolynomialRing<E> ring();

    /** The Hilbert series of the invariants. */
    PowerSeries series();

    /** The dimension of the invariants of one degree. */
    default BigInteger dimension(int degree) {
        return series().coefficient(degree);
    }

    /** The most invariants that are algebraically independent. */
    int krullDimension();

    /** The invariants of a degree in reduced echelon form. */
    List<Polynomial<E>> basis(int degree);

    /** Refuses a polynomial that is not invariant, saying what moves it. The name is the message's subject. */
    void requireInvariant(Polynomial<E> f, String name);

    /** The numbers that a map modulo a prime must be defined at, and that the prime is drawn by. */
    List<E> definingNumbers();

    /** The group, for the methods that need a finite one. */
    default Optional<LinearGroup<E>> finiteGroup() {
        return Optional.empty();
    }
}
