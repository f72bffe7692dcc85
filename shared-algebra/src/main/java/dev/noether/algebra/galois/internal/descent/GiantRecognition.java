package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.galois.internal.descent.Identification.Step;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import java.util.List;
import java.util.Optional;

/**
 * Proves that the Galois group of an irreducible polynomial is Sn or An. A transitive group with a cycle of prime length
 * above n/2 is primitive, and by Jordan's theorem (1873) it contains An if that length is below n - 2.
 */
public final class GiantRecognition {
    /** Up to degree 1,000 more than a twelfth of the elements of Sn and of An have such a cycle. */
    private static final int PRIMES = 200;

    /** Above this degree most elements of Sn and An have an order over 2n, so a few primes show where the search is vain. */
    private static final int HIGH_DEGREE = 48;

    private static final int FEW_PRIMES = 24;

    private GiantRecognition() {}

    public static Optional<Identification> run(FrobeniusSample irreducible, Progress progress) {
        int n = irreducible.degree();
        progress.report("looking for a long cycle of prime length");
        boolean promising = n <= HIGH_DEGREE;
        for (int i = 0; i < (promising ? PRIMES : FEW_PRIMES); i++) {
            if (hasJordanCycle(irreducible.get(i), n)) {
                return Optional.of(identify(n, irreducible.get(i), Parity.decide(irreducible, progress)));
            }
            promising |= irreducible.get(i).order() > 2 * n;
        }
        return Optional.empty();
    }

    public static boolean hasJordanCycle(ModularFactorisation factorisation, int n) {
        int longest = factorisation.cycleType().get(0);
        return 2 * longest > n && longest < n - 2 && Primes.isPrime(longest);
    }

    private static Identification identify(int n, ModularFactorisation witness, Finding parity) {
        String reason = Narrator.describe(witness) + ", so the group has a cycle of prime length "
                + witness.cycleType().get(0) + " and contains A" + n + " by Jordan's theorem";
        List<Step> steps = List.of(
                new Step("S" + n, "any transitive group that lacks A" + n, null, false, reason),
                Narrator.tell("S" + n, "A" + n, parity));
        return Identification.ofGiant(n, Parity.isEven(parity), steps, Proof.PROVED);
    }
}
