package dev.noether.algebra.notation.internal;

import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.notation.internal.Expression.Literal;
import dev.noether.algebra.notation.internal.Expression.Name;
import dev.noether.algebra.notation.internal.Expression.RootOfUnity;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The numbers that the parser itself must know: literals, exponents and radicands. */
final class Constants {
    private static final int DIGITS_IN_A_LONG = 18;
    private static final int DIGITS_PARSED_AT_ONCE = 500;
    private static final int DIGITS_IN_A_DECIMAL = 1_000;

    /** An exponent or radicand needs little arithmetic, and there may be very many of them. */
    private static final long WORK = 1_000;

    private static final int WORK_PER_DECIMAL = 10;
    private static final int DIGIT_PAIRS_PER_UNIT = 500;

    private Constants() {}

    /** Decimals are exact: 0.1 is 1/10. */
    static Literal literal(Token token, boolean limited) {
        String text = token.text();
        if (limited && text.length() > InputLimits.DIGITS) {
            throw PlacedFault.tooLarge(token.column(), "A number has over " + InputLimits.DIGITS + " digits.");
        }
        Budget.charge(Costs.ofNumeral(text.length()), 2.0 * text.length());
        return new Literal(token.column(), isNatural(text) ? Rational.of(natural(text)) : decimal(token), text);
    }

    private static boolean isNatural(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Characters.isDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Halves long numerals, since the JDK's own conversion is quadratic. */
    private static BigInteger natural(String digits) {
        if (digits.length() <= DIGITS_IN_A_LONG) {
            return BigInteger.valueOf(Long.parseLong(digits));
        }
        if (digits.length() <= DIGITS_PARSED_AT_ONCE) {
            return new BigInteger(digits);
        }
        int half = digits.length() / 2;
        BigInteger shift = BigInteger.TEN.pow(digits.length() - half);
        return natural(digits.substring(0, half)).multiply(shift).add(natural(digits.substring(half)));
    }

    private static Rational decimal(Token token) {
        if (token.category() == Token.Category.SUPERSCRIPT && !token.text().matches("-\\d+")) {
            throw PlacedFault.invalid(token.column(), token.described() + " is not a number.");
        }
        String[] parts = token.text().split("[eE][-+]?", 2);
        if (parts[0].length() > DIGITS_IN_A_DECIMAL || (parts.length > 1 && parts[1].length() > 3)) {
            throw PlacedFault.tooLarge(token.column(), "This decimal is too long. Write it as a fraction.");
        }
        BigDecimal value = new BigDecimal(token.text());
        double digits = value.precision() + Math.abs(value.scale());
        Budget.charge(WORK_PER_DECIMAL + digits * digits / DIGIT_PAIRS_PER_UNIT, digits);
        BigInteger scale = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() > 0
                ? Rational.of(value.unscaledValue(), scale)
                : Rational.of(value.unscaledValue().multiply(scale));
    }

    static Rational rational(Expression expression, String role) {
        if (expression instanceof Literal literal) {
            return literal.value();
        }
        expression.walk(node -> {
            if (node instanceof Name || node instanceof RootOfUnity) {
                throw PlacedFault.invalid(node.column(), role + " must be a rational number.");
            }
        });
        Polynomial<Rational> value = Budget.attempt(
                        WORK, Budget.BYTES, () -> new Evaluator<>(PolynomialRing.of(RationalField.QQ))
                                .evaluate(expression))
                .orElseThrow(() -> PlacedFault.tooLarge(
                        expression.column(), role + " takes too long to work out. Write it as one number."));
        return value.isZero() ? Rational.ZERO : value.leadingCoefficient();
    }

    static int exponent(Expression expression) {
        Rational value = rational(expression, "An exponent");
        if (!value.isInteger()) {
            throw PlacedFault.invalid(
                    expression.column(), "An exponent must be an integer. Write the root of a number as sqrt(k).");
        }
        if (value.numerator().abs().bitLength() >= Integer.SIZE) {
            throw PlacedFault.tooLarge(expression.column(), "This number is past the limit of 2^31 - 1.");
        }
        return value.numerator().intValue();
    }
}
