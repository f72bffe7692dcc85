package dev.noether.algebra.internal.arithmetic;

import dev.noether.algebra.AlgebraException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;

/**
 * Distinct primes between 2^30 and 2^31, drawn by a hash of the input. The same input always gets the same primes,
 * yet no input can be built around them, since changing it changes them.
 */
public final class PrimeSource implements IntSupplier {
    private static final int LEAST = 1 << 30;
    private static final int MOST_DRAWS = 100_000;

    private final SplittableRandom random;
    private final int order;
    private final Set<Integer> used = new HashSet<>();

    /** Primes that are 1 modulo the order. */
    public PrimeSource(Encoder input, int order) {
        this.order = order;
        random = new SplittableRandom(ByteBuffer.wrap(input.digest()).getLong());
    }

    @Override
    public int getAsInt() {
        int step = order % 2 == 0 || order > LEAST ? order : 2 * order;
        int first = LEAST / step + 1;
        int end = Integer.MAX_VALUE / step;
        for (int draw = 0; draw < MOST_DRAWS && first < end; draw++) {
            int candidate = random.nextInt(first, end) * step + 1;
            if (Primes.isPrime(candidate) && used.add(candidate)) {
                return candidate;
            }
        }
        // A huge order leaves few primes in the range, or none.
        return Primes.descending(order)
                .filter(used::add)
                .findFirst()
                .orElseThrow(
                        () -> AlgebraException.tooLarge("The result needs more primes than there are below 2^31."));
    }
}
