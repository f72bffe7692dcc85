package dev.noether.internal.benchmarks.peers;

import dev.noether.internal.benchmarks.inputs.PolynomialSystem;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;

/** What a basis costs as the prime grows, printed as a Markdown table. */
record PrimeSizes(List<PolynomialSystem> systems) {
    private static final List<BigInteger> PRIMES = List.of(below(31, 1), below(61, 1), below(64, 59), below(255, 19));

    private static BigInteger below(int bits, int gap) {
        return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(gap));
    }

    void print(Noether noether) throws IOException, InterruptedException {
        System.out.println("\n### Large primes\n\n| Input | Bits | Time, s | over 31 bits | warm, s | over 31 bits |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
        for (PolynomialSystem system : systems) {
            Times word = Times.of(noether, system, PRIMES.get(0));
            for (BigInteger prime : PRIMES) {
                Times times = prime.equals(PRIMES.get(0)) ? word : Times.of(noether, system, prime);
                System.out.println("| " + system.name() + " | " + prime.bitLength() + " | " + times.over(word) + " |");
            }
        }
    }

    private record Times(double cold, double warm) {
        static Times of(Noether noether, PolynomialSystem system, BigInteger prime)
                throws IOException, InterruptedException {
            String request = BasisTask.request(system, "GF(" + prime + ")");
            return new Times(noether.cold(request).seconds(), noether.warmSeconds(request, 2));
        }

        String over(Times word) {
            return String.join(
                    " | ",
                    Run.format(cold),
                    Run.format(cold / word.cold),
                    Run.format(warm),
                    Run.format(warm / word.warm));
        }
    }
}
