package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.PowerBasis;
import dev.noether.algebra.polynomial.Polynomial;
import java.math.BigInteger;

/**
 * Keeps the expansion of one request within about a second and a small heap. It counts operations, not time, so an
 * input is accepted or refused alike on every machine. The unit is one product of two small terms.
 */
final class Budget {
    /** Machine words of coefficient, or variables, that cost as much as a small term's own overhead. */
    private static final double WORDS_PER_TERM = 32;

    private static final double WORD_PRODUCTS_PER_UNIT = 200;

    /** The JDK's gcd is quadratic, and slower than its multiplication by about this much. */
    private static final double GCD_SLOWDOWN = 60;

    private static final double DIGITS_PER_BIT = Math.log10(2);

    /** The characters around a number in print, on average. */
    private static final int PUNCTUATION = 5;

    private double work;
    private double terms;
    private double characters;

    Budget(long work) {
        this((double) work, InputLimits.TERMS);
    }

    private Budget(double work, double terms) {
        this.work = work;
        this.terms = terms;
    }

    static Budget unlimited() {
        return new Budget(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The size of a coefficient. */
    private record Size(int coordinates, int numeratorBits, int denominatorBits) {
        static <E> Size of(Field<E> field, E c) {
            Coordinates x = field.powerBasis().orElseThrow().coordinates(c);
            int bits = 0;
            int coordinates = 0;
            for (BigInteger numerator : x.numerators()) {
                bits = Math.max(bits, numerator.bitLength());
                coordinates += Math.abs(numerator.signum());
            }
            return new Size(coordinates, bits, x.denominator().bitLength() - 1);
        }

        static <E> Size largest(Polynomial<E> f) {
            Size largest = new Size(1, 0, 0);
            for (int i = 0; i < f.size(); i++) {
                Size size = of(f.ring().field(), f.coefficient(i));
                largest = new Size(
                        Math.max(largest.coordinates, size.coordinates),
                        Math.max(largest.numeratorBits, size.numeratorBits),
                        Math.max(largest.denominatorBits, size.denominatorBits));
            }
            return largest;
        }

        double words() {
            return 1 + (numeratorBits + denominatorBits) / (double) Long.SIZE;
        }

        /** The work of bringing a number of this size to lowest terms. */
        double cancelling() {
            return denominatorBits == 0
                    ? 0
                    : coordinates
                            * words()
                            * (1 + denominatorBits / (double) Long.SIZE)
                            * GCD_SLOWDOWN
                            / WORD_PRODUCTS_PER_UNIT;
        }
    }

    void chargeProduct(Polynomial<?> f, Polynomial<?> g) {
        double perTerm = productCost(f.ring().field(), Size.largest(f), Size.largest(g));
        spend((perTerm + f.ring().variableCount() / WORDS_PER_TERM) * f.size() * g.size());
    }

    <E> void chargeProduct(Field<E> field, E a, E b) {
        spend(productCost(field, Size.of(field, a), Size.of(field, b)));
    }

    private double productCost(Field<?> field, Size a, Size b) {
        Size product = new Size(
                Math.max(a.coordinates, b.coordinates),
                a.numeratorBits + b.numeratorBits,
                a.denominatorBits + b.denominatorBits);
        requireHoldable(product);
        double pairs = (double) a.coordinates * b.coordinates;
        double reduction = degree(field) * Math.min(pairs, degree(field)) / 8;
        return Math.max(1, pairs / 2 + reduction) * (1 + a.words() * b.words() / WORD_PRODUCTS_PER_UNIT)
                + product.cancelling();
    }

    /** Charges for a sum that has just given this coefficient. */
    <E> void chargeSum(Field<E> field, E sum) {
        Size size = Size.of(field, sum);
        requireHoldable(size);
        spend(size.coordinates * size.words() / WORDS_PER_TERM + size.cancelling());
    }

    <E> void chargeInverse(Field<E> field, E a) {
        Size size = Size.of(field, a);
        if (size.coordinates > 1) {
            double degree = degree(field);
            spend(degree * degree * (degree + size.coordinates) * (1 + degree * size.words() * size.words() / 64) / 4);
        }
    }

    private static double degree(Field<?> field) {
        return field.powerBasis().map(PowerBasis::degree).orElse(1);
    }

    private void requireHoldable(Size size) {
        if (Double.isFinite(work) && Math.max(size.numeratorBits, size.denominatorBits) > InputLimits.BITS) {
            throw AlgebraException.tooLarge("A number grows past " + InputLimits.DIGITS + " digits.");
        }
    }

    void spend(double units) {
        work -= units;
        if (work < 0) {
            throw AlgebraException.tooLarge(
                    "Multiplying this out takes too long. Use smaller powers, numbers or roots of unity.");
        }
    }

    /** Long names make a polynomial far larger in print than in memory. */
    <E> void chargePrinting(Polynomial<E> f) {
        for (int i = 0; i < f.size() && Double.isFinite(work); i++) {
            Size size = Size.of(f.ring().field(), f.coefficient(i));
            characters +=
                    size.coordinates * ((size.numeratorBits + size.denominatorBits) * DIGITS_PER_BIT + PUNCTUATION);
            for (int v = 0; v < f.ring().variableCount(); v++) {
                int exponent = f.monomial(i).exponent(v);
                characters += exponent == 0 ? 0 : f.ring().variables().get(v).length() + 2 + Math.log10(exponent);
            }
        }
        if (characters > InputLimits.CHARACTERS) {
            throw AlgebraException.tooLarge(
                    "Multiplied out, the input passes the limit of " + InputLimits.CHARACTERS + " characters.");
        }
    }

    /** What one term like those of f takes to hold, in small terms. */
    static double weight(Polynomial<?> f) {
        Size size = Size.largest(f);
        double words = f.ring().variableCount() / 2.0
                + size.coordinates * (size.words() + 8)
                + degree(f.ring().field()) / 2;
        double letters = 0;
        for (int v = 0; v < f.ring().variableCount() && !f.isZero(); v++) {
            letters += f.leadingMonomial().exponent(v) == 0
                    ? 0
                    : f.ring().variables().get(v).length();
        }
        return Math.max(1, Math.max(words / WORDS_PER_TERM, letters * InputLimits.TERMS / InputLimits.CHARACTERS));
    }

    /** Checks that this many small terms fit beside those that are held. */
    void requireRoom(double smallTerms) {
        if (smallTerms > terms) {
            throw AlgebraException.tooLarge("Multiplied out, the input passes the limit of " + InputLimits.TERMS
                    + " terms (fewer with very many variables, or long names or numbers).");
        }
    }

    /** Takes room for small terms, or gives it back where the count is negative. */
    void hold(double smallTerms) {
        requireRoom(smallTerms);
        terms -= smallTerms;
    }
}
