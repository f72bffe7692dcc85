package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.Progress;
import dev.noether.algebra.galois.internal.permutation.MeatAxe;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.univariate.IntegralRoots;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds which of many subgroups of index 2 holds the Galois group, from the discriminants of a basis of them. */
final class SquareClasses {
    private static final int SPARE_PRIMES = 24;

    private SquareClasses() {}

    /** A 1 for each factor of a product that is a square, if there is one. Residues suggest it and a root proves it. */
    static Optional<int[]> squareProduct(List<BigInteger> numbers, Progress progress) {
        for (int count = numbers.size() + SPARE_PRIMES; ; count *= 2) {
            progress.checkpoint();
            int[] primes = IntStream.iterate(Primes.above(1 << 16), Primes::above)
                    .filter(p -> numbers.stream().allMatch(number -> Residues.of(number, p) != 0))
                    .limit(count)
                    .toArray();
            List<int[]> symbols = numbers.stream()
                    .map(number -> Arrays.stream(primes)
                            .map(p -> Residues.power(Residues.of(number, p), p / 2, p) == 1 ? 0 : 1)
                            .toArray())
                    .toList();
            Optional<int[]> relation =
                    MeatAxe.relations(symbols, count, 2).stream().findFirst();
            if (relation.isEmpty() || IntegralRoots.isSquare(product(numbers, relation.get()))) {
                return relation;
            }
        }
    }

    private static BigInteger product(List<BigInteger> numbers, int[] exponents) {
        return IntStream.range(0, exponents.length)
                .mapToObj(i -> numbers.get(i).pow(exponents[i]))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }
}
