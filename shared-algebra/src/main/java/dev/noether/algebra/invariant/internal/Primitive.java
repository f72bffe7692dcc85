package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.polynomial.Polynomial;
import java.math.BigInteger;

/** The multiple of a polynomial that people like to read. */
public final class Primitive {
    private Primitive() {}

    /** Monic over a finite field; otherwise the least integer multiple of the monic polynomial that has no fractions. */
    public static <E> Polynomial<E> of(Polynomial<E> f) {
        return Numbers.of(f.ring().field())
                .filter(numbers -> !f.isZero())
                .map(numbers -> of(f, numbers))
                .orElseGet(f::monic);
    }

    private static <E> Polynomial<E> of(Polynomial<E> f, Numbers<E> numbers) {
        Field<E> field = numbers.field();
        // Clearing the reciprocal's denominator first keeps every product free of greatest common divisors.
        E reciprocal = integral(f.ring().constant(field.inverse(f.leadingCoefficient())), numbers)
                .leadingCoefficient();
        Polynomial<E> integral = integral(integral(f, numbers).scale(reciprocal), numbers);
        return integral.scale(field.of(Rational.of(BigInteger.ONE, numbers.content(integral.coefficients()))));
    }

    private static <E> Polynomial<E> integral(Polynomial<E> f, Numbers<E> numbers) {
        return f.scale(numbers.field().of(numbers.commonDenominator(f.coefficients())));
    }
}
