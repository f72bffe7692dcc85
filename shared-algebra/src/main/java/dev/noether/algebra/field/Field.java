package dev.noether.algebra.field;

import dev.noether.algebra.internal.arithmetic.FieldArithmetic;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * An exact field. Elements are immutable and in normal form, so {@code equals} is equality in the field.
 *
 * <p>Beside its arithmetic a field describes itself, by {@link #size}, {@link #random}, {@link #extent} and
 * {@link #powerBasis}. The
 * algorithms choose their way by that description alone. Later releases may permit more fields.
 *
 * @param <E> the type of the elements
 */
public sealed interface Field<E> extends FieldArithmetic<E>
        permits RationalField, PrimeField, CyclotomicField, ExtensionField, FunctionField {
    /** GF(p), on machine words where p is below 2^31. */
    static PrimeField<?> modulo(BigInteger prime) {
        return prime.bitLength() < Integer.SIZE ? new SmallPrimeField(prime.intValue()) : new LargePrimeField(prime);
    }

    /**
     * GF(p^n) with the generator of Conway's polynomial, as in GAP, Magma and Sage; GF(p) itself for n = 1.
     *
     * @throws dev.noether.algebra.AlgebraException past 2^20 elements, or past 2^31 for n = 2 and 3
     */
    static Field<?> finite(BigInteger prime, int n, String generator) {
        PrimeField<?> base = modulo(prime);
        return n == 1 ? base : ConwayPolynomial.field(base, n, generator);
    }

    /** QQ(E(n)), which is QQ itself for n = 1 and 2. */
    static Field<?> cyclotomic(int n) {
        return n == 1 || n == 2 ? RationalField.QQ : new CyclotomicField(n);
    }

    /** As the notation writes it, such as {@code QQ}, {@code GF(7)} or {@code QQ(E(5))}. */
    String name();

    BigInteger characteristic();

    /** The number of elements, if that is finite. */
    default Optional<BigInteger> size() {
        return Optional.empty();
    }

    default boolean isFinite() {
        return size().isPresent();
    }

    /** An element drawn evenly from a finite field; from any other, one of about 2^32. */
    default E random(Random source) {
        return of(source.nextInt());
    }

    /** The field as generated over QQ or GF(p) by one algebraic element, if it is given so. */
    default Optional<PowerBasis<E>> powerBasis() {
        return Optional.empty();
    }

    default Extent extent(E a) {
        return Extent.of(powerBasis().orElseThrow().coordinates(a));
    }

    /** The elements that the field has names for, in order: its generator or its parameters. */
    default Map<String, E> symbols() {
        return Map.of();
    }

    @Override
    E zero();

    @Override
    E one();

    E of(BigInteger integer);

    @Override
    default E of(long integer) {
        return of(BigInteger.valueOf(integer));
    }

    /** The image of a fraction; invalid where the characteristic divides its denominator. */
    E of(Rational fraction);

    /** Whether E(order) means an element of this field. */
    boolean hasRootOfUnity(int order);

    /**
     * E(order), a primitive root of unity; invalid where the field has none. The roots are coherent: E(ab)^a = E(b).
     */
    E rootOfUnity(int order);

    @Override
    E add(E a, E b);

    @Override
    E negate(E a);

    @Override
    E multiply(E a, E b);

    /** The reciprocal; an {@link ArithmeticException} for zero. */
    @Override
    E inverse(E a);

    @Override
    boolean isZero(E a);

    default boolean isOne(E a) {
        return one().equals(a);
    }

    default E subtract(E a, E b) {
        return add(a, negate(b));
    }

    default E divide(E a, E b) {
        return multiply(a, inverse(b));
    }

    default E power(E base, long exponent) {
        E square = exponent < 0 ? inverse(base) : base;
        E result = one();
        for (long rest = exponent; rest != 0; rest /= 2) {
            if (rest % 2 != 0) {
                result = multiply(result, square);
            }
            if (rest / 2 != 0) {
                square = multiply(square, square);
            }
        }
        return result;
    }

    /** The element as the notation writes it: {@code -3/2}, {@code 1 + E(5)^2}; residues nearest to zero. */
    String format(E a);
}
