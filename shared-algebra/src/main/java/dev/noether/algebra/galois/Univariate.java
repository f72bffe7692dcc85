package dev.noether.algebra.galois;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.factoring.Factoriser;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.internal.DenseCoefficients;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The polynomials that Galois theory takes, as coefficients from the constant term up. Others are refused. */
final class Univariate {
    static final int MAX_DEGREE = 1000;

    private Univariate() {}

    /** Returns its index. */
    private static int requireOneVariable(Polynomial<?> f) {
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

    static <E> List<E> dense(Polynomial<E> f) {
        requireOneVariable(f);
        if (f.degree() > MAX_DEGREE) {
            throw AlgebraException.tooLarge(
                    "The polynomial has degree " + f.degree() + "; the limit is " + MAX_DEGREE + ".");
        }
        return DenseCoefficients.of(f);
    }

    /** The multiple with coprime integer coefficients and a positive leading one. */
    static BigInteger[] coefficients(Polynomial<Rational> f) {
        return integers(f, Numbers.QQ);
    }

    /** The same, over a field of degree 1. */
    static <E> BigInteger[] integers(Polynomial<E> f, Numbers<E> numbers) {
        List<Rational> fractions =
                dense(f).stream().map(c -> numbers.coordinates(c).first()).toList();
        return IntegerPolynomials.primitive(
                Coordinates.of(fractions).numerators().toArray(BigInteger[]::new));
    }

    static FrobeniusSample irreducible(Polynomial<Rational> f, Progress progress) {
        List<Factoriser.Factor> factors = Factoriser.factor(coefficients(f), progress);
        if (factors.size() > 1 || factors.get(0).multiplicity() > 1) {
            Polynomial<Rational> factor = like(
                    f,
                    Arrays.stream(factors.get(0).sample().polynomial())
                            .map(Rational::of)
                            .toList());
            throw AlgebraException.invalid(
                    "The polynomial is reducible. Ask about one of its factors, such as " + factor + ".");
        }
        return factors.get(0).sample();
    }

    /** In the ring and the variable of the model. */
    static <E> Polynomial<E> like(Polynomial<E> model, List<E> coefficients) {
        return DenseCoefficients.polynomial(model.ring(), requireOneVariable(model), coefficients);
    }
}
