package dev.noether.algebra.internal.factoring;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.internal.modular.WordMethod;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The gcd of two integer polynomials, found modulo primes (Brown 1971) and checked by division. */
public record CommonFactor() implements WordMethod<Integer> {
    /** Primitive. Neither polynomial is zero. A prime can only raise the degree, so a common divisor is the gcd. */
    public static BigInteger[] of(BigInteger[] f, BigInteger[] g, Progress progress) {
        List<List<Rational>> inputs = new ArrayList<>(Discriminant.keepingItsDegree(f));
        inputs.add(Arrays.stream(g).map(Rational::of).toList());
        return integral(new MultiModular<>(Numbers.QQ, new CommonFactor(), inputs, progress)
                .byCheck(lifted -> divides(integral(lifted), f) && divides(integral(lifted), g)));
    }

    private static BigInteger[] integral(MultiModular.Lifted<Integer, Rational> monic) {
        return Coordinates.of(monic.values().get(0)).numerators().toArray(BigInteger[]::new);
    }

    private static boolean divides(BigInteger[] divisor, BigInteger[] f) {
        return divisor.length == 1 || IntegerPolynomials.divide(f, divisor) != null;
    }

    @Override
    public ResidueVector<Integer> modulo(int prime, int[][] inputs, Progress progress) {
        int[] gcd = new ModularPolynomials(prime).gcd(inputs[0], ModularPolynomials.trimmed(inputs[2]));
        return new ResidueVector<>(gcd.length, gcd);
    }
}
