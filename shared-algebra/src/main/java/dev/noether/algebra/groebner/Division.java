package dev.noether.algebra.groebner;

import dev.noether.algebra.Progress;
import dev.noether.algebra.groebner.internal.buchberger.Divisors;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A polynomial as the sum of each quotient times its divisor, plus a remainder no term of which is divisible by a
 * divisor's leading monomial.
 *
 * @param <E> the type of the coefficients
 */
public record Division<E>(List<Polynomial<E>> quotients, Polynomial<E> remainder) {
    public Division {
        quotients = List.copyOf(quotients);
    }

    /** The division algorithm: each leading term goes to the first divisor that fits. Zero never fits. */
    public static <E> Division<E> of(Polynomial<E> target, List<Polynomial<E>> divisors, Progress progress) {
        PolynomialRing<E> ring = target.ring();
        List<Integer> nonzero = IntStream.range(0, divisors.size())
                .filter(i -> !divisors.get(i).isZero())
                .boxed()
                .toList();
        List<PolynomialBuilder<E>> quotients =
                divisors.stream().map(divisor -> ring.builder()).toList();
        Polynomial<E> remainder = new Divisors<>(
                        ring,
                        nonzero.stream().map(i -> divisors.get(i).in(ring)).toList(),
                        progress)
                .remainder(
                        target,
                        step -> quotients.get(nonzero.get(step.index())).add(step.coefficient(), step.monomial()));
        return new Division<>(quotients.stream().map(PolynomialBuilder::build).toList(), remainder);
    }
}
