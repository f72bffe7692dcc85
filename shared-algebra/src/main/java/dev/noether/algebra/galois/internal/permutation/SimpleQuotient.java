package dev.noether.algebra.galois.internal.permutation;

import dev.noether.algebra.Progress;
import dev.noether.algebra.group.Permutation;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.arithmetic.Residues;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A maximal normal subgroup of a perfect group, and the name of the simple quotient.
 *
 * @param naturalDegree n if the quotient is An on n blocks of the first orbit that moves, else 0
 */
public record SimpleQuotient(Group kernel, String name, int naturalDegree) {
    private static final int SAMPLES = 400;
    private static final long A8_ORDER = 20_160;
    private static final String[] SPECIAL = {
        "M11=7920",
        "M12=95040",
        "M22=443520",
        "M23=10200960",
        "M24=244823040",
        "PSU(3,3)=6048",
        "PSU(4,2)=25920",
        "PSU(3,5)=126000",
        "PSp(6,2)=1451520"
    };

    /** The group must act on that orbit through primitive groups that the table covers. */
    static SimpleQuotient of(Group perfect, Progress progress) {
        int[] orbit = perfect.orbits().stream()
                .filter(points -> points.length > 1)
                .findFirst()
                .orElseThrow();
        List<Permutation> onOrbit = perfect.generators().stream()
                .map(g -> Permutations.restrict(g, orbit))
                .toList();
        List<Integer> blocks = Orbitals.of(orbit.length, onOrbit).chain().get(1);
        int degree = orbit.length / Orbitals.blockSize(blocks);
        Group kernel = perfect;
        for (int least : new TreeSet<>(blocks)) {
            kernel = Transversal.of(
                            kernel, least, (block, g) -> blocks.get(Arrays.binarySearch(orbit, g.image(orbit[block]))))
                    .stabiliser();
        }
        if (perfect.indexOf(kernel).equals(PermutationGroup.alternating(degree).order())) {
            return new SimpleQuotient(kernel, "A" + degree, degree);
        }
        Random random = new Random(0);
        while (name(perfect.indexOf(kernel), degree).isEmpty()) {
            progress.checkpoint();
            Permutation element = perfect.random(random);
            Group larger = kernel.withNormal(
                    List.of(Permutations.power(
                            element, 1 + random.nextInt(element.order().intValueExact()))),
                    perfect.generators());
            kernel = larger.order().equals(perfect.order()) ? kernel : larger;
        }
        boolean ambiguous = perfect.indexOf(kernel).equals(BigInteger.valueOf(A8_ORDER));
        String name = name(perfect.indexOf(kernel), degree).orElseThrow();
        return new SimpleQuotient(
                kernel, ambiguous && degree % 7 == 0 && isLinear(perfect, kernel, degree) ? "PSL(3,4)" : name, 0);
    }

    /** The composition factors from the top down, such as {@code C2} and {@code A5}. */
    public static List<String> compositionFactors(Group group, Progress progress) {
        List<String> factors = new ArrayList<>();
        for (Group rest = group; !rest.isTrivial(); ) {
            Group derived = rest.derived();
            BigInteger index = rest.indexOf(derived);
            if (index.equals(BigInteger.ONE)) {
                SimpleQuotient quotient = of(rest, progress);
                factors.add(quotient.name);
                derived = quotient.kernel;
            }
            for (int p : AbelianLayer.primesOf(index, group.degree())) {
                for (; Residues.of(index, p) == 0; index = index.divide(BigInteger.valueOf(p))) {
                    factors.add("C" + p);
                }
            }
            rest = derived;
        }
        return factors;
    }

    /** PSL(3,4) has the order of A8, and like it is primitive on 56 points; but it has no element of order 6 or 15. */
    private static boolean isLinear(Group perfect, Group kernel, int degree) {
        Random random = new Random(0);
        return degree == 21
                || Stream.generate(() -> perfect.random(random)).limit(SAMPLES).allMatch(g -> IntStream.of(3, 4, 5, 7)
                        .anyMatch(order -> kernel.contains(Permutations.power(g, order))));
    }

    /** Among the sections of the tabled groups the order alone shows that a perfect group is simple. */
    private static Optional<String> name(BigInteger order, int degree) {
        for (int n = 5; n <= degree; n++) {
            if (PermutationGroup.alternating(n).order().equals(order)) {
                return Optional.of("A" + n);
            }
        }
        for (int q = 2; q <= degree; q++) {
            for (int d = 2;
                    Math.pow(q, d - 1.0) <= degree
                            && AbelianLayer.primesOf(BigInteger.valueOf(q), q).size() == 1;
                    d++) {
                if (linearOrder(d, q).equals(order)) {
                    return Optional.of("PSL(" + d + "," + q + ")");
                }
            }
        }
        return Arrays.stream(SPECIAL)
                .filter(entry -> entry.endsWith("=" + order))
                .map(entry -> entry.substring(0, entry.indexOf('=')))
                .findFirst();
    }

    private static BigInteger linearOrder(int d, int q) {
        BigInteger size = BigInteger.valueOf(q);
        BigInteger order = size.pow(d * (d - 1) / 2);
        for (int i = 2; i <= d; i++) {
            order = order.multiply(size.pow(i).subtract(BigInteger.ONE));
        }
        return order.divide(BigInteger.valueOf(Primes.gcd(d, q - 1L)));
    }
}
