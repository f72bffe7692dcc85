package dev.noether.algebra.internal.factoring;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Factors over a number field (Trager 1976). After a shift by a multiple of the generator that makes the norm squarefree,
 * each factor of the norm shares one irreducible factor with the polynomial.
 */
public final class NumberFieldFactors {
    private NumberFieldFactors() {}

    /** The monic irreducible factors of a monic squarefree polynomial, up to this degree. The field is larger than QQ. */
    public static <E> List<List<E>> upToDegree(int degree, Numbers<E> numbers, List<E> monic, Progress progress) {
        Field<E> field = numbers.field();
        FieldPolynomials<E> ring = new FieldPolynomials<>(field);
        for (int multiple = 0; ; multiple++) {
            E shift = numbers.basis().element(List.of(Rational.ZERO, Rational.of(multiple)));
            List<E> shifted = ring.translate(monic, shift);
            BigInteger[] norm = IntegerPolynomials.primitive(Norm.of(numbers, shifted, progress));
            if (SquarefreePart.of(norm, progress).length == norm.length) {
                return Factoriser.factor(norm, progress).stream()
                        .map(factor -> factor.sample().polynomial())
                        .filter(factor -> (factor.length - 1) / numbers.basis().degree() <= degree)
                        .map(factor -> ring.gcd(
                                shifted, Arrays.stream(factor).map(field::of).toList()))
                        .map(factor -> ring.translate(factor, field.negate(shift)))
                        .toList();
            }
        }
    }
}
