package dev.noether.algebra.notation.internal;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.field.Extent;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.PowerBasis;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.List;

/** Tells from its operands what arithmetic will cost the {@link Budget}, and holds its results to the {@link InputLimits}. */
public final class Costs {
    /** Machine words of coefficient, or variables, that cost as much as a small term's own overhead. */
    private static final double WORDS_PER_TERM = 32;

    private static final double WORD_PRODUCTS_PER_UNIT = 200;

    /** The JDK's gcd is quadratic. With that of the sum that follows, it is slower than a product by about this much. */
    private static final double GCD_SLOWDOWN = 100;

    /** A product of two terms in parameters, and the least that a gcd of two polynomials costs. */
    private static final double PARAMETER_SLOWDOWN = 4;

    private static final double POLYNOMIAL_GCD = 400;

    /** A product of residues is followed by a division. */
    private static final double RESIDUE_SLOWDOWN = 4;

    /** An element with a generator or parameters is a list of boxed numbers. */
    private static final double SYMBOLIC_OVERHEAD = 6;

    private static final double BIT_PAIRS_PER_INVERSE_UNIT = 2_500;

    private static final Extent SMALLEST = new Extent(1, 0, 0, 0, 0);

    private static final double DIGITS_PER_BIT = Math.log10(2);

    /** The characters around a number in print, on average. */
    private static final int PUNCTUATION = 5;

    private static final int BYTES_PER_TERM = 200;

    /** A text is copied as it grows, and again into the request. */
    static final int BYTES_PER_CHARACTER = 4;

    private final boolean limited;
    private double terms;
    private double characters;

    Costs(boolean limited) {
        this.limited = limited;
    }

    /** The work of a product and a sum in a matrix of this size, whose entries grow from these as it is eliminated. */
    public static <E> double ofMatrixStep(Field<E> field, List<E> entries, int size) {
        if (field.powerBasis().isEmpty()) {
            // Rational functions grow past any estimate.
            return Double.POSITIVE_INFINITY;
        }
        Extent given = largest(field, entries);
        int growth = field.isFinite() ? 1 : size;
        int bits = growth * (given.numeratorBits() + given.denominatorBits());
        int terms = (int) Math.min(degree(field), Math.pow(given.terms() + 1, size));
        Extent grown = new Extent(terms, bits, field.isFinite() ? 0 : bits, 0, 0);
        return productWork(field, grown, grown) + inverseWork(field, grown) / ((double) size * size);
    }

    private static <E> Extent largest(Field<E> field, List<E> numbers) {
        Extent largest = SMALLEST;
        for (E number : numbers) {
            largest = largest.max(field.extent(number));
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

    <E> void chargeProduct(Polynomial<E> f, Polynomial<E> g) {
        chargeProducts(f.ring().field(), f.coefficients(), g.coefficients());
        Budget.spend(ofMonomial(f.ring()) * f.size() * g.size());
    }

    /** Of each number in one list with each in the other. */
    <E> void chargeProducts(Field<E> field, List<E> some, List<E> others) {
        Budget.spend(productCost(field, largest(field, some), largest(field, others)) * some.size() * others.size());
    }

    <E> void chargeProduct(Field<E> field, E a, E b) {
        Budget.spend(productCost(field, field.extent(a), field.extent(b)));
    }

    private double productCost(Field<?> field, Extent a, Extent b) {
        requireHoldable(product(a, b));
        return productWork(field, a, b);
    }

    private static Extent product(Extent a, Extent b) {
        Extent both = a.max(b);
        return new Extent(
                both.terms(),
                a.numeratorBits() + b.numeratorBits(),
                a.denominatorBits() + b.denominatorBits(),
                both.denominatorTerms(),
                both.degree());
    }

    private static double productWork(Field<?> field, Extent a, Extent b) {
        Extent product = product(a, b);
        double pairs = (double) (a.terms() + a.denominatorTerms()) * (b.terms() + b.denominatorTerms());
        double reduction = degree(field) * Math.min(pairs, degree(field)) / 8;
        double overhead = product.degree() > 0 ? PARAMETER_SLOWDOWN : 1;
        // An extension multiplies its coordinates as separate fractions.
        double fractions =
                degree(field) > 1 && !field.symbols().isEmpty() ? Math.max(1, Math.min(a.terms(), b.terms())) : 1;
        double wordProducts = words(a) * words(b) * (field.isFinite() ? RESIDUE_SLOWDOWN : 1);
        return overhead * Math.max(1, pairs / 2 + reduction) * (1 + wordProducts / WORD_PRODUCTS_PER_UNIT)
                + fractions * cancelling(field, product)
                + (field.symbols().isEmpty() ? 0 : SYMBOLIC_OVERHEAD);
    }

    /** The sum, charged for before it is taken where it needs a gcd of polynomials, and otherwise by its size. */
    <E> E add(Field<E> field, E a, E b) {
        if (field.powerBasis().isEmpty()) {
            chargeFractionSum(field, field.extent(a), field.extent(b));
        }
        E sum = field.add(a, b);
        Extent size = field.extent(sum);
        requireHoldable(size);
        Budget.spend(size.terms() * words(size) / WORDS_PER_TERM + cancelling(field, size));
        return sum;
    }

    private void chargeFractionSum(Field<?> field, Extent a, Extent b) {
        Budget.spend(
                a.denominatorTerms() + b.denominatorTerms() > 0
                        ? 2 * productCost(field, a, b)
                        : (a.terms() + b.terms()) / PARAMETER_SLOWDOWN);
    }

    <E> void chargeInverse(Field<E> field, E a) {
        Budget.spend(inverseWork(field, field.extent(a)));
    }

    private static double inverseWork(Field<?> field, Extent size) {
        double degree = degree(field);
        double bits = field.size().map(BigInteger::bitLength).orElse(0) / degree;
        double modular = degree * bits * bits / BIT_PAIRS_PER_INVERSE_UNIT;
        return size.terms() > 1 && degree > 1
                ? modular
                        + 4 * SYMBOLIC_OVERHEAD * degree
                        + degree * degree * (degree + size.terms()) * (1 + degree * words(size) * words(size) / 64) / 4
                : modular;
    }

    /** The work of making one monomial. */
    static double ofMonomial(PolynomialRing<?> ring) {
        return ring.variableCount() / WORDS_PER_TERM;
    }

    /** The work of converting a number of this many digits from or to decimal. */
    static double ofNumeral(double digits) {
        return digits * (1 + Math.sqrt(digits)) / 400;
    }

    private static double degree(Field<?> field) {
        return field.powerBasis().map(PowerBasis::degree).orElse(1);
    }

    private void requireHoldable(Extent size) {
        if (limited && Math.max(size.numeratorBits(), size.denominatorBits()) > InputLimits.BITS) {
            throw AlgebraException.tooLarge("A number grows past " + InputLimits.DIGITS + " digits.");
        }
    }

    /** Long names make a polynomial far larger in print than in memory. */
    <E> void chargePrinting(Polynomial<E> f) {
        if (!limited) {
            return;
        }
        int symbols = String.join("^1*", f.ring().field().symbols().keySet()).length();
        double before = characters;
        for (int i = 0; i < f.size(); i++) {
            Extent size = f.ring().field().extent(f.coefficient(i));
            int numbers = size.terms() + size.denominatorTerms();
            double digits = (size.numeratorBits() + size.denominatorBits()) * DIGITS_PER_BIT;
            Budget.spend(numbers * (1 + ofNumeral(digits)) + ofMonomial(f.ring()));
            characters += numbers * (digits + PUNCTUATION + symbols);
            for (int v = 0; v < f.ring().variableCount(); v++) {
                int exponent = f.monomial(i).exponent(v);
                characters += exponent == 0 ? 0 : f.ring().variables().get(v).length() + 2 + Math.log10(exponent);
            }
        }
        if (characters > InputLimits.CHARACTERS) {
            throw AlgebraException.tooLarge(
                    "Multiplied out, the input passes the limit of " + InputLimits.CHARACTERS + " characters.");
        }
        Budget.hold(BYTES_PER_CHARACTER * (characters - before));
    }

    /** What one term like those of f takes to hold, in small terms. */
    static <E> double weight(Polynomial<E> f) {
        Extent size = largest(f.ring().field(), f.coefficients());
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
        if (limited && terms + smallTerms > InputLimits.TERMS) {
            throw AlgebraException.tooLarge("Multiplied out, the input passes the limit of " + InputLimits.TERMS
                    + " terms (fewer with very many variables, or long names or numbers).");
        }
        Budget.requireRoom(smallTerms * BYTES_PER_TERM);
    }

    /** Takes room for small terms, or gives it back where the count is negative. */
    void hold(double smallTerms) {
        requireRoom(smallTerms);
        terms += smallTerms;
        Budget.hold(smallTerms * BYTES_PER_TERM);
    }
}
