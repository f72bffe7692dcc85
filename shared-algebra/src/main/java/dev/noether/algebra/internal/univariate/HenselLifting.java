package dev.noether.algebra.internal.univariate;

import static dev.noether.algebra.internal.univariate.IntegerPolynomials.add;
import static dev.noether.algebra.internal.univariate.IntegerPolynomials.multiply;
import static dev.noether.algebra.internal.univariate.IntegerPolynomials.subtract;

import dev.noether.algebra.Progress;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lifts a factorisation modulo p to one modulo a power of p, doubling the precision each step (Zassenhaus 1969). */
final class HenselLifting {
    private static final BigInteger[] TWO = {BigInteger.TWO};

    private final ModularPolynomials ring;
    private final Progress progress;
    private final List<LargeModulus> moduli = new ArrayList<>();

    HenselLifting(int prime, int exponent, Progress progress) {
        this.ring = new ModularPolynomials(prime);
        this.progress = progress;
        for (int k = exponent; k > 1; k = (k + 1) / 2) {
            moduli.add(0, LargeModulus.power(prime, k));
        }
    }

    /** The monic factors of a monic f that reduce to the given coprime ones. */
    List<BigInteger[]> lift(BigInteger[] f, List<int[]> factors) {
        if (factors.size() == 1) {
            return List.<BigInteger[]>of(f);
        }
        List<int[]> left = factors.subList(0, factors.size() / 2);
        int[] leftProduct = left.stream().reduce(new int[] {1}, ring::multiply);
        BigInteger[] g = IntegerPolynomials.of(leftProduct);
        BigInteger[] inverse =
                IntegerPolynomials.of(ring.inverseModulo(ring.quotient(ring.of(f), leftProduct), leftProduct));
        // Newton's iteration for g and for the inverse of f/g modulo g.
        for (LargeModulus modulus : moduli) {
            progress.checkpoint();
            Division division = divide(modulus.reduce(f), g, modulus);
            BigInteger[] nearOne = divide(multiply(inverse, division.quotient), g, modulus).remainder;
            inverse = divide(multiply(inverse, subtract(TWO, nearOne)), g, modulus).remainder;
            g = modulus.reduce(add(g, divide(multiply(inverse, division.remainder), g, modulus).remainder));
        }
        List<BigInteger[]> lifted = new ArrayList<>(lift(g, left));
        BigInteger[] cofactor = divide(f, g, moduli.get(moduli.size() - 1)).quotient;
        lifted.addAll(lift(cofactor, factors.subList(left.size(), factors.size())));
        return lifted;
    }

    static BigInteger[] quotient(BigInteger[] f, BigInteger[] monic, LargeModulus modulus) {
        return divide(f, monic, modulus).quotient;
    }

    private static final class Division {
        final BigInteger[] quotient;
        final BigInteger[] remainder;

        Division(BigInteger[] quotient, BigInteger[] remainder) {
            this.quotient = quotient;
            this.remainder = remainder;
        }
    }

    private static Division divide(BigInteger[] f, BigInteger[] monic, LargeModulus modulus) {
        int degree = monic.length - 1;
        BigInteger[] work = f.clone();
        for (int top = f.length - 1; top >= degree; top--) {
            work[top] = modulus.reduce(work[top]);
            for (int j = 0; j < degree; j++) {
                work[top - degree + j] = work[top - degree + j].subtract(work[top].multiply(monic[j]));
            }
        }
        int split = Math.min(degree, f.length);
        return new Division(Arrays.copyOfRange(work, split, f.length), modulus.reduce(Arrays.copyOf(work, split)));
    }
}
