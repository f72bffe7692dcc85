package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A squarefree integer polynomial with its factorisations modulo the good primes from 65,537 on, made on demand. */
public final class FrobeniusSample {
    /** Large enough that values seldom collide by chance, small enough that x^p is cheap. */
    private static final int PRIME_BOUND = 1 << 16;

    private static final int PRIMES = 12;
    private static final int PRIMES_IN_HIGH_DEGREE = 5;
    private static final int HIGH_DEGREE = 60;

    private final BigInteger[] polynomial;
    private final Progress progress;
    private final List<ModularFactorisation> factorisations = new ArrayList<>();
    private int prime = PRIME_BOUND;

    public FrobeniusSample(BigInteger[] polynomial, Progress progress) {
        this.polynomial = polynomial;
        this.progress = progress;
    }

    public BigInteger[] polynomial() {
        return polynomial;
    }

    public int degree() {
        return polynomial.length - 1;
    }

    /** How many factorisations have been made. */
    public int size() {
        return factorisations.size();
    }

    public ModularFactorisation get(int index) {
        while (factorisations.size() <= index) {
            progress.checkpoint();
            prime = Primes.above(prime);
            at(prime).ifPresent(factorisations::add);
        }
        return factorisations.get(index);
    }

    /** Nothing if the prime is not a good one. */
    public Optional<ModularFactorisation> at(int p) {
        ModularPolynomials ring = new ModularPolynomials(p);
        int[] f = ring.of(polynomial);
        return f.length == polynomial.length && ring.isSquarefree(f)
                ? Optional.of(new ModularFactorisation(ring, ring.monic(f), progress))
                : Optional.empty();
    }

    /** The factors over the integers. A factor's degree is a sum of factor degrees modulo every prime, which often rules all out (Musser 1975). */
    public List<BigInteger[]> irreducibleFactors() {
        ModularFactorisation fewest = get(0);
        BigInteger possibleDegrees = BigInteger.ONE.negate();
        for (int i = 0; i < (degree() < HIGH_DEGREE ? PRIMES : PRIMES_IN_HIGH_DEGREE); i++) {
            List<Integer> degrees = get(i).cycleType();
            possibleDegrees = possibleDegrees.and(subsetSums(degrees));
            if (possibleDegrees.bitCount() == 2) {
                return List.<BigInteger[]>of(polynomial());
            }
            fewest = degrees.size() < fewest.cycleType().size() ? get(i) : fewest;
        }
        return Recombination.factors(polynomial(), fewest, progress);
    }

    /** A bit at each sum of some of the numbers. */
    public static BigInteger subsetSums(List<Integer> degrees) {
        BigInteger sums = BigInteger.ONE;
        for (int degree : degrees) {
            sums = sums.or(sums.shiftLeft(degree));
        }
        return sums;
    }
}
