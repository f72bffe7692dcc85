package dev.noether.algebra.notation.internal;

import dev.noether.algebra.field.Cyclotomic;
import dev.noether.algebra.field.CyclotomicField;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.notation.internal.Expression.Literal;
import dev.noether.algebra.notation.internal.Expression.Power;
import dev.noether.algebra.notation.internal.Expression.Product;
import dev.noether.algebra.notation.internal.Expression.RootOfUnity;
import dev.noether.algebra.notation.internal.Expression.Sum;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.List;

/** cos(2*pi/5), sin(pi/3) and exp(2*pi*I/7), as sums of roots of unity. */
final class Angles {
    static final String PI = "pi";

    private static final PolynomialRing<Cyclotomic> RING = PolynomialRing.of(new CyclotomicField(4), PI);
    private static final Rational HALF = fraction(1, 2);

    private Angles() {}

    static Expression value(String function, Expression argument, int column) {
        Rational turns = halfTurns(function, argument, column).multiply(HALF);
        return switch (function) {
            case "exp" -> root(turns, column);
            case "cos" -> cosine(turns, column);
            default -> cosine(fraction(1, 4).subtract(turns), column);
        };
    }

    private static Rational fraction(int numerator, int denominator) {
        return Rational.of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** The r of r*pi, or for exp of r*pi*I. */
    private static Rational halfTurns(String function, Expression argument, int column) {
        Polynomial<Cyclotomic> angle = new Evaluator<>(RING).evaluate(argument);
        int part = function.equals("exp") ? 1 : 0;
        if (angle.isZero()) {
            return Rational.ZERO;
        }
        if (angle.size() > 1
                || angle.degree() != 1
                || angle.leadingCoefficient().coordinate(1 - part).signum() != 0) {
            throw PlacedFault.invalid(
                    column,
                    "Only a rational multiple of " + (part == 1 ? "pi*I" : "pi") + " is read as the argument of "
                            + function + ".");
        }
        return angle.leadingCoefficient().coordinate(part);
    }

    private static Expression root(Rational turns, int column) {
        if (turns.denominator().bitLength() >= Integer.SIZE) {
            throw PlacedFault.tooLarge(column, "This angle needs too large a field.");
        }
        int exponent = turns.numerator().mod(turns.denominator()).intValue();
        return new Power(column, new RootOfUnity(column, turns.denominator().intValue()), exponent);
    }

    /** A rational cosine is written as such, so that it lies in every field. */
    private static Expression cosine(Rational turns, int column) {
        int order = turns.denominator().bitLength() < Integer.SIZE
                ? turns.denominator().intValue()
                : 0;
        int place = List.of(2, 3, 4, 6, 1).indexOf(order);
        if (place >= 0) {
            return number(fraction(place - 2, 2), column);
        }
        Expression sum = new Sum(column, List.of(root(turns, column), root(turns.negate(), column)));
        return new Product(column, List.of(number(HALF, column), sum));
    }

    private static Expression number(Rational value, int column) {
        return new Literal(column, value, value.toString());
    }
}
