package dev.noether.algebra.groebner.internal.strategy;

import dev.noether.algebra.AlgebraException;
import java.util.Optional;
import java.util.function.Function;

/**
 * Runs two ways to one basis against each other. The favourite runs once. Each time its counted work has doubled, the
 * challenger starts afresh with a quarter as much. So the race costs at most one and a half times the favourite's work,
 * and twelve times the challenger's, and the winner does not depend on the machine.
 */
final class Race<E> {
    /** About a millisecond. */
    private static final long HEAD_START = 100_000;

    private static final int HANDICAP = 4;

    private final FieldDispatch dispatch;
    private final Function<FieldDispatch, Basis<E>> challenger;
    private long work;
    private long nextChallenge = HEAD_START;
    private Optional<Basis<E>> winner = Optional.empty();

    /** Unwinds the favourite. */
    private static final class Overtaken extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Overtaken() {
            super(null, null, false, false);
        }
    }

    private Race(FieldDispatch dispatch, Function<FieldDispatch, Basis<E>> challenger) {
        this.dispatch = dispatch;
        this.challenger = challenger;
    }

    static <E> Basis<E> run(
            FieldDispatch dispatch,
            Function<FieldDispatch, Basis<E>> favourite,
            Function<FieldDispatch, Basis<E>> challenger) {
        Race<E> race = new Race<>(dispatch, challenger);
        try {
            return favourite.apply(dispatch.within(dispatch.budget().observedBy(race::count)));
        } catch (Overtaken overtaken) {
            // An enclosing race may be the one that has ended.
            return race.winner().orElseThrow(() -> overtaken);
        }
    }

    private synchronized Optional<Basis<E>> winner() {
        return winner;
    }

    private synchronized void count(long more) {
        work += more;
        while (winner.isEmpty() && work >= nextChallenge) {
            long allowance = nextChallenge / HANDICAP;
            nextChallenge *= 2;
            challenge(allowance);
        }
        if (winner.isPresent()) {
            throw new Overtaken();
        }
    }

    private void challenge(long allowance) {
        try {
            winner = dispatch.quiet().attempt(allowance, challenger);
        } catch (AlgebraException tooLarge) {
            // Its exponents or monomials passed a limit that the favourite may well keep.
            nextChallenge = Long.MAX_VALUE;
        }
    }
}
