package dev.noether.algebra.field;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * GF(p). Elements are the residues from 0 to p - 1.
 *
 * @param <E> the type of the residues
 */
public abstract sealed class PrimeField<E> implements Field<E> permits SmallPrimeField, LargePrimeField {
    private final BigInteger characteristic;

    PrimeField(BigInteger characteristic) {
        if (!Primes.isPrime(characteristic)) {
            throw AlgebraException.invalid(
                    characteristic + " is not a prime. A finite field is GF(q) for a prime or a power of one.");
        }
        this.characteristic = characteristic;
    }

    /** The residue as an integer from 0 to p - 1. */
    public abstract BigInteger lift(E a);

    @Override
    public final BigInteger characteristic() {
        return characteristic;
    }

    @Override
    public final String name() {
        return "GF(" + characteristic + ")";
    }

    @Override
    public final E of(Rational fraction) {
        if (fraction.isInteger()) {
            return of(fraction.numerator());
        }
        E denominator = of(fraction.denominator());
        if (isZero(denominator)) {
            throw AlgebraException.invalid("A denominator is zero in " + name() + ". Use another prime.");
        }
        return divide(of(fraction.numerator()), denominator);
    }

    @Override
    public final boolean hasRootOfUnity(int order) {
        return RootsOfUnity.exists(this, order);
    }

    /** Made from the least non-residue for each prime that divides the order. */
    @Override
    public final E rootOfUnity(int order) {
        if (!hasRootOfUnity(order)) {
            throw AlgebraException.invalid(name() + " has no root of unity of order " + order + ". Use a prime p where "
                    + order + " divides p - 1.");
        }
        return RootsOfUnity.primitive(this, order, k -> of(k + 2L), (a, e) -> of(lift(a).modPow(e, characteristic)));
    }

    @Override
    public final Optional<BigInteger> size() {
        return Optional.of(characteristic);
    }

    @Override
    public final E random(Random source) {
        return of(new BigInteger(characteristic.bitLength() + Byte.SIZE, source));
    }

    @Override
    public final Optional<PowerBasis<E>> powerBasis() {
        return Optional.of(PowerBasis.ofPrimeField(this, a -> new Coordinates(List.of(lift(a)), BigInteger.ONE)));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof PrimeField<?> that && characteristic.equals(that.characteristic);
    }

    @Override
    public final int hashCode() {
        return characteristic.hashCode();
    }

    @Override
    public final String toString() {
        return name();
    }
}
