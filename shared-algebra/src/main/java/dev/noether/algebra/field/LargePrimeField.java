package dev.noether.algebra.field;

import java.math.BigInteger;

/** GF(p) for a prime of 2^31 or more; see {@link Field#modulo}. */
public final class LargePrimeField extends PrimeField<BigInteger> {
    LargePrimeField(BigInteger prime) {
        super(prime);
    }

    @Override
    public BigInteger lift(BigInteger a) {
        return a;
    }

    @Override
    public BigInteger zero() {
        return BigInteger.ZERO;
    }

    @Override
    public BigInteger one() {
        return BigInteger.ONE;
    }

    @Override
    public BigInteger of(BigInteger integer) {
        return integer.signum() >= 0 && integer.compareTo(characteristic()) < 0
                ? integer
                : integer.mod(characteristic());
    }

    @Override
    public BigInteger add(BigInteger a, BigInteger b) {
        BigInteger sum = a.add(b);
        return sum.compareTo(characteristic()) < 0 ? sum : sum.subtract(characteristic());
    }

    @Override
    public BigInteger negate(BigInteger a) {
        return isZero(a) ? a : characteristic().subtract(a);
    }

    @Override
    public BigInteger multiply(BigInteger a, BigInteger b) {
        return of(a.multiply(b));
    }

    @Override
    public BigInteger inverse(BigInteger a) {
        return a.modInverse(characteristic());
    }

    @Override
    public boolean isZero(BigInteger a) {
        return a.signum() == 0;
    }

    @Override
    public String format(BigInteger a) {
        BigInteger nearest = a.shiftLeft(1).compareTo(characteristic()) > 0 ? a.subtract(characteristic()) : a;
        return nearest.bitLength() < Long.SIZE ? Long.toString(nearest.longValue()) : nearest.toString();
    }
}
