package dev.noether.algebra.internal.coefficients;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Algebraic;
import dev.noether.algebra.field.ExtensionField;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** The least extension of a finite field with a root of unity of a given order. */
public final class SplittingField<F> {
    private final ExtensionField<F> extension;
    private final int exponent;
    private final Algebraic<F> root;

    public SplittingField(Field<F> field, int exponent, Progress progress) {
        this.exponent = exponent;
        BigInteger order = BigInteger.valueOf(exponent);
        BigInteger q = field.size().orElseThrow();
        int degree = 1;
        while (q.pow(degree).subtract(BigInteger.ONE).mod(order).signum() != 0) {
            degree++;
        }
        Random random = new Random(1);
        extension = randomExtension(field, degree, random, progress);
        BigInteger cofactor = q.pow(degree).subtract(BigInteger.ONE).divide(order);
        root = Stream.generate(() -> extension.power(extension.random(random), cofactor))
                .filter(this::isPrimitive)
                .findFirst()
                .orElseThrow();
    }

    /** An extension of a finite field by a random irreducible polynomial. */
    public static <F> ExtensionField<F> randomExtension(Field<F> field, int degree, Random random, Progress progress) {
        while (true) {
            progress.checkpoint();
            List<F> modulus = new ArrayList<>();
            while (modulus.size() < degree) {
                modulus.add(field.negate(field.random(random)));
            }
            modulus.add(field.one());
            Optional<ExtensionField<F>> extension = ExtensionField.ifIrreducible(field, "w", modulus);
            if (extension.isPresent()) {
                return extension.get();
            }
        }
    }

    private boolean isPrimitive(Algebraic<F> candidate) {
        return !extension.isZero(candidate)
                && Arrays.stream(Primes.divisors(exponent))
                        .noneMatch(q -> extension.isOne(extension.power(candidate, exponent / q)));
    }

    /** The ascending exponents k, with multiplicity, at which root^k is a zero of f; all zeros have the given order. */
    public List<Integer> roots(List<F> f, int order) {
        List<Algebraic<F>> rest = f.stream().map(extension::embed).toList();
        Algebraic<F> step = extension.power(root, exponent / order);
        List<Integer> exponents = new ArrayList<>();
        Algebraic<F> candidate = extension.one();
        for (int k = 0; k < order && rest.size() > 1; ) {
            List<Algebraic<F>> horner = new ArrayList<>(rest);
            for (int i = rest.size() - 2; i >= 0; i--) {
                horner.set(i, extension.add(extension.multiply(horner.get(i + 1), candidate), rest.get(i)));
            }
            if (extension.isZero(horner.get(0))) {
                exponents.add(k * (exponent / order));
                rest = new ArrayList<>(horner.subList(1, horner.size()));
            } else {
                candidate = extension.multiply(candidate, step);
                k++;
            }
        }
        return List.copyOf(exponents);
    }

    /** The rows of the matrix that multiplies rows of coefficients by the root. */
    public List<List<F>> multiplicationByRoot() {
        return Stream.iterate(root, power -> extension.multiply(power, extension.generator()))
                .limit(extension.degree())
                .map(extension::vector)
                .toList();
    }
}
