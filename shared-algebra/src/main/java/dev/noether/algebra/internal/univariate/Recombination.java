package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.Progress;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the factors of a squarefree integer polynomial f among the products of its p-adic factors (Zassenhaus 1969). The
 * value of f g'/g at a point is additive in g and small for a true factor g (Belabas, van Hoeij, Klüners and Steel
 * 2009), so one machine addition rejects nearly every subset.
 */
final class Recombination {
    private static final int CHECKPOINT_MASK = (1 << 16) - 1;

    private final Progress progress;
    private final LargeModulus modulus;
    private final List<BigInteger[]> local;
    /** For each local factor g, the value of f g'/g as a fraction of the modulus, in units of 2^-64. */
    private long[] fractions;

    private final List<BigInteger[]> found = new ArrayList<>();
    private BigInteger[] rest;
    private int subsetsTried;

    Recombination(BigInteger[] f, ModularFactorisation factorisation, Progress progress) {
        this.progress = progress;
        this.rest = f;
        int n = f.length - 1;
        BigInteger point = BigInteger.TWO;
        while (IntegerPolynomials.evaluate(f, point).signum() == 0) {
            point = point.add(BigInteger.ONE);
        }
        // Mignotte: the coefficients of f g'/g stay below n 2^n |f|, and those of the scaled factors below that.
        double bits = Bounds.ofNorm(f) + n + Bounds.of(n) + n * Bounds.of(point) + Long.SIZE + 1;
        int exponent = LargeModulus.exponentFor(factorisation.prime(), bits);
        this.modulus = LargeModulus.power(factorisation.prime(), exponent);
        BigInteger[] monic = modulus.reduce(IntegerPolynomials.scale(f, f[n].modInverse(modulus.value())));
        this.local = new ArrayList<>(new HenselLifting(factorisation.prime(), exponent, progress)
                .lift(monic, factorisation.factors(progress)));
        this.fractions = logarithmicDerivatives(f[n], point);
    }

    List<BigInteger[]> factors() {
        int size = 1;
        while (2 * size <= local.size()) {
            if (!splitOff(new int[size], 0, 0, 0)) {
                size++;
            }
        }
        found.add(rest);
        return found;
    }

    private long[] logarithmicDerivatives(BigInteger leading, BigInteger point) {
        int count = local.size();
        BigInteger[] values = new BigInteger[count];
        BigInteger[] before = new BigInteger[count + 1];
        before[0] = leading;
        for (int i = 0; i < count; i++) {
            values[i] = modulus.reduce(IntegerPolynomials.evaluate(local.get(i), point));
            before[i + 1] = modulus.reduce(before[i].multiply(values[i]));
        }
        long[] scaled = new long[count];
        BigInteger after = BigInteger.ONE;
        for (int i = count - 1; i >= 0; i--) {
            BigInteger slope = IntegerPolynomials.evaluate(IntegerPolynomials.derivative(local.get(i)), point);
            BigInteger value = modulus.reduce(before[i].multiply(slope).multiply(after));
            scaled[i] = value.shiftLeft(Long.SIZE).divide(modulus.value()).longValue();
            after = modulus.reduce(after.multiply(values[i]));
        }
        return scaled;
    }

    /** Completes the subset in every way, and removes the first true factor. */
    private boolean splitOff(int[] subset, int chosen, int from, long sum) {
        if (chosen == subset.length) {
            return sum >= -chosen - 1 && sum <= chosen + 1 && removeIfFactor(subset);
        }
        if ((++subsetsTried & CHECKPOINT_MASK) == 0) {
            progress.checkpoint();
        }
        for (int i = from; i <= fractions.length - subset.length + chosen; i++) {
            subset[chosen] = i;
            if (splitOff(subset, chosen + 1, i + 1, sum + fractions[i])) {
                return true;
            }
        }
        return false;
    }

    private boolean removeIfFactor(int[] subset) {
        progress.checkpoint();
        List<BigInteger[]> chosen = new ArrayList<>();
        for (int i : subset) {
            chosen.add(local.get(i));
        }
        BigInteger[] factor = IntegerPolynomials.primitive(
                modulus.centre(IntegerPolynomials.scale(modulus.product(chosen), rest[rest.length - 1])));
        BigInteger[] quotient = IntegerPolynomials.divide(rest, factor);
        if (quotient == null) {
            return false;
        }
        found.add(factor);
        rest = quotient;
        long[] remaining = new long[fractions.length - subset.length];
        for (int i = fractions.length - 1, next = subset.length - 1; i >= 0; i--) {
            if (next >= 0 && subset[next] == i) {
                local.remove(i);
                next--;
            } else {
                remaining[i - next - 1] = fractions[i];
            }
        }
        fractions = remaining;
        return true;
    }
}
