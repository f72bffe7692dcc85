package dev.noether.algebra.galois.internal.splitting;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.galois.internal.padic.PadicRoots;
import dev.noether.algebra.galois.internal.padic.Tschirnhaus;
import dev.noether.algebra.galois.internal.padic.UnramifiedRing;
import dev.noether.algebra.galois.internal.permutation.Orbitals;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.factoring.Discriminant;
import dev.noether.algebra.internal.orbit.Orbit;
import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.LargeModulus;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The subfields of a polynomial's field, one for each block system of its group (Klüners and Pohst 1997). */
public final class BlockFields {
    /** A generator in the given polynomial's root, its minimal polynomial, and the places of the largest subfields within. */
    public record BlockField(List<Rational> element, List<Rational> polynomial, List<Integer> contains) {}

    private static final int MOST_SUBFIELDS = 3000;

    private final Stem stem;
    private final Roots roots;
    private final Progress progress;
    private final BigInteger discriminant;
    /** The discriminant over the derivative, at the root. */
    private final BigInteger[] cofactor;

    private BlockFields(Stem stem, Roots roots, Progress progress) {
        this.stem = stem;
        this.roots = roots;
        this.progress = progress;
        this.discriminant = Discriminant.of(stem.polynomial(), progress);
        this.cofactor = cofactor();
    }

    /** Those strictly between QQ and the field, by degree. */
    public static List<BlockField> of(Stem stem, Progress progress) {
        if (Primes.isPrime(stem.degree())
                || stem.degree() == 1
                || stem.factorsOf(stem).size() == 2) {
            return List.of();
        }
        Roots roots = Roots.of(stem, progress);
        Orbitals orbitals = roots.orbitals(stem);
        List<List<Integer>> systems = orbitals
                .blockSystems(MOST_SUBFIELDS + 2)
                .orElseThrow(() -> AlgebraException.tooLarge("The field has over " + MOST_SUBFIELDS + " subfields."))
                .stream()
                .filter(system -> Orbitals.blockSize(system) > 1 && Orbitals.blockSize(system) < stem.degree())
                .sorted(Comparator.comparingInt(system -> -Orbitals.blockSize(system)))
                .toList();
        BlockFields fields = new BlockFields(stem, roots, progress);
        return systems.stream()
                .map(system -> fields.of(system, largestWithin(orbitals.coarser(system), systems)))
                .toList();
    }

    private static List<Integer> largestWithin(List<List<Integer>> coarser, List<List<Integer>> systems) {
        return coarser.stream()
                .filter(system -> coarser.stream()
                        .noneMatch(other -> !other.equals(system)
                                && IntStream.range(0, other.size())
                                        .allMatch(point -> other.get(point) != 0 || system.get(point) == 0)))
                .map(systems::indexOf)
                .filter(place -> place >= 0)
                .sorted()
                .toList();
    }

    /** The sums over the blocks generate it, or else the products of the roots shifted by 0, 1, 2, ... */
    private BlockField of(List<Integer> system, List<Integer> contains) {
        PadicRoots padic = roots.padic();
        Tschirnhaus identity = padic.transformation(0);
        List<Integer> blocks = List.copyOf(new TreeSet<>(system));
        for (int shift = -1; ; shift++) {
            progress.checkpoint();
            double bound = Orbitals.blockSize(system) * Bounds.ofSum(padic.bound(identity), Bounds.of(shift));
            double traceBound = Bounds.of(roots.count()) + bound + (roots.count() - 1) * padic.bound(identity);
            PadicRoots.Approximation approximation =
                    padic.approximate(identity, Math.max(traceBound, blocks.size() * (bound + 1)) + 2);
            UnramifiedRing ring = approximation.ring();
            Map<Integer, BigInteger[]> values = blockValues(ring, roots.inOrder(approximation), system, shift);
            if (values.values().stream()
                            .map(value -> List.of(ring.reduce(value)))
                            .distinct()
                            .count()
                    == blocks.size()) {
                BigInteger[] minimal = ring.polynomialWithRoots(
                        Orbit.all(blocks, List.of(roots.frobenius()), (block, g) -> system.get(g.image(block))),
                        values::get,
                        progress::checkpoint);
                BigInteger[] numerator = Objects.requireNonNull(ring.interpolate(
                        stem.polynomial(),
                        roots.inOrder(approximation),
                        system.stream().map(values::get).toList(),
                        traceBound));
                List<Rational> element = Arrays.stream(
                                IntegerPolynomials.multiplyModulo(numerator, cofactor, stem.polynomial()))
                        .map(c -> Rational.of(c, discriminant))
                        .toList();
                return new BlockField(
                        stem.inGivenRoots(RationalField.QQ, element),
                        Arrays.stream(minimal).map(Rational::of).toList(),
                        contains);
            }
        }
    }

    private static Map<Integer, BigInteger[]> blockValues(
            UnramifiedRing ring, List<BigInteger[]> points, List<Integer> system, int shift) {
        Map<Integer, BigInteger[]> values = new HashMap<>();
        BigInteger[] summand = ring.of(BigInteger.valueOf(Math.max(0, shift)));
        for (int point = 0; point < points.size(); point++) {
            values.merge(
                    system.get(point), ring.add(points.get(point), summand), shift < 0 ? ring::add : ring::multiply);
        }
        return values;
    }

    /** Newton's iteration for the derivative's inverse, past Hadamard's bound for the minors of Sylvester's matrix. */
    private BigInteger[] cofactor() {
        BigInteger[] f = stem.polynomial();
        BigInteger[] slope = IntegerPolynomials.derivative(f);
        ModularPolynomials ring = new ModularPolynomials(stem.sample().get(0).prime());
        BigInteger[] inverse = IntegerPolynomials.of(ring.inverseModulo(ring.of(slope), ring.of(f)));
        LargeModulus modulus = LargeModulus.power(ring.p(), 1);
        while (modulus.value().bitLength() < stem.degree() * (Bounds.ofNorm(f) + Bounds.ofNorm(slope)) + 2) {
            progress.checkpoint();
            modulus = new LargeModulus(modulus.value().pow(2));
            BigInteger[] nearOne = modulus.reduce(IntegerPolynomials.multiplyModulo(inverse, slope, f));
            inverse = modulus.reduce(IntegerPolynomials.multiplyModulo(
                    inverse, IntegerPolynomials.subtract(new BigInteger[] {BigInteger.TWO}, nearOne), f));
        }
        return modulus.centre(IntegerPolynomials.scale(inverse, discriminant));
    }
}
