package dev.noether.algebra.galois;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialBuilder;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;

/** Converts between rational polynomials in which one variable occurs and arrays of integer coefficients. */
final class Univariate {
    static final int MAX_DEGREE = 1000;

    private Univariate() {}

    /** The index of the only variable that occurs. */
    static int variable(Polynomial<Rational> f) {
        int found = -1;
        for (Monomial monomial : f.monomials()) {
            for (int variable = 0; variable < monomial.variableCount(); variable++) {
                if (monomial.exponent(variable) > 0 && found >= 0 && found != variable) {
                    throw AlgebraException.invalid("The polynomial must be in one variable, but has "
                            + f.ring().variables().get(found) + " and "
                            + f.ring().variables().get(variable) + ".");
                }
                found = monomial.exponent(variable) > 0 ? variable : found;
            }
        }
        if (found < 0) {
            throw AlgebraException.invalid("The polynomial is constant. Give one of degree at least 1.");
        }
        return found;
    }

    /** The multiple with coprime integer coefficients and a positive leading one, from the constant term up. */
    static BigInteger[] coefficients(Polynomial<Rational> f) {
        int variable = variable(f);
        if (f.degree() > MAX_DEGREE) {
            throw AlgebraException.tooLarge(
                    "The polynomial has degree " + f.degree() + "; the limit is " + MAX_DEGREE + ".");
        }
        Rational denominator = Rational.of(Numbers.QQ.commonDenominator(f.coefficients()));
        BigInteger[] coefficients = IntegerPolynomials.zeros((int) f.degree() + 1);
        for (int term = 0; term < f.size(); term++) {
            coefficients[f.monomial(term).exponent(variable)] =
                    f.coefficient(term).multiply(denominator).numerator();
        }
        return IntegerPolynomials.primitive(coefficients);
    }

    static Polynomial<Rational> polynomial(PolynomialRing<Rational> ring, int variable, BigInteger[] coefficients) {
        PolynomialBuilder<Rational> builder = ring.builder();
        for (int i = 0; i < coefficients.length; i++) {
            builder.add(Rational.of(coefficients[i]), Monomial.ofVariable(ring.variableCount(), variable, i));
        }
        return builder.build();
    }
}
