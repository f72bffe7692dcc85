package dev.noether.algebra.field;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.arithmetic.Residues;
import dev.noether.algebra.internal.univariate.ModularPolynomials;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Conway's polynomial for GF(p^n), by search. It is the first, in an order of its own, whose root generates the units and
 * has for its norm to each subfield a root of that subfield's Conway polynomial (Heath and Loehr 2004).
 */
final class ConwayPolynomial {
    private static final int MOST_BITS = 20;

    /** Up to this degree the search is short for any prime. */
    private static final int LOW_DEGREE = 3;

    private static final int[] X = {0, 1};
    private static final int[] ONE = {1};

    private final ModularPolynomials ring;
    private final int p;
    private final int degree;
    private final int units;

    private ConwayPolynomial(int p, int degree) {
        this.p = p;
        this.degree = degree;
        ring = new ModularPolynomials(p);
        units = BigInteger.valueOf(p).pow(degree).intValueExact() - 1;
    }

    static <B> ExtensionField<B> field(PrimeField<B> base, int degree, String generator) {
        BigInteger p = base.characteristic();
        if (degree < 1) {
            throw AlgebraException.invalid("GF(p^n) needs a positive n.");
        }
        BigInteger limit = BigInteger.ONE.shiftLeft(degree <= LOW_DEGREE ? Integer.SIZE - 1 : MOST_BITS);
        if (degree > MOST_BITS || p.pow(degree).compareTo(limit) > 0) {
            throw AlgebraException.tooLarge("Conway's polynomial is found for up to 2^" + MOST_BITS
                    + " elements, or 2^31 in degree 2 and 3. Name a modulus of degree " + degree + " yourself: "
                    + base.name() + "[" + generator + "]/(" + generator + "^" + degree + "+...).");
        }
        return ExtensionField.of(
                base,
                generator,
                Arrays.stream(new ConwayPolynomial(p.intValue(), degree).find())
                        .mapToObj(base::of)
                        .toList());
    }

    /** The norm to GF(p) fixes the constant term, which is the last digit in Conway's order. */
    private int[] find() {
        if (degree == 1) {
            return IntStream.range(1, p)
                    .mapToObj(this::candidate)
                    .filter(this::isPrimitive)
                    .findFirst()
                    .orElseThrow();
        }
        List<ConwayPolynomial> subfields = Arrays.stream(Primes.divisors(degree))
                .mapToObj(q -> new ConwayPolynomial(p, degree / q))
                .toList();
        List<int[]> polynomials = subfields.stream().map(ConwayPolynomial::find).toList();
        int leastPrimitiveRoot = p - new ConwayPolynomial(p, 1).find()[0];
        return IntStream.iterate(leastPrimitiveRoot, number -> number + p)
                .mapToObj(this::candidate)
                .filter(f -> IntStream.range(0, subfields.size())
                        .allMatch(i -> hasNormWithRoot(f, subfields.get(i).units, polynomials.get(i))))
                .filter(this::isPrimitive)
                .findFirst()
                .orElseThrow();
    }

    /** x^n - a_1 x^(n-1) + a_2 x^(n-2) - ..., where the number has the digits a_1, a_2, ... in base p. */
    private int[] candidate(int number) {
        int[] f = new int[degree + 1];
        f[degree] = 1;
        for (int k = 0, rest = number; k < degree; k++, rest /= p) {
            f[k] = (degree - k) % 2 == 0 ? rest % p : Residues.subtract(0, rest % p, p);
        }
        return f;
    }

    /** A ring of q elements in which x has order q - 1 is a field, so this also shows that f is irreducible. */
    private boolean isPrimitive(int[] f) {
        return Arrays.equals(ring.powerModulo(X, units, f), ONE)
                && Arrays.stream(Primes.divisors(units))
                        .noneMatch(q -> Arrays.equals(ring.powerModulo(X, units / q, f), ONE));
    }

    private boolean hasNormWithRoot(int[] f, int subfieldUnits, int[] subfieldPolynomial) {
        int[] norm = ring.powerModulo(X, units / subfieldUnits, f);
        int[] value = {};
        for (int k = subfieldPolynomial.length - 1; k >= 0; k--) {
            value = ring.subtract(
                    ring.multiplyModulo(value, norm, f), new int[] {Residues.subtract(0, subfieldPolynomial[k], p)});
        }
        return value.length == 0;
    }
}
