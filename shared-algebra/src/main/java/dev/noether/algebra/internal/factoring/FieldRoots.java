package dev.noether.algebra.internal.factoring;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.internal.coefficients.Words;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The roots of polynomials over any field, which are lists from the constant term up. */
public final class FieldRoots {
    /** Modulo a prime, a polynomial without a root in its number field has none about once in three. */
    private static final int PRIMES_TO_REFUTE = 12;

    private FieldRoots() {}

    /** The roots that a monic squarefree polynomial has in its own field, which has no parameters. */
    public static <E> List<E> of(Field<E> field, List<E> monic, Progress progress) {
        if (field.isFinite()) {
            return ofLinearFactors(field, linearPart(field, monic), progress);
        }
        return integral(field, monic)
                .map(f -> RationalRoots.of(f, progress).stream().map(field::of).toList())
                .orElseGet(() -> inNumberField(Numbers.of(field).orElseThrow(), monic, progress));
    }

    /** The polynomial with its denominators cleared, if the field is QQ. */
    public static <E> Optional<BigInteger[]> integral(Field<E> field, List<E> f) {
        return Numbers.asFractions(field)
                .map(fraction -> Coordinates.of(f.stream().map(fraction).toList())
                        .numerators()
                        .toArray(BigInteger[]::new));
    }

    private static <E> List<E> linearPart(Field<E> field, List<E> monic) {
        Optional<Words<E>> words = Words.of(field);
        if (words.isPresent()) {
            return words.get()
                    .elements(new ModularPolynomials(words.get().prime())
                            .linearPart(words.get().residues(monic)));
        }
        FieldPolynomials<E> ring = new FieldPolynomials<>(field);
        List<E> x = List.of(field.zero(), field.one());
        return ring.gcd(monic, ring.subtract(ring.powerModulo(x, field.size().orElseThrow(), monic), x));
    }

    /** For a product of distinct monic linear factors over a finite field. */
    static <E> List<E> ofLinearFactors(Field<E> field, List<E> product, Progress progress) {
        progress.checkpoint();
        if (product.size() <= 2) {
            return product.size() == 1 ? List.of() : List.of(field.negate(product.get(0)));
        }
        FieldPolynomials<E> ring = new FieldPolynomials<>(field);
        Random random = new Random(product.size());
        List<E> factor = ring.splitEqualDegrees(product, field.size().orElseThrow(), () -> field.random(random));
        return Stream.of(factor, ring.divide(product, factor).quotient())
                .flatMap(part -> ofLinearFactors(field, part, progress).stream())
                .toList();
    }

    private static <E> List<E> inNumberField(Numbers<E> numbers, List<E> monic, Progress progress) {
        Iterator<Reduction<E>> reductions = numbers.reductions(monic, 1);
        boolean refuted = Stream.generate(reductions::next)
                .limit(PRIMES_TO_REFUTE)
                .anyMatch(map ->
                        linearPart(map.target(), monic.stream().map(map::apply).toList())
                                        .size()
                                == 1);
        return refuted
                ? List.of()
                : NumberFieldFactors.upToDegree(1, numbers, monic, progress).stream()
                        .map(factor -> numbers.field().negate(factor.get(0)))
                        .toList();
    }

    /** The monic polynomial that has each root of a monic one once. Unsupported where that needs a p-th root of a parameter. */
    public static <E> List<E> squarefreePart(Field<E> field, List<E> monic, Progress progress) {
        FieldPolynomials<E> ring = new FieldPolynomials<>(field);
        if (monic.size() <= 2) {
            return monic;
        }
        return integral(field, monic)
                .map(f -> ring.monic(Arrays.stream(SquarefreePart.of(f, progress))
                        .map(field::of)
                        .toList()))
                .orElseGet(() -> byEuclid(field, monic, progress));
    }

    /** Dividing by gcd(f, f') loses the roots whose multiplicity the characteristic divides; the gcd still has them. */
    private static <E> List<E> byEuclid(Field<E> field, List<E> monic, Progress progress) {
        FieldPolynomials<E> ring = new FieldPolynomials<>(field);
        List<E> rest = ring.gcd(monic, ring.derivative(monic));
        List<E> part = ring.divide(monic, rest).quotient();
        for (List<E> common = ring.gcd(rest, part); common.size() > 1; common = ring.gcd(rest, common)) {
            progress.checkpoint();
            rest = ring.divide(rest, common).quotient();
        }
        return rest.size() == 1
                ? part
                : ring.multiply(part, squarefreePart(field, frobeniusRoot(field, rest), progress));
    }

    /** The p-th root of a polynomial in x^p. */
    private static <E> List<E> frobeniusRoot(Field<E> field, List<E> f) {
        int p = field.characteristic().intValueExact();
        return IntStream.rangeClosed(0, (f.size() - 1) / p)
                .mapToObj(k -> frobeniusRoot(field, f.get(k * p), p))
                .toList();
    }

    /** In a finite field the map to the p-th power comes back to where it began. */
    private static <E> E frobeniusRoot(Field<E> field, E a, int p) {
        E root = a;
        for (E power = field.power(a, p); !power.equals(a); power = field.power(power, p)) {
            if (!field.isFinite()) {
                throw new AlgebraException(
                        Fault.UNSUPPORTED,
                        "The solutions need a p-th root of " + field.format(a) + " in characteristic p = " + p
                                + ". Make the parameters variables, and ask for the components.");
            }
            root = power;
        }
        return root;
    }
}
