package dev.noether.algebra.groebner.internal.f4;

import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Tails over QQ as integers over one denominator each, worked out when they are first needed. */
final class IntegralTails<E> {
    private final List<List<E>> tails;
    private final Function<E, Rational> fractions;
    private final Map<Integer, Tail> known = new ConcurrentHashMap<>();

    /** A tail times the least common multiple of its denominators. */
    static final class Tail {
        final BigInteger denominator;
        final BigInteger[] numerators;

        /** The length of the longest of these numbers. */
        final int bits;

        private Tail(Coordinates integers) {
            denominator = integers.denominator();
            numerators = integers.numerators().toArray(BigInteger[]::new);
            bits = Math.max(denominator.bitLength(), IntegerPolynomials.height(numerators));
        }
    }

    /** The list may still grow. */
    IntegralTails(List<List<E>> tails, Function<E, Rational> fractions) {
        this.tails = tails;
        this.fractions = fractions;
    }

    int size() {
        return tails.size();
    }

    Tail get(int polynomial) {
        return known.computeIfAbsent(
                polynomial,
                number -> new Tail(
                        Coordinates.of(tails.get(number).stream().map(fractions).toList())));
    }
}
