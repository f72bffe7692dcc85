package dev.noether.algebra.internal.lattice;

import dev.noether.algebra.Progress;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The integer polynomials of degree below n that vanish at a p-adic number modulo a power P of p. With a reduced basis of
 * them, a small element of a number field is known by its p-adic image (Lenstra 1983; Belabas 2004).
 */
public final class IdealLattice {
    private static final double LOVASZ = 0.8;
    /** Up to this dimension floating point bears two digits at a time. */
    private static final int LOW_DIMENSION = 48;

    private final int n;
    private final BigInteger prime;
    /** Each vector carries its value, divided by the modulus, as a last entry. */
    private final List<BigInteger[]> basis = new ArrayList<>();

    private int exponent;
    private BigInteger modulus = BigInteger.ONE;
    private List<BigInteger> powers = List.of();
    private List<BigInteger> multipliers = List.of();

    public IdealLattice(int n, int prime) {
        this.n = n;
        this.prime = BigInteger.valueOf(prime);
        for (int i = 0; i < n; i++) {
            basis.add(multipleOfUnit(i, BigInteger.ONE));
        }
    }

    /** Raises the modulus a digit or two at a time, so that the basis is never far from reduced. */
    public void refine(BigInteger root, int target, Progress progress) {
        BigInteger last = prime.pow(target);
        powers = Stream.iterate(BigInteger.ONE, power -> power.multiply(root).mod(last))
                .limit(n)
                .toList();
        for (BigInteger[] vector : basis) {
            vector[n] = LatticeReduction.dot(powers.toArray(BigInteger[]::new), vector)
                    .mod(last)
                    .divide(modulus);
        }
        while (exponent < target) {
            int digits = Math.min(target - exponent, n <= LOW_DIMENSION ? 2 : 1);
            impose(prime.pow(digits));
            exponent += digits;
            FloatingReduction.reduce(basis, n, LOVASZ, progress);
        }
        modulus = last;
        multipliers = List.of(new GramSchmidt(basis, n).nearest(multipleOfUnit(0, modulus), progress));
    }

    /** The i-th of n numbers that keep small polynomials small: see {@link #stretch}. */
    public BigInteger multiplier(int i) {
        return multipliers.get(i);
    }

    /** A polynomial's value times the multiplier is congruent to at most this times its largest coefficient. */
    public BigInteger stretch(int i) {
        return powers.stream()
                .map(power -> centred(power.multiply(multiplier(i))).abs())
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** A short polynomial with this value; the only very short one, if there is such. */
    public BigInteger[] shortest(BigInteger value) {
        BigInteger[] sum = Arrays.copyOf(multipleOfUnit(0, BigInteger.ZERO), n);
        for (int i = 0; i < n; i++) {
            LatticeReduction.subtract(
                    sum, centred(value.multiply(multiplier(i))).negate(), basis.get(i), n);
        }
        Arrays.setAll(sum, j -> sum[j].divide(modulus));
        return sum;
    }

    private void impose(BigInteger step) {
        BigInteger[] pivot = basis.stream()
                .filter(vector -> vector[n].mod(prime).signum() != 0)
                .findFirst()
                .orElseThrow();
        BigInteger inverse = pivot[n].mod(step).modInverse(step);
        for (BigInteger[] vector : basis) {
            if (vector != pivot) {
                LatticeReduction.subtract(vector, vector[n].multiply(inverse).mod(step), pivot, n + 1);
                vector[n] = vector[n].divide(step);
            }
        }
        for (int j = 0; j < n; j++) {
            pivot[j] = pivot[j].multiply(step);
        }
    }

    private BigInteger centred(BigInteger value) {
        BigInteger residue = value.mod(modulus);
        return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
    }

    private BigInteger[] multipleOfUnit(int i, BigInteger factor) {
        BigInteger[] vector = new BigInteger[n + 1];
        Arrays.fill(vector, BigInteger.ZERO);
        vector[i] = factor;
        return vector;
    }
}
