package dev.noether.algebra.field;

import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.noether.algebra.AlgebraException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A polynomial in the parameters over the integers or GF(p). It wraps one of the Rings library (Poslavsky 2019), which is
 * there for its gcd, and keeps that one from being changed.
 */
record ParameterPolynomial(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> terms) {
    /** Rings takes a gcd through dense polynomials in one parameter, and does not check its exponents for overflow. */
    static final int MAX_DEGREE = 100_000;

    static ParameterPolynomial zero(BigInteger characteristic, int parameters) {
        Ring<cc.redberry.rings.bigint.BigInteger> numbers =
                characteristic.signum() == 0 ? Rings.Z : Rings.Zp(converted(characteristic));
        return new ParameterPolynomial(MultivariatePolynomial.zero(parameters, numbers, MonomialOrder.GREVLEX));
    }

    private static cc.redberry.rings.bigint.BigInteger converted(BigInteger value) {
        return new cc.redberry.rings.bigint.BigInteger(value.toByteArray());
    }

    /** A constant of the same ring. */
    ParameterPolynomial constant(BigInteger value) {
        return new ParameterPolynomial(terms.createConstant(terms.ring.valueOf(converted(value))));
    }

    /** A parameter of the same ring. */
    ParameterPolynomial parameter(int index) {
        return new ParameterPolynomial(terms.createMonomial(index, 1));
    }

    boolean isZero() {
        return terms.isZero();
    }

    boolean isOne() {
        return terms.isOne();
    }

    ParameterPolynomial add(ParameterPolynomial other) {
        return new ParameterPolynomial(terms.clone().add(other.terms));
    }

    ParameterPolynomial negate() {
        return new ParameterPolynomial(terms.clone().negate());
    }

    ParameterPolynomial multiply(ParameterPolynomial other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        if (terms.degree() + other.terms.degree() > MAX_DEGREE) {
            throw AlgebraException.tooLarge("A coefficient passes degree " + MAX_DEGREE + " in the parameters.");
        }
        return new ParameterPolynomial(terms.clone().multiply(other.terms));
    }

    /** Up to a unit, for polynomials that are not zero. */
    ParameterPolynomial gcd(ParameterPolynomial other) {
        if (isOne() || other.isOne() || equals(other)) {
            return other.isOne() ? other : this;
        }
        return new ParameterPolynomial(MultivariateGCD.PolynomialGCD(terms.clone(), other.terms.clone()));
    }

    /** The quotient by a divisor. */
    ParameterPolynomial divide(ParameterPolynomial divisor) {
        return divisor.isOne()
                ? this
                : new ParameterPolynomial(MultivariateDivision.divideExact(terms.clone(), divisor.terms));
    }

    /** The unit to divide by for a leading coefficient that is 1 over GF(p), and positive over the integers. */
    ParameterPolynomial unit() {
        return terms.isOverField()
                ? new ParameterPolynomial(terms.lcAsPoly())
                : constant(BigInteger.valueOf(terms.signumOfLC()));
    }

    int bits() {
        int bits = 0;
        for (Monomial<cc.redberry.rings.bigint.BigInteger> term : terms) {
            bits = Math.max(bits, term.coefficient.bitLength());
        }
        return bits;
    }

    /** Descending in grevlex. */
    String format(List<String> names, Function<BigInteger, String> number) {
        TermSum sum = new TermSum();
        Iterable<Monomial<cc.redberry.rings.bigint.BigInteger>> descending = terms::descendingIterator;
        for (Monomial<cc.redberry.rings.bigint.BigInteger> term : descending) {
            String product = IntStream.range(0, names.size())
                    .filter(v -> term.exponents[v] > 0)
                    .mapToObj(v -> TermSum.power(names.get(v), term.exponents[v]))
                    .collect(Collectors.joining("*"));
            sum.add(number.apply(new BigInteger(term.coefficient.toByteArray())), product);
        }
        return sum.toString();
    }
}
