package dev.noether.algebra.field;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * A field as a vector space over QQ or GF(p), with the basis 1, a, a^2, ... Over GF(p) coordinates are the integers from
 * 0 to p - 1. The prime fields themselves have a = 1.
 *
 * @param <E> the type of the field's elements
 */
public final class PowerBasis<E> {
    private final List<BigInteger> minimalPolynomial;
    private final OptionalInt conductor;
    private final Function<E, Coordinates> coordinates;
    private final Function<List<Rational>, E> element;

    PowerBasis(
            List<BigInteger> minimalPolynomial,
            OptionalInt conductor,
            Function<E, Coordinates> coordinates,
            Function<List<Rational>, E> element) {
        this.minimalPolynomial = minimalPolynomial;
        this.conductor = conductor;
        this.coordinates = coordinates;
        this.element = element;
    }

    static <E> PowerBasis<E> ofPrimeField(Field<E> field, Function<E, Coordinates> coordinates) {
        return new PowerBasis<>(
                List.of(BigInteger.ONE.negate(), BigInteger.ONE),
                OptionalInt.of(1),
                coordinates,
                value -> field.of(value.get(0)));
    }

    /** That of a, with coprime integer coefficients, from the constant term up. */
    public List<BigInteger> minimalPolynomial() {
        return minimalPolynomial;
    }

    /** The n, if a is E(n). */
    public OptionalInt conductor() {
        return conductor;
    }

    public int degree() {
        return minimalPolynomial.size() - 1;
    }

    public Coordinates coordinates(E value) {
        return coordinates.apply(value);
    }

    /** The element with these coordinates, of which there is at least one. */
    public E element(List<Rational> values) {
        return element.apply(values);
    }
}
