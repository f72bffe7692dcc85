package dev.noether.algebra.field;

import dev.noether.algebra.AlgebraException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The rational numbers. */
public enum RationalField implements Field<Rational> {
    QQ;

    @Override
    public BigInteger characteristic() {
        return BigInteger.ZERO;
    }

    @Override
    public Rational zero() {
        return Rational.ZERO;
    }

    @Override
    public Rational one() {
        return Rational.ONE;
    }

    @Override
    public Rational of(BigInteger integer) {
        return Rational.of(integer);
    }

    @Override
    public Rational of(Rational fraction) {
        return fraction;
    }

    @Override
    public boolean hasRootOfUnity(int order) {
        return order == 1 || order == 2;
    }

    @Override
    public Rational rootOfUnity(int order) {
        if (!hasRootOfUnity(order)) {
            throw AlgebraException.invalid("E(" + order + ") is not rational. Use the field QQ(E(" + order + ")).");
        }
        return Rational.of(order == 1 ? 1 : -1);
    }

    @Override
    public Rational add(Rational a, Rational b) {
        return a.add(b);
    }

    @Override
    public Rational negate(Rational a) {
        return a.negate();
    }

    @Override
    public Rational multiply(Rational a, Rational b) {
        return a.multiply(b);
    }

    @Override
    public Rational inverse(Rational a) {
        return a.inverse();
    }

    @Override
    public boolean isZero(Rational a) {
        return a.signum() == 0;
    }

    @Override
    public String format(Rational a) {
        return a.toString();
    }

    @Override
    public Optional<PowerBasis<Rational>> powerBasis() {
        return Optional.of(
                PowerBasis.ofPrimeField(this, a -> new Coordinates(List.of(a.numerator()), a.denominator())));
    }
}
