package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.factoring.Discriminant;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.IntegralRoots;
import java.math.BigInteger;

/** Decides whether the Galois group lies in An. */
final class Parity {
    /** Half the elements of a group that is not even are odd, so the discriminant is seldom needed for one. */
    private static final int PRIMES = 8;

    private Parity() {}

    static Finding decide(FrobeniusSample sample, Progress progress) {
        for (int i = 0; i < Math.max(PRIMES, sample.size()); i++) {
            if (!sample.get(i).isEven()) {
                return new Finding.ForeignCycleType(sample.get(i));
            }
        }
        progress.report("computing the discriminant");
        BigInteger discriminant = Discriminant.of(sample.polynomial(), progress);
        return new Finding.Discriminant(IntegralRoots.isSquare(discriminant));
    }

    static boolean isEven(Finding finding) {
        return finding instanceof Finding.Discriminant discriminant && discriminant.square();
    }
}
