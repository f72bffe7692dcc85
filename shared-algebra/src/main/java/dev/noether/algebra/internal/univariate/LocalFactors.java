package dev.noether.algebra.internal.univariate;

import dev.noether.algebra.Progress;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The monic factors of a squarefree integer polynomial f modulo a power of a prime. */
final class LocalFactors {
    private final BigInteger leading;
    private final LargeModulus modulus;
    private final List<BigInteger[]> factors;
    private final List<BigInteger[]> logarithmicDerivatives = new ArrayList<>();

    LocalFactors(BigInteger[] f, int prime, List<int[]> residues, int exponent, Progress progress) {
        leading = f[f.length - 1];
        modulus = LargeModulus.power(prime, exponent);
        BigInteger[] monic = modulus.reduce(IntegerPolynomials.scale(f, leading.modInverse(modulus.value())));
        factors = new HenselLifting(prime, exponent, progress).lift(monic, residues);
        for (BigInteger[] g : factors) {
            logarithmicDerivatives.add(modulus.reduce(IntegerPolynomials.multiply(
                    HenselLifting.quotient(f, g, modulus), IntegerPolynomials.derivative(g))));
        }
    }

    LargeModulus modulus() {
        return modulus;
    }

    /**
     * For each factor g, one random signed sum of the coefficients of f g'/g from the given one up. It is additive in g,
     * and each root adds at most the sum of |f_i| to a coefficient (Belabas, van Hoeij, Klüners and Steel 2009).
     */
    List<BigInteger> additiveValues(int first, Random random) {
        BigInteger[] sums = IntegerPolynomials.zeros(factors.size());
        for (int j = first; j < logarithmicDerivatives.get(0).length; j++) {
            BigInteger sign = BigInteger.valueOf(random.nextInt(3) - 1L);
            for (int i = 0; i < sums.length; i++) {
                sums[i] = sums[i].add(logarithmicDerivatives.get(i)[j].multiply(sign));
            }
        }
        return List.of(sums);
    }

    /** The product of some factors, times the leading coefficient of f. */
    BigInteger[] product(List<Integer> subset) {
        return modulus.centre(IntegerPolynomials.scale(
                modulus.product(subset.stream().map(factors::get).toList()), leading));
    }
}
