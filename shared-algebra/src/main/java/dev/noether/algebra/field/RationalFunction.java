package dev.noether.algebra.field;

import org.jspecify.annotations.Nullable;

/** An element of a {@link FunctionField}: a quotient of coprime polynomials in its parameters. */
public final class RationalFunction {
    final ParameterPolynomial numerator;

    /** Monic over GF(p); over QQ both have integer coefficients, and this one's first is positive. */
    final ParameterPolynomial denominator;

    RationalFunction(ParameterPolynomial numerator, ParameterPolynomial denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalFunction that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return "(" + numerator.terms() + ")/(" + denominator.terms() + ")";
    }
}
