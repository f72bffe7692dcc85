package dev.noether.algebra.invariant.internal.structure;

import dev.noether.algebra.Proof;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The field in which ranks and dimensions are decided: a prime field for one of characteristic 0, or the field itself.
 * Ranks can only fall modulo a prime, so independence found there is proved, and dependence is probable.
 *
 * @param isExact whether this is the field itself
 */
record Shadow<E, F>(Field<F> field, Function<E, F> map, boolean isExact) {
    /** A computation in any shadow; a reference to a generic method fits. */
    @FunctionalInterface
    interface Computation<E, R> {
        <F> R in(Shadow<E, F> shadow);
    }

    /** The prime divides a denominator, or has lost a rank that is known to be there. */
    static final class UnluckyPrime extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final int PRIMES_TRIED = 3;

    static <E> Shadow<E, E> exact(Field<E> field) {
        return new Shadow<>(field, c -> c, true);
    }

    /** Runs modulo a prime drawn by the numbers given, or in the field itself if that is finite or the primes are all unlucky. */
    static <E, R> R cheapest(Field<E> field, List<E> numbers, Computation<E, R> computation) {
        Iterator<Reduction<E>> reductions =
                Numbers.of(field).map(own -> own.reductions(numbers, 1)).orElseGet(Collections::emptyIterator);
        for (int i = 0; i < PRIMES_TRIED && reductions.hasNext(); i++) {
            Optional<R> result = modulo(reductions.next(), computation);
            if (result.isPresent()) {
                return result.get();
            }
        }
        return computation.in(exact(field));
    }

    static <E> Shadow<E, Integer> of(Reduction<E> reduction) {
        Function<E, Integer> map = c -> {
            if (!reduction.isDefinedAt(c)) {
                throw new UnluckyPrime();
            }
            return reduction.apply(c);
        };
        return new Shadow<>(reduction.target(), map, false);
    }

    private static <E, R> Optional<R> modulo(Reduction<E> reduction, Computation<E, R> computation) {
        try {
            return Optional.of(computation.in(of(reduction)));
        } catch (UnluckyPrime unlucky) {
            return Optional.empty();
        }
    }

    /** The ring with these coefficients, in grevlex. */
    PolynomialRing<F> of(PolynomialRing<E> ring) {
        return PolynomialRing.of(field, ring.variables());
    }

    Polynomial<F> of(Polynomial<E> f) {
        return f.map(of(f.ring()), map, m -> m);
    }

    List<Polynomial<F>> of(List<Polynomial<E>> polynomials) {
        return polynomials.stream().map(this::of).toList();
    }

    /** The standing of a claim of dependence for which there may be another argument. */
    Proof proof(boolean otherwiseProved) {
        return isExact || otherwiseProved ? Proof.PROVED : Proof.PROBABLE;
    }
}
