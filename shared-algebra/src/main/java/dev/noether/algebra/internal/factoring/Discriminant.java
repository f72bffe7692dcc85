package dev.noether.algebra.internal.factoring;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.internal.modular.WordMethod;
import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The discriminant of an integer polynomial, from the resultants of f and f' modulo primes. */
public record Discriminant() implements WordMethod<Integer> {
    private static final int MOST_BITS = 20_000_000;

    /** Exact: the primes pass Hadamard's bound for the Sylvester determinant. */
    public static BigInteger of(BigInteger[] f, Progress progress) {
        int n = f.length - 1;
        double bits = (n - 1) * Bounds.ofNorm(f) + n * Bounds.ofNorm(IntegerPolynomials.derivative(f));
        if (bits > MOST_BITS) {
            throw AlgebraException.tooLarge("The discriminant may have over " + MOST_BITS + " bits.");
        }
        BigInteger resultant = new MultiModular<>(Numbers.QQ, new Discriminant(), keepingItsDegree(f), progress)
                .byBound(BigInteger.ONE.shiftLeft((int) bits + 1))
                .values()
                .get(0)
                .get(0)
                .numerator();
        BigInteger quotient = resultant.divide(f[n]);
        return n % 4 < 2 ? quotient : quotient.negate();
    }

    /** The coefficients as inputs, and the reciprocal of the leading one, so that no prime that divides it is used. */
    static List<List<Rational>> keepingItsDegree(BigInteger[] f) {
        List<Rational> coefficients = new ArrayList<>(f.length);
        for (BigInteger coefficient : f) {
            coefficients.add(Rational.of(coefficient));
        }
        return List.of(coefficients, List.of(Rational.of(BigInteger.ONE, f[f.length - 1])));
    }

    @Override
    public ResidueVector<Integer> modulo(int prime, int[][] inputs, Progress progress) {
        ModularPolynomials ring = new ModularPolynomials(prime);
        return new ResidueVector<>(1, new int[] {ring.resultant(inputs[0], ring.derivative(inputs[0]))});
    }
}
