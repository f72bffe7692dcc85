package dev.noether.algebra.internal.modular;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.ChineseRemainders;
import dev.noether.algebra.internal.arithmetic.Lehmer;
import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.arithmetic.RationalReconstruction;
import dev.noether.algebra.internal.concurrent.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Recovers vectors of integers or fractions from their residues modulo more and more primes. */
final class Reconstruction {
    /** A fraction is believed only if it is smaller than the product of the primes by this many bits. */
    private static final int MARGIN = 64;

    private static final int WEIGHT_BOUND = 1 << 10;
    private static final int LEAST_PRIME_BITS = 30;

    /** With fewer entries, a prime costs less than a step of lattice reduction. */
    private static final int FEWEST_ENTRIES_FOR_LATTICE = 100;

    /** Fewer would leave threads idle. */
    private static final int FEWEST_VECTORS_FOR_A_THREAD = 8;

    private final List<Modulus> moduli = new ArrayList<>();
    private final List<int[][]> residues = new ArrayList<>();
    private final List<Denominator> denominators = new ArrayList<>();
    private final List<List<Rational>> lifted = new ArrayList<>();

    private BigInteger product = BigInteger.ONE;
    private long seed;
    private final boolean oneDenominator;
    private CommonDenominator lattice = new CommonDenominator(MARGIN);
    private int vectorInLattice;
    private int primesInLattice;

    /** A vector's denominator, or nearly, and about how long the numerators over it are. */
    private record Denominator(BigInteger value, int numeratorBits) {}

    Reconstruction(boolean oneDenominator) {
        this.oneDenominator = oneDenominator;
    }

    int primes() {
        return moduli.size();
    }

    BigInteger product() {
        return product;
    }

    int vectors() {
        return residues.get(0).length;
    }

    int vectorsInReach() {
        return denominators.size();
    }

    void add(Modulus modulus, int[][] vectors) {
        moduli.add(modulus);
        residues.add(vectors);
        product = product.multiply(BigInteger.valueOf(modulus.prime()));
    }

    /** The integers nearest to zero. */
    List<List<Rational>> integers() {
        List<List<Rational>> vectors = new ArrayList<>();
        while (vectors.size() < vectors()) {
            int vector = vectors.size();
            ChineseRemainders integers = remainders(vector, primes(), BigInteger.ONE);
            vectors.add(IntStream.range(0, length(vector))
                    .mapToObj(at -> Rational.of(integers.get(at)))
                    .toList());
        }
        return vectors;
    }

    /** The smallest fractions that fit, if there are any. The caller must check them. */
    Optional<List<List<Rational>>> smallestFractions(Progress progress) {
        List<List<Rational>> vectors = new ArrayList<>();
        for (int vector = 0; vector < vectors(); vector++) {
            progress.checkpoint();
            ChineseRemainders integers = remainders(vector, primes(), BigInteger.ONE);
            List<Rational> fractions = new ArrayList<>();
            while (fractions.size() < length(vector)) {
                BigInteger residue = integers.get(fractions.size());
                Optional<BigInteger> denominator = RationalReconstruction.balanced(residue, product);
                if (denominator.isEmpty()) {
                    return Optional.empty();
                }
                fractions.add(Rational.of(
                        ChineseRemainders.centred(residue.multiply(denominator.get()), product), denominator.get()));
            }
            vectors.add(fractions);
        }
        return Optional.of(vectors);
    }

    private int length(int vector) {
        return residues.get(0)[vector].length;
    }

    /** A multiple of the vector, modulo the first so many primes. */
    private ChineseRemainders remainders(int vector, int primes, BigInteger factor) {
        int[][] rows = new int[primes][];
        Arrays.setAll(rows, j -> residues.get(j)[vector]);
        return new ChineseRemainders(moduli, rows, factor);
    }

    /**
     * Finds the common denominators of as many more vectors as the primes allow. Only one number of each vector, a random
     * combination of its entries, goes through Euclid's algorithm. The previous vector's denominator is tried as a factor of
     * the next, which nearly halves the number of primes.
     */
    void seekDenominators(Progress progress) {
        while (denominators.size() < vectors()) {
            progress.checkpoint();
            Optional<Denominator> found = nextDenominator(progress);
            if (found.isEmpty()) {
                return;
            }
            denominators.add(found.get());
        }
    }

    /**
     * Fractions that leave a wide margin, once every vector has a denominator. The numerators follow by Chinese remaindering,
     * and early where they can: other workers go on with primes meanwhile, but are idle at the end.
     */
    Optional<List<List<Rational>>> stableFractions(Progress progress) {
        int waiting = denominators.size() - lifted.size();
        if (denominators.size() == vectors() || waiting >= FEWEST_VECTORS_FOR_A_THREAD * progress.threads()) {
            int last = denominators.size() - 1;
            List<Optional<List<Rational>>> longestFirst =
                    Workers.map(progress.threads(), waiting, index -> fractions(last - index, progress));
            for (int index = waiting - 1; index >= 0 && longestFirst.get(index).isPresent(); index--) {
                lifted.add(longestFirst.get(index).get());
            }
            denominators.subList(lifted.size(), denominators.size()).clear();
        }
        return lifted.size() == vectors() ? Optional.of(lifted) : Optional.empty();
    }

    private Optional<Denominator> nextDenominator(Progress progress) {
        int vector = denominators.size();
        BigInteger sum = randomCombination(vector);
        BigInteger hint =
                vector == 0 ? BigInteger.ONE : denominators.get(vector - 1).value();
        Optional<BigInteger> found = RationalReconstruction.withMargin(sum.multiply(hint), product, MARGIN)
                .map(hint::multiply);
        if (found.isEmpty() && !hint.equals(BigInteger.ONE)) {
            found = RationalReconstruction.withMargin(sum, product, MARGIN);
        }
        if (found.isEmpty() && oneDenominator && length(vector) >= FEWEST_ENTRIES_FOR_LATTICE) {
            found = byLattice(vector, progress);
        }
        return found.map(multiple -> {
            BigInteger numerator = ChineseRemainders.centred(sum.multiply(multiple), product);
            BigInteger common = Lehmer.gcd(multiple, numerator);
            return new Denominator(
                    multiple.divide(common), numerator.divide(common).bitLength());
        });
    }

    private Optional<BigInteger> byLattice(int vector, Progress progress) {
        if (vector != vectorInLattice) {
            lattice = new CommonDenominator(MARGIN);
            vectorInLattice = vector;
            primesInLattice = 0;
        }
        List<int[]> combinations = IntStream.range(0, CommonDenominator.COMBINATIONS)
                .mapToObj(k -> weights(-1L - k, vector))
                .toList();
        for (; primesInLattice < primes(); primesInLattice++) {
            Modulus modulus = moduli.get(primesInLattice);
            int[] row = residues.get(primesInLattice)[vector];
            lattice.add(
                    modulus.prime(),
                    combinations.stream()
                            .mapToInt(weights -> dot(weights, row, modulus))
                            .toArray(),
                    progress);
        }
        return lattice.found();
    }

    private int[] weights(long choice, int vector) {
        return new SplittableRandom(choice)
                .ints(length(vector), 1, WEIGHT_BOUND + 1)
                .toArray();
    }

    private BigInteger randomCombination(int vector) {
        int[] weights = weights(seed++, vector);
        int[][] sums = new int[primes()][];
        for (int j = 0; j < sums.length; j++) {
            sums[j] = new int[] {dot(weights, residues.get(j)[vector], moduli.get(j))};
        }
        return new ChineseRemainders(moduli, sums, BigInteger.ONE).get(0);
    }

    private static int dot(int[] weights, int[] row, Modulus modulus) {
        long sum = 0;
        for (int at = 0; at < row.length; at++) {
            sum = modulus.fold(sum + (long) weights[at] * row[at]);
        }
        return modulus.reduce(sum);
    }

    /** Once the denominator is known, the numerators need only about half of the primes. */
    private Optional<List<Rational>> fractions(int vector, Progress progress) {
        int enough = (denominators.get(vector).numeratorBits() + 3 * MARGIN) / LEAST_PRIME_BITS + 1;
        return enough < primes()
                ? fractions(vector, enough, progress).or(() -> fractions(vector, primes(), progress))
                : fractions(vector, primes(), progress);
    }

    /** The combination may have cancelled small factors of the denominator; they are found again here. */
    private Optional<List<Rational>> fractions(int vector, int primes, Progress progress) {
        Denominator found = denominators.get(vector);
        ChineseRemainders numerators = remainders(vector, primes, found.value());
        BigInteger modulus = numerators.product();
        int mostBits = modulus.bitLength() - MARGIN;
        BigInteger lost = BigInteger.ONE;
        List<BigInteger> widened = new ArrayList<>(length(vector));
        for (int at = 0; at < length(vector); at++) {
            progress.checkpoint();
            BigInteger numerator = numerators.get(at);
            if (numerator.bitLength() <= mostBits) {
                widened.add(lost.equals(BigInteger.ONE) ? numerator : numerator.multiply(lost));
                continue;
            }
            numerator = ChineseRemainders.centred(numerator.multiply(lost), modulus);
            if (numerator.bitLength() > mostBits) {
                Optional<BigInteger> more = RationalReconstruction.withMargin(numerator, modulus, MARGIN - 8);
                if (more.isEmpty()) {
                    return Optional.empty();
                }
                lost = lost.multiply(more.get());
                widened.replaceAll(more.get()::multiply);
                numerator = ChineseRemainders.centred(numerator.multiply(more.get()), modulus);
            }
            widened.add(numerator);
        }
        return Optional.of(LowestTerms.of(widened, found.value().multiply(lost), progress));
    }
}
