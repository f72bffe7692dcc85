package dev.noether.internal.jobs.input;

import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.notation.internal.Budget;
import java.math.BigInteger;
import java.util.Optional;

/** The size of a finite field. */
public record PrimePower(int prime, int exponent) {
    public static Optional<PrimePower> of(int size) {
        Budget.spend(Math.sqrt(Math.max(size, 0)) / 16);
        int[] primes = size < 2 ? new int[0] : Primes.divisors(size);
        if (primes.length != 1) {
            return Optional.empty();
        }
        int exponent = 0;
        for (int rest = size; rest > 1; rest /= primes[0]) {
            exponent++;
        }
        return Optional.of(new PrimePower(primes[0], exponent));
    }

    /** Whether the number is a prime's square or higher power, of at most 31 bits. */
    public static boolean isProper(BigInteger size) {
        return size.bitLength() < Integer.SIZE
                && of(size.intValue()).filter(power -> power.exponent > 1).isPresent();
    }

    public int size() {
        return BigInteger.valueOf(prime).pow(exponent).intValueExact();
    }
}
