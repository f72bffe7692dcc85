package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.factoring.Discriminant;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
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
        return new Finding.Discriminant(
                discriminant.signum() > 0 && floorRoot(discriminant).pow(2).equals(discriminant));
    }

    static boolean isEven(Finding finding) {
        return finding instanceof Finding.Discriminant discriminant && discriminant.square();
    }

    /** Newton's method with doubling precision; {@link BigInteger#sqrt} works at full length throughout. */
    private static BigInteger floorRoot(BigInteger n) {
        if (n.bitLength() < Long.SIZE) {
            return n.sqrt();
        }
        int shift = n.bitLength() / 4 - 1;
        BigInteger guess = floorRoot(n.shiftRight(2 * shift)).shiftLeft(shift);
        BigInteger root = guess.add(n.divide(guess)).shiftRight(1);
        while (root.multiply(root).compareTo(n) > 0) {
            root = root.subtract(BigInteger.ONE);
        }
        return root;
    }
}
