package dev.noether.algebra.field;

import dev.noether.algebra.internal.arithmetic.Lehmer;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An element of QQ(E(n)): integer coordinates in the basis 1, E(n), E(n)^2, ... over one common denominator. */
public final class Cyclotomic {
    private final BigInteger[] numerators;
    private final BigInteger denominator;

    /** Takes the array over, drops its trailing zeros and cancels against the positive denominator. */
    Cyclotomic(BigInteger[] numerators, BigInteger denominator) {
        int length = numerators.length;
        while (length > 0 && numerators[length - 1].signum() == 0) {
            length--;
        }
        BigInteger common = denominator;
        for (int i = 0; i < length && !common.equals(BigInteger.ONE); i++) {
            common = Lehmer.gcd(common, numerators[i]);
        }
        this.numerators = length == numerators.length ? numerators : Arrays.copyOf(numerators, length);
        this.denominator = denominator.divide(common);
        for (int i = 0; i < length && !common.equals(BigInteger.ONE); i++) {
            this.numerators[i] = numerators[i].divide(common);
        }
    }

    /** One more than the highest power of E(n) that occurs; 0 for zero. */
    public int length() {
        return numerators.length;
    }

    public BigInteger numerator(int power) {
        return power < numerators.length ? numerators[power] : BigInteger.ZERO;
    }

    BigInteger[] numerators() {
        return numerators;
    }

    public BigInteger denominator() {
        return denominator;
    }

    /** The coefficient of E(n)^power. */
    public Rational coordinate(int power) {
        return Rational.of(numerator(power), denominator);
    }

    public boolean isRational() {
        return numerators.length <= 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cyclotomic that
                && denominator.equals(that.denominator)
                && Arrays.equals(numerators, that.numerators);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(numerators) + denominator.hashCode();
    }

    @Override
    public String toString() {
        return Arrays.toString(numerators) + "/" + denominator;
    }
}
