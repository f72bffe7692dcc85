package dev.noether.algebra.field;

import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The roots of unity of a finite field. */
final class RootsOfUnity {
    private RootsOfUnity() {}

    static boolean exists(Field<?> finite, int order) {
        return order > 0 && unitCount(finite).mod(BigInteger.valueOf(order)).signum() == 0;
    }

    /**
     * Chooses the root prime by prime, each part from the first candidate that is a non-residue for that prime, so that
     * the roots are coherent without q - 1 being factored.
     */
    static <E> E primitive(Field<E> finite, int order, IntFunction<E> candidates, BiFunction<E, BigInteger, E> power) {
        E root = finite.one();
        for (int prime : Primes.divisors(order)) {
            int cofactor = order;
            while (cofactor % prime == 0) {
                cofactor /= prime;
            }
            BigInteger primePower = BigInteger.valueOf(order / cofactor);
            BigInteger share = BigInteger.valueOf(cofactor).modInverse(primePower);
            BigInteger test = unitCount(finite).divide(BigInteger.valueOf(prime));
            E nonResidue = IntStream.iterate(0, k -> k + 1)
                    .mapToObj(candidates)
                    .filter(c -> !finite.isZero(c) && !finite.isOne(power.apply(c, test)))
                    .findFirst()
                    .orElseThrow();
            root = finite.multiply(
                    root,
                    power.apply(nonResidue, unitCount(finite).divide(primePower).multiply(share)));
        }
        return root;
    }

    private static BigInteger unitCount(Field<?> finite) {
        return finite.size().orElseThrow().subtract(BigInteger.ONE);
    }
}
