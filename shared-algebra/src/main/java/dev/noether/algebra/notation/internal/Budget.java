package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.field.Extent;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.PowerBasis;
import dev.noether.algebra.polynomial.Polynomial;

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

    /** A product of two terms in parameters, and the least that a gcd of two polynomials costs. */
    private static final double PARAMETER_SLOWDOWN = 4;

    private static final double POLYNOMIAL_GCD = 400;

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

    private static <E> Extent largest(Polynomial<E> f) {
        Extent largest = new Extent(1, 0, 0, 0, 0);
        for (int i = 0; i < f.size(); i++) {
            largest = largest.max(f.ring().field().extent(f.coefficient(i)));
        }
        return largest;
    }

    private static double words(Extent size) {
        return 1 + (size.numeratorBits() + size.denominatorBits()) / (double) Long.SIZE;
    }

    /** The work of bringing a coefficient of this size to lowest terms. */
    private static double cancelling(Field<?> field, Extent size) {
        if (size.denominatorTerms() > 0) {
            double dense = (size.degree() + 1.0)
                    * (size.degree() + 1.0)
                    * field.symbols().size();
            return POLYNOMIAL_GCD + dense * (size.terms() + size.denominatorTerms()) * words(size) * words(size);
        }
        return size.denominatorBits() == 0
                ? 0
                : size.terms()
                        * words(size)
                        * (1 + size.denominatorBits() / (double) Long.SIZE)
                        * GCD_SLOWDOWN
                        / WORD_PRODUCTS_PER_UNIT;
    }

    void chargeProduct(Polynomial<?> f, Polynomial<?> g) {
        double perTerm = productCost(f.ring().field(), largest(f), largest(g));
        spend((perTerm + f.ring().variableCount() / WORDS_PER_TERM) * f.size() * g.size());
    }

    <E> void chargeProduct(Field<E> field, E a, E b) {
        spend(productCost(field, field.extent(a), field.extent(b)));
    }

    private double productCost(Field<?> field, Extent a, Extent b) {
        Extent both = a.max(b);
        Extent product = new Extent(
                both.terms(),
                a.numeratorBits() + b.numeratorBits(),
                a.denominatorBits() + b.denominatorBits(),
                both.denominatorTerms(),
                both.degree());
        requireHoldable(product);
        double pairs = (double) (a.terms() + a.denominatorTerms()) * (b.terms() + b.denominatorTerms());
        double reduction = degree(field) * Math.min(pairs, degree(field)) / 8;
        double overhead = both.degree() > 0 ? PARAMETER_SLOWDOWN : 1;
        // An extension multiplies its coordinates as separate fractions.
        double fractions =
                degree(field) > 1 && !field.symbols().isEmpty() ? Math.max(1, Math.min(a.terms(), b.terms())) : 1;
        return overhead * Math.max(1, pairs / 2 + reduction) * (1 + words(a) * words(b) / WORD_PRODUCTS_PER_UNIT)
                + fractions * cancelling(field, product);
    }

    /** The sum, charged for before it is taken where it needs a gcd of polynomials, and otherwise by its size. */
    <E> E add(Field<E> field, E a, E b) {
        if (field.powerBasis().isEmpty()) {
            chargeFractionSum(field, field.extent(a), field.extent(b));
        }
        E sum = field.add(a, b);
        Extent size = field.extent(sum);
        requireHoldable(size);
        spend(size.terms() * words(size) / WORDS_PER_TERM + cancelling(field, size));
        return sum;
    }

    private void chargeFractionSum(Field<?> field, Extent a, Extent b) {
        spend(
                a.denominatorTerms() + b.denominatorTerms() > 0
                        ? 2 * productCost(field, a, b)
                        : (a.terms() + b.terms()) / PARAMETER_SLOWDOWN);
    }

    <E> void chargeInverse(Field<E> field, E a) {
        Extent size = field.extent(a);
        if (size.terms() > 1 && degree(field) > 1) {
            double degree = degree(field);
            spend(degree * degree * (degree + size.terms()) * (1 + degree * words(size) * words(size) / 64) / 4);
        }
    }

    private static double degree(Field<?> field) {
        return field.powerBasis().map(PowerBasis::degree).orElse(1);
    }

    private void requireHoldable(Extent size) {
        if (Double.isFinite(work) && Math.max(size.numeratorBits(), size.denominatorBits()) > InputLimits.BITS) {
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
        int symbols = String.join("^1*", f.ring().field().symbols().keySet()).length();
        for (int i = 0; i < f.size() && Double.isFinite(work); i++) {
            Extent size = f.ring().field().extent(f.coefficient(i));
            characters += (size.terms() + size.denominatorTerms())
                    * ((size.numeratorBits() + size.denominatorBits()) * DIGITS_PER_BIT + PUNCTUATION + symbols);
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
        Extent size = largest(f);
        double words = f.ring().variableCount() / 2.0
                + size.terms() * (words(size) + 8)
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
