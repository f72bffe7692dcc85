package dev.noether.algebra.polynomial;

import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Words;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the one output notation: expanded, terms descending, explicit {@code *} and {@code ^}. */
final class PolynomialPrinter<E> {
    private static final int USUAL_TERM_LENGTH = 36;
    private static final int MOST_TERMS_RESERVED = 1 << 20;

    private static final Pattern NUMBER = Pattern.compile("[-/\\d]+");

    private final Field<E> field;

    /** Whether coefficients may hold names, which parentheses then set apart from the variables. */
    private final boolean named;

    private final @Nullable Words<E> words;
    private final @Nullable Function<E, Rational> fractions;
    private final List<String> variables;
    private final TextBuffer text;
    private final Map<BigInteger, byte[]> denominators = new HashMap<>();

    /** A monomial as written in some variables. The polynomials of a basis share their monomials, and so this. */
    static final class Spelling {
        private final List<String> variables;
        private final byte[] bytes;

        private Spelling(List<String> variables, byte[] bytes) {
            this.variables = variables;
            this.bytes = bytes;
        }
    }

    private PolynomialPrinter(PolynomialRing<E> ring, int terms) {
        field = ring.field();
        named = !field.symbols().isEmpty();
        words = Words.of(field).orElse(null);
        fractions = Numbers.asFractions(field).orElse(null);
        variables = ring.variables();
        text = new TextBuffer(USUAL_TERM_LENGTH * Math.min(terms, MOST_TERMS_RESERVED));
    }

    static <E> String print(Polynomial<E> f) {
        if (f.isZero()) {
            return "0";
        }
        PolynomialPrinter<E> printer = new PolynomialPrinter<>(f.ring(), f.size());
        for (int i = 0; i < f.size(); i++) {
            printer.appendTerm(f.coefficient(i), f.monomial(i));
        }
        return printer.text.toString();
    }

    private void appendTerm(E coefficient, Monomial monomial) {
        boolean written;
        if (words != null) {
            written = appendInteger(Residues.centred(words.residue(coefficient), words.prime()));
        } else if (fractions != null) {
            written = appendFraction(fractions.apply(coefficient));
        } else {
            written = appendFormatted(field.format(coefficient));
        }
        if (!monomial.isOne()) {
            if (written) {
                text.append('*');
            }
            appendMonomial(monomial);
        } else if (!written) {
            text.append('1');
        }
    }

    private void appendSign(boolean negative) {
        if (text.length() > 0) {
            text.append(' ');
            text.append(negative ? '-' : '+');
            text.append(' ');
        } else if (negative) {
            text.append('-');
        }
    }

    /** Writes the sign, and the size unless that is 1; says whether it wrote the size, as the next two do. */
    private boolean appendInteger(int value) {
        appendSign(value < 0);
        if (Math.abs(value) == 1) {
            return false;
        }
        text.appendDecimal(Math.abs(value));
        return true;
    }

    private boolean appendFraction(Rational value) {
        if (value.isInteger() && value.numerator().bitLength() < Integer.SIZE - 1) {
            return appendInteger(value.numerator().intValue());
        }
        appendSign(value.signum() < 0);
        text.appendDecimal(value.numerator().abs());
        byte[] known = denominators.get(value.denominator());
        if (known != null) {
            text.append(known);
        } else if (!value.isInteger()) {
            int start = text.length();
            text.append('/');
            text.appendDecimal(value.denominator());
            denominators.put(value.denominator(), text.bytesFrom(start));
        }
        return true;
    }

    private boolean appendFormatted(String coefficient) {
        boolean enclosed = coefficient.indexOf(' ') >= 0
                || (named && !NUMBER.matcher(coefficient).matches());
        boolean negative = !enclosed && coefficient.charAt(0) == '-';
        appendSign(negative);
        String size = negative ? coefficient.substring(1) : coefficient;
        if (size.equals("1")) {
            return false;
        }
        text.append(enclosed ? "(" + size + ")" : size);
        return true;
    }

    private void appendMonomial(Monomial monomial) {
        Spelling known = monomial.spelling;
        if (known != null && Objects.equals(known.variables, variables)) {
            text.append(known.bytes);
            return;
        }
        int start = text.length();
        for (int v = 0; v < variables.size(); v++) {
            int exponent = monomial.exponent(v);
            if (exponent > 0) {
                if (text.length() > start) {
                    text.append('*');
                }
                text.append(variables.get(v));
                if (exponent > 1) {
                    text.append('^');
                    text.appendDecimal(exponent);
                }
            }
        }
        monomial.spelling = new Spelling(variables, text.bytesFrom(start));
    }
}
