package dev.noether.algebra.internal.factoring;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.internal.modular.WordMethod;
import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The product of the conjugates of a polynomial over a number field, from its values at 0, 1, 2, ... modulo primes. */
public record Norm() implements WordMethod<Integer> {
    /** Up to a constant factor. */
    public static <E> BigInteger[] of(Numbers<E> numbers, List<E> monic, Progress progress) {
        BigInteger[] minimal = numbers.generator().polynomial().toArray(BigInteger[]::new);
        int degree = minimal.length - 1;
        E scale = numbers.field().of(numbers.commonDenominator(monic));
        List<List<Rational>> inputs = new ArrayList<>(Discriminant.keepingItsDegree(minimal));
        BigInteger size = BigInteger.ZERO;
        for (E coefficient : monic) {
            List<BigInteger> coordinates = numbers.coordinates(numbers.field().multiply(scale, coefficient))
                    .numerators();
            inputs.add(coordinates.stream().map(Rational::of).toList());
            size = coordinates.stream().map(BigInteger::abs).reduce(size, BigInteger::add);
        }
        // Hadamard's bound for the Sylvester determinant on the unit circle bounds its coefficients.
        BigInteger bound = size.pow(degree).shiftLeft((int) (degree * Bounds.ofNorm(minimal)) + 1);
        return new MultiModular<>(Numbers.QQ, new Norm(), inputs, progress)
                .byBound(bound).values().get(0).stream()
                        .map(Rational::numerator)
                        .toArray(BigInteger[]::new);
    }

    @Override
    public ResidueVector<Integer> modulo(int prime, int[][] inputs, Progress progress) {
        ModularPolynomials ring = new ModularPolynomials(prime);
        int[] minimal = ring.monic(inputs[0]);
        int degree = minimal.length - 1;
        int scale = Residues.power(inputs[0][degree], degree - 1L, prime);
        int[] values = new int[degree * (inputs.length - 3) + 1];
        for (int x = 0; x < values.length; x++) {
            progress.checkpoint();
            int[] negated = {};
            for (int k = inputs.length - 1; k >= 2; k--) {
                negated = ring.subtract(ring.scale(negated, x), inputs[k]);
            }
            values[x] = Residues.multiply(scale, ring.resultant(minimal, negated), prime);
        }
        return new ResidueVector<>(1, Arrays.copyOf(interpolate(values, ring), values.length));
    }

    /** By Newton's divided differences. */
    private static int[] interpolate(int[] values, ModularPolynomials ring) {
        int p = ring.p();
        for (int step = 1; step < values.length; step++) {
            long inverse = Residues.inverse(step, p);
            for (int x = values.length - 1; x >= step; x--) {
                values[x] = ring.residue(inverse * Residues.subtract(values[x], values[x - 1], p));
            }
        }
        int[] f = {};
        for (int x = values.length - 1; x >= 0; x--) {
            f = ring.subtract(
                    ring.multiply(new int[] {Residues.subtract(0, x, p), 1}, f),
                    new int[] {Residues.subtract(0, values[x], p)});
        }
        return f;
    }
}
