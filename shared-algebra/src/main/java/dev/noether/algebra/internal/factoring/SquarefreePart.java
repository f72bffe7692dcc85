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
import java.util.List;

/** A polynomial divided by gcd(f, f'), found modulo primes (Brown 1971) and checked by division. */
public record SquarefreePart() implements WordMethod<Integer> {
    /** For a primitive f; the part is primitive too. */
    public static BigInteger[] of(BigInteger[] f, Progress progress) {
        List<Rational> monic = new MultiModular<>(
                        Numbers.QQ, new SquarefreePart(), Discriminant.keepingItsDegree(f), progress)
                .byCheck(lifted -> isPartOf(f, lifted.values().get(0)))
                .values()
                .get(0);
        return monic.isEmpty() ? f : integral(monic);
    }

    /** A prime can only raise the degree of the gcd, so a cofactor that divides f and f' is the gcd. */
    private static boolean isPartOf(BigInteger[] f, List<Rational> monic) {
        if (monic.isEmpty()) {
            return true;
        }
        BigInteger[] gcd = IntegerPolynomials.divide(f, integral(monic));
        return gcd != null && IntegerPolynomials.divide(IntegerPolynomials.derivative(f), gcd) != null;
    }

    private static BigInteger[] integral(List<Rational> monic) {
        return Coordinates.of(monic).numerators().toArray(BigInteger[]::new);
    }

    /** The monic part with its length for a shape; nothing if f is squarefree. */
    @Override
    public ResidueVector<Integer> modulo(int prime, int[][] inputs, Progress progress) {
        ModularPolynomials ring = new ModularPolynomials(prime);
        int[] gcd = ring.gcd(inputs[0], ring.derivative(inputs[0]));
        int[] part = gcd.length == 1 ? new int[0] : ring.monic(ring.quotient(inputs[0], gcd));
        return new ResidueVector<>(part.length, part);
    }
}
