package dev.noether.algebra.internal.coefficients;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.arithmetic.Fractions;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.univariate.ModularFactorisation;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The generator a of a number field as plain data, which tells how the field behaves modulo primes and how large its
 * elements are.
 *
 * @param polynomial its minimal polynomial over the integers, from the constant term up
 * @param conductor the n, if a is E(n)
 */
public record Generator(List<BigInteger> polynomial, OptionalInt conductor) {
    private static final int[] X = {0, 1};

    public int degree() {
        return polynomial.size() - 1;
    }

    /** Primes that are 1 modulo this hold E(roots), and split completely if a is a root of unity. */
    public int primeOrder(int roots) {
        return Math.toIntExact(Primes.lcm(conductor.orElse(1), roots));
    }

    /** The monic minimal polynomial modulo a prime, unless that loses its degree or has a repeated factor. */
    Optional<int[]> modulo(ModularPolynomials ring) {
        int[] f = ring.of(polynomial.toArray(BigInteger[]::new));
        boolean good = f.length == polynomial.size() && (conductor.isPresent() || ring.isSquarefree(f));
        return good ? Optional.of(ring.monic(f)) : Optional.empty();
    }

    /** Whether the field has residue fields at a prime of the right {@link #primeOrder}, as at all but finitely many. */
    public boolean isUnramifiedAt(int prime) {
        return conductor.isPresent() || modulo(new ModularPolynomials(prime)).isPresent();
    }

    /** Whether all of them are GF(p). */
    public boolean splitsAt(int prime) {
        ModularPolynomials ring = new ModularPolynomials(prime);
        return conductor.isPresent()
                || modulo(ring)
                        .filter(f -> Arrays.equals(ring.powerModulo(X, prime, f), ring.remainder(X, f)))
                        .isPresent();
    }

    /** An image of a in GF(p), if it has one. E(n) goes to the target's own E(n). */
    Optional<Integer> rootModulo(int prime) {
        if (conductor.isPresent()) {
            return Optional.of(new SmallPrimeField(prime).rootOfUnity(conductor.getAsInt()));
        }
        ModularPolynomials ring = new ModularPolynomials(prime);
        return modulo(ring)
                .map(ring::linearPart)
                .filter(linear -> linear.length > 1)
                .map(linear -> Residues.subtract(0, factors(ring, linear).get(0)[0], prime));
    }

    /** The monic factors of the minimal polynomial at an unramified prime, by ascending degree. */
    List<int[]> factorsModulo(ModularPolynomials ring) {
        if (conductor.isEmpty()) {
            return factors(ring, modulo(ring).orElseThrow());
        }
        int n = conductor.getAsInt();
        int root = rootModulo(ring.p()).orElseThrow();
        return IntStream.rangeClosed(1, n)
                .filter(k -> Primes.gcd(k, n) == 1)
                .mapToObj(k -> new int[] {ring.p() - Residues.power(root, k, ring.p()), 1})
                .toList();
    }

    private static List<int[]> factors(ModularPolynomials ring, int[] f) {
        return new ModularFactorisation(ring, f, Progress.NONE).factors(Progress.NONE);
    }

    /** With l the leading coefficient, l a is an algebraic integer, and its conjugates obey Cauchy's bound. */
    Height height(Coordinates x) {
        BigInteger leading = polynomial.get(degree());
        BigInteger radius = conductor.isPresent()
                ? BigInteger.ONE
                : polynomial.stream()
                        .map(BigInteger::abs)
                        .reduce(BigInteger.ZERO, BigInteger::max)
                        .add(leading);
        BigInteger norm = BigInteger.ZERO;
        BigInteger scale = BigInteger.ONE;
        for (int k = x.numerators().size() - 1; k >= 0; k--) {
            norm = norm.multiply(radius).add(x.numerators().get(k).abs().multiply(scale));
            scale = k > 0 ? scale.multiply(leading) : scale;
        }
        return new Height(norm, x.denominator().multiply(scale));
    }

    /** All coordinates of a vector, one entry after another. */
    public Fractions flatten(List<Coordinates> vector) {
        List<BigInteger> numerators = new ArrayList<>();
        List<BigInteger> denominators = new ArrayList<>();
        for (Coordinates entry : vector) {
            for (int k = 0; k < degree(); k++) {
                numerators.add(
                        k < entry.numerators().size() ? entry.numerators().get(k) : BigInteger.ZERO);
                denominators.add(entry.denominator());
            }
        }
        return new Fractions(numerators, denominators);
    }

    public void write(Encoder out) {
        out.list(polynomial, out::integer).number(conductor.orElse(0));
    }

    public static void write(Coordinates x, Encoder out) {
        out.list(x.numerators(), out::integer).integer(x.denominator());
    }

    public static Generator read(Decoder in) {
        List<BigInteger> polynomial = in.list(in::integer);
        int conductor = in.number();
        return new Generator(polynomial, conductor == 0 ? OptionalInt.empty() : OptionalInt.of(conductor));
    }

    public static Coordinates readCoordinates(Decoder in) {
        return new Coordinates(in.list(in::integer), in.integer());
    }
}
