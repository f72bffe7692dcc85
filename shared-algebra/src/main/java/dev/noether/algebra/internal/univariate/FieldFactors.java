package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.lattice.IdealLattice;
import dev.noether.algebra.internal.lattice.Knapsack;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Factors an integer polynomial g over the field of a root a of another, f; both are monic and irreducible. It is van
 * Hoeij's method at a prime ideal of degree one (Belabas 2004), which never forms the norm. A factor is given by its
 * coefficients, each an integer polynomial in a, and need not be monic.
 */
public final class FieldFactors {
    /** Past this, floating point no longer steers the lattice of the field. */
    private static final int MAX_DEGREE = 160;

    private static final int PLACES = 10;
    private static final int PRIMES = 80;
    /** The coefficients of g h'/h that the first precision allows for. */
    private static final int FIRST_COEFFICIENTS = 4;

    private static final int LEAST_GROWTH_BITS = 24;

    private final BigInteger[] f;
    private final BigInteger[] g;
    private final BigInteger[] slope;
    private final Progress progress;
    private final Random random = new Random(0);
    /** What the coefficients of f'(a) b can be, over those of all conjugates of an algebraic integer b. */
    private final double fieldBits;
    /** Entry j bounds a signed sum of the coefficients of g h'/h from the j-th up. */
    private final double[] tailBits;

    private FieldFactors(BigInteger[] f, BigInteger[] g, Progress progress) {
        this.f = f;
        this.g = g;
        this.slope = IntegerPolynomials.derivative(f);
        this.progress = progress;
        this.fieldBits = Bounds.of(f.length) + Bounds.ofAbsoluteSum(f);
        this.tailBits = new double[g.length - 1];
        double root = Bounds.ofRoots(g, 2);
        double cap = Bounds.ofAbsoluteSum(g);
        double horner = 0;
        for (int j = tailBits.length - 1; j >= 0; j--) {
            tailBits[j] = Math.min(horner, cap) + 2 * Bounds.of(g.length);
            horner = Bounds.ofSum(horner + root, Bounds.of(g[j]));
        }
    }

    /** The irreducible factors. */
    public static List<BigInteger[][]> of(FrobeniusSample field, BigInteger[] g, Progress progress) {
        BigInteger[] f = field.polynomial();
        boolean same = Arrays.equals(f, g);
        int conductor = same ? conductor(f) : 0;
        if (conductor > 0) {
            return powersOfRoot(f, conductor);
        }
        BigInteger possibleDegrees = BigInteger.ONE.negate();
        List<ModularFactorisation[]> places = new ArrayList<>();
        for (int i = 0; places.isEmpty() || (places.size() < PLACES && i < PRIMES); i++) {
            ModularPolynomials ring = new ModularPolynomials(field.get(i).prime());
            if (field.get(i).cycleType().contains(1) && ring.isSquarefree(ring.of(g))) {
                ModularFactorisation local = same ? field.get(i) : new ModularFactorisation(ring, ring.of(g), progress);
                places.add(new ModularFactorisation[] {field.get(i), local});
                List<Integer> degrees = local.cycleType();
                possibleDegrees = possibleDegrees.and(
                        FrobeniusSample.subsetSums(degrees.subList(0, degrees.size() - (same ? 1 : 0))));
                if (possibleDegrees.bitCount() == 2) {
                    return same ? rootAndRest(f) : List.<BigInteger[][]>of(constants(g));
                }
            }
        }
        if (f.length - 1 > MAX_DEGREE) {
            throw AlgebraException.tooLarge("This needs factors over a field of degree " + (f.length - 1)
                    + "; the limit is " + MAX_DEGREE + ".");
        }
        ModularFactorisation[] best = Collections.min(
                places, Comparator.comparingInt(place -> place[1].cycleType().size()));
        return new FieldFactors(f, g, progress).search(best[0], best[1].factors(progress));
    }

    private List<BigInteger[][]> search(ModularFactorisation place, List<int[]> residues) {
        int n = f.length - 1;
        IdealLattice lattice = new IdealLattice(n, place.prime());
        Knapsack knapsack = new Knapsack(residues.size(), progress);
        double bits = fieldBits
                + tailBits[Math.max(0, tailBits.length - FIRST_COEFFICIENTS)]
                + knapsack.leastSpareBits()
                + Bounds.of(n)
                + n / 16.0;
        for (; ; bits += Math.max(LEAST_GROWTH_BITS, bits / 4)) {
            int exponent = LargeModulus.exponentFor(place.prime(), n * bits);
            BigInteger root = liftedRoot(place, exponent);
            lattice.refine(root, exponent, progress);
            LocalFactors local = new LocalFactors(g, place.prime(), residues, exponent, progress);
            BigInteger scale = local.modulus().reduce(IntegerPolynomials.evaluate(slope, root));
            List<BigInteger[][]> factors = new ArrayList<>();
            for (List<Integer> subset : knapsack.classes(() -> congruence(lattice, local, scale, knapsack))) {
                progress.checkpoint();
                factors.add(Arrays.stream(local.product(subset))
                        .map(c -> lattice.shortest(local.modulus().reduce(c.multiply(scale))))
                        .toArray(BigInteger[][]::new));
            }
            // A value that no small element has gives a polynomial as long as the lattice's vectors.
            double longest = bits - Byte.SIZE;
            if (factors.stream().flatMap(Arrays::stream).allMatch(c -> IntegerPolynomials.height(c) < longest)
                    && multiplyToG(factors)) {
                return factors;
            }
        }
    }

    private Knapsack.Congruence congruence(
            IdealLattice lattice, LocalFactors local, BigInteger scale, Knapsack knapsack) {
        int i = random.nextInt(f.length - 1);
        LargeModulus modulus = local.modulus();
        double room = modulus.value().bitLength() - 2 - Bounds.of(lattice.stretch(i)) - fieldBits;
        int first = 0;
        while (first < tailBits.length - 1 && room - tailBits[first] < knapsack.leastSpareBits()) {
            first++;
        }
        BigInteger factor = modulus.reduce(scale.multiply(lattice.multiplier(i)));
        return new Knapsack.Congruence(
                local.additiveValues(first, random).stream()
                        .map(factor::multiply)
                        .toList(),
                modulus.value(),
                room - tailBits[first]);
    }

    private BigInteger liftedRoot(ModularFactorisation place, int exponent) {
        ModularPolynomials ring = new ModularPolynomials(place.prime());
        int[] linear = place.factors(progress).get(0);
        return new HenselLifting(place.prime(), exponent, progress)
                .lift(f, List.of(linear, ring.quotient(ring.of(f), linear)))
                .get(0)[0]
                .negate();
    }

    /** Exactly, so the result does not rest on the precision. */
    private boolean multiplyToG(List<BigInteger[][]> factors) {
        BigInteger[][] product = factors.get(0);
        for (BigInteger[][] factor : factors.subList(1, factors.size())) {
            product = multiply(product, factor);
        }
        BigInteger[] leading = product[product.length - 1];
        for (int j = 0; j < g.length; j++) {
            if (!IntegerPolynomials.isZero(
                    IntegerPolynomials.subtract(product[j], IntegerPolynomials.scale(leading, g[j])))) {
                return false;
            }
        }
        return true;
    }

    private BigInteger[][] multiply(BigInteger[][] a, BigInteger[][] b) {
        BigInteger[][] product = new BigInteger[a.length + b.length - 1][];
        for (int k = 0; k < product.length; k++) {
            progress.checkpoint();
            BigInteger[] sum = {};
            for (int i = Math.max(0, k - b.length + 1); i <= Math.min(k, a.length - 1); i++) {
                sum = IntegerPolynomials.add(sum, IntegerPolynomials.multiply(a[i], b[k - i]));
            }
            IntegerPolynomials.reduceInPlace(sum, f);
            product[k] = Arrays.copyOf(sum, f.length - 1);
        }
        return product;
    }

    /** The n if f is the n-th cyclotomic polynomial, else 0. */
    private static int conductor(BigInteger[] f) {
        return IntStream.range(f.length, f[0].equals(BigInteger.ONE) ? 6 * f.length : 0)
                .filter(n -> Primes.totient(n) == f.length - 1 && Arrays.equals(IntegerPolynomials.cyclotomic(n), f))
                .findFirst()
                .orElse(0);
    }

    private static List<BigInteger[][]> powersOfRoot(BigInteger[] f, int conductor) {
        List<BigInteger[][]> factors = new ArrayList<>();
        BigInteger[] negated = {BigInteger.ONE.negate()};
        for (int e = 1; e < conductor; e++) {
            negated = IntegerPolynomials.multiplyModulo(negated, new BigInteger[] {BigInteger.ZERO, BigInteger.ONE}, f);
            if (Primes.gcd(e, conductor) == 1) {
                factors.add(new BigInteger[][] {negated, {BigInteger.ONE}});
            }
        }
        return factors;
    }

    private static List<BigInteger[][]> rootAndRest(BigInteger[] f) {
        BigInteger[][] rest = new BigInteger[f.length - 1][];
        Arrays.setAll(rest, j -> Arrays.copyOfRange(f, j + 1, f.length));
        return List.of(new BigInteger[][] {{BigInteger.ZERO, BigInteger.ONE.negate()}, {BigInteger.ONE}}, rest);
    }

    private static BigInteger[][] constants(BigInteger[] g) {
        return Arrays.stream(g).map(c -> new BigInteger[] {c}).toArray(BigInteger[][]::new);
    }
}
