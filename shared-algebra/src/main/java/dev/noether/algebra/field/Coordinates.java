package dev.noether.algebra.field;

import dev.noether.algebra.internal.arithmetic.Lehmer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A vector of fractions as integers over one positive denominator, the least there is. An element of a field has its
 * coordinates in a {@link PowerBasis}, where trailing zeros may be left out.
 */
public record Coordinates(List<BigInteger> numerators, BigInteger denominator) {
    public static Coordinates of(List<Rational> fractions) {
        BigInteger common = BigInteger.ONE;
        for (Rational fraction : fractions) {
            common = Lehmer.lcm(common, fraction.denominator());
        }
        List<BigInteger> numerators = new ArrayList<>(fractions.size());
        for (Rational fraction : fractions) {
            numerators.add(fraction.numerator().multiply(common.divide(fraction.denominator())));
        }
        return new Coordinates(Collections.unmodifiableList(numerators), common);
    }

    /** The first coordinate; that of an element in the prime field is the element. */
    public Rational first() {
        if (numerators.size() == 1) {
            return Rational.inLowestTerms(numerators.get(0), denominator);
        }
        return numerators.isEmpty() ? Rational.ZERO : Rational.of(numerators.get(0), denominator);
    }
}
