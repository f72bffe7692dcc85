package dev.noether.algebra.field;

import dev.noether.algebra.internal.arithmetic.Residues;
import java.math.BigInteger;

/** GF(p) for a prime below 2^31. */
public final class SmallPrimeField extends PrimeField<Integer> {
    private final int prime;

    public SmallPrimeField(int prime) {
        super(BigInteger.valueOf(prime));
        this.prime = prime;
    }

    public int prime() {
        return prime;
    }

    @Override
    public BigInteger lift(Integer a) {
        return BigInteger.valueOf(a);
    }

    @Override
    public Integer zero() {
        return 0;
    }

    @Override
    public Integer one() {
        return 1;
    }

    @Override
    public Integer of(BigInteger integer) {
        return Residues.of(integer, prime);
    }

    @Override
    public Integer of(long integer) {
        return Math.floorMod(integer, prime);
    }

    @Override
    public Integer add(Integer a, Integer b) {
        return Residues.add(a, b, prime);
    }

    @Override
    public Integer negate(Integer a) {
        return Residues.subtract(0, a, prime);
    }

    @Override
    public Integer multiply(Integer a, Integer b) {
        return Residues.multiply(a, b, prime);
    }

    @Override
    public Integer inverse(Integer a) {
        return Residues.inverse(a, prime);
    }

    @Override
    public boolean isZero(Integer a) {
        return a == 0;
    }

    @Override
    public String format(Integer a) {
        return Integer.toString(Residues.centred(a, prime));
    }
}
