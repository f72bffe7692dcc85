package dev.noether.algebra.galois.internal.descent;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.Proof;
import dev.noether.algebra.galois.internal.descent.Identification.Step;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.group.internal.TransitiveTable;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.univariate.FrobeniusSample;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Proves that the Galois group of an irreducible polynomial is Sn or An. A transitive group with a cycle of prime length
 * above n/2 is primitive, and by Jordan's theorem (1873) it contains An if that length is below n - 2.
 */
public final class GiantRecognition {
    /** Up to degree 1,000 more than a twelfth of the elements of Sn and of An have such a cycle. */
    private static final int PRIMES = 200;

    private static final int TYPES_REPORTED = 8;

    private GiantRecognition() {}

    public static Identification run(FrobeniusSample irreducible, Progress progress) {
        int n = irreducible.degree();
        progress.report("looking for a long cycle of prime length");
        for (int i = 0; i < PRIMES; i++) {
            int longest = irreducible.get(i).cycleType().get(0);
            if (2 * longest > n && longest < n - 2 && Primes.isPrime(longest)) {
                return identify(n, irreducible.get(i), Parity.decide(irreducible, progress));
            }
        }
        throw unsupported(irreducible, Parity.isEven(Parity.decide(irreducible, progress)));
    }

    private static Identification identify(int n, ModularFactorisation witness, Finding parity) {
        String reason = Narrator.describe(witness) + ", so the group has a cycle of prime length "
                + witness.cycleType().get(0) + " and contains A" + n + " by Jordan's theorem";
        List<Step> steps = List.of(
                new Step("S" + n, "any transitive group that lacks A" + n, null, false, reason),
                Narrator.tell("S" + n, "A" + n, parity));
        return Parity.isEven(parity)
                ? new Identification(PermutationGroup.alternating(n), null, "A" + n, steps, Proof.PROVED)
                : new Identification(PermutationGroup.symmetric(n), null, "S" + n, steps, Proof.PROVED);
    }

    private static AlgebraException unsupported(FrobeniusSample sample, boolean even) {
        List<List<Integer>> types = IntStream.range(0, PRIMES)
                .mapToObj(i -> sample.get(i).cycleType())
                .distinct()
                .toList();
        String shown =
                types.stream().limit(TYPES_REPORTED).map(Narrator::describe).collect(Collectors.joining(", "));
        return new AlgebraException(
                Fault.UNSUPPORTED,
                "Above degree " + TransitiveTable.MAX_DEGREE + " only Sn and An are recognised, and " + PRIMES
                        + " primes showed neither for an irreducible factor of degree " + sample.degree()
                        + ". Its group is transitive and "
                        + (even ? "even (the discriminant is a square)" : "not even (the discriminant is not a square)")
                        + ", with the cycle types " + shown
                        + (types.size() > TYPES_REPORTED ? " and " + (types.size() - TYPES_REPORTED) + " more." : "."));
    }
}
