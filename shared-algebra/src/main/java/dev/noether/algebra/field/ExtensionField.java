package dev.noether.algebra.field;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import dev.noether.algebra.internal.univariate.FieldPolynomials;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * QQ or a finite field with a root of an irreducible polynomial adjoined: a number field such as {@code QQ[a]/(a^3-2)},
 * or GF(p^n). In a number field E(n) means nothing beyond n = 2, since no embedding in the complex numbers is chosen.
 *
 * @param <B> the type of the base field's elements
 */
public final class ExtensionField<B> implements Field<Algebraic<B>> {
    private final Field<B> base;
    private final String generator;
    private final FieldPolynomials<B> ring;
    private final List<B> modulus;
    private final Optional<BigInteger> size;
    private final Algebraic<B> zero = new Algebraic<>(List.of());
    private final Algebraic<B> one;

    private ExtensionField(Field<B> base, String generator, List<B> polynomial) {
        this.base = base;
        this.generator = generator;
        ring = new FieldPolynomials<>(base);
        modulus = List.copyOf(ring.monic(ring.trimmed(polynomial)));
        if (modulus.size() < 2) {
            throw AlgebraException.invalid(
                    "The modulus of an extension must have degree at least 1 in " + generator + ".");
        }
        if (!base.isFinite() && primeBasis().isEmpty()) {
            throw new AlgebraException(
                    Fault.UNSUPPORTED, "Only QQ and finite fields can be extended by a root, not " + base.name() + ".");
        }
        size = base.size().map(q -> q.pow(degree()));
        one = embed(base.one());
    }

    /**
     * The base field with a root of a polynomial, whose coefficients are given from the constant term up.
     *
     * @throws AlgebraException if the polynomial is reducible; the message names a factor
     */
    public static <B> ExtensionField<B> of(Field<B> base, String generator, List<B> polynomial) {
        ExtensionField<B> field = new ExtensionField<>(base, generator, polynomial);
        Optional<List<B>> factor = ProperFactor.of(base, field.modulus);
        if (factor.isPresent()) {
            throw AlgebraException.invalid(field.name() + " is not a field: the modulus has the factor "
                    + TermSum.of(base, factor.get(), generator) + ". Use an irreducible polynomial.");
        }
        return field;
    }

    /** The same; nothing if the polynomial is reducible. */
    public static <B> Optional<ExtensionField<B>> ifIrreducible(Field<B> base, String generator, List<B> polynomial) {
        return Optional.of(new ExtensionField<>(base, generator, polynomial))
                .filter(field -> ProperFactor.of(base, field.modulus).isEmpty());
    }

    public Field<B> base() {
        return base;
    }

    /** The monic minimal polynomial of the generator, from the constant term up. */
    public List<B> modulus() {
        return modulus;
    }

    /** The dimension over the base field. */
    public int degree() {
        return modulus.size() - 1;
    }

    /** The root that was adjoined. */
    public Algebraic<B> generator() {
        return fromCoefficients(List.of(base.zero(), base.one()));
    }

    public Algebraic<B> embed(B value) {
        return base.isZero(value) ? zero : new Algebraic<>(List.of(value));
    }

    /** The sum of coefficients[k] times the k-th power of the generator; the list may have any length. */
    public Algebraic<B> fromCoefficients(List<B> coefficients) {
        return new Algebraic<>(ring.divide(ring.trimmed(coefficients), modulus).remainder());
    }

    /** The coefficients, filled up with zeros to the degree. */
    public List<B> vector(Algebraic<B> a) {
        List<B> vector = new ArrayList<>(a.coefficients());
        vector.addAll(Collections.nCopies(degree() - vector.size(), base.zero()));
        return vector;
    }

    /** The modulus has coprime integer coefficients, which over GF(p) are those from 0 to p - 1. */
    @Override
    public String name() {
        String polynomial = primeBasis()
                .map(prime -> coordinates(prime, modulus).numerators().stream()
                        .map(Rational::of)
                        .toList())
                .map(integers -> TermSum.of(RationalField.QQ, integers, generator))
                .orElseGet(() -> TermSum.of(base, modulus, generator));
        return base.name() + "[" + generator + "]/(" + polynomial.replace(" ", "") + ")";
    }

    @Override
    public BigInteger characteristic() {
        return base.characteristic();
    }

    @Override
    public Optional<BigInteger> size() {
        return size;
    }

    @Override
    public Algebraic<B> random(Random source) {
        return fromCoefficients(
                Stream.generate(() -> base.random(source)).limit(degree()).toList());
    }

    @Override
    public Optional<PowerBasis<Algebraic<B>>> powerBasis() {
        return primeBasis()
                .map(prime -> new PowerBasis<>(
                        coordinates(prime, modulus).numerators(),
                        OptionalInt.empty(),
                        a -> coordinates(prime, a.coefficients()),
                        values -> fromCoefficients(values.stream().map(base::of).toList())));
    }

    /** That of the base, if it is QQ or GF(p). */
    private Optional<PowerBasis<B>> primeBasis() {
        return base.powerBasis().filter(basis -> basis.degree() == 1);
    }

    private static <B> Coordinates coordinates(PowerBasis<B> prime, List<B> coefficients) {
        List<Rational> values = new ArrayList<>(coefficients.size());
        coefficients.forEach(c -> values.add(prime.coordinates(c).first()));
        return Coordinates.of(values);
    }

    @Override
    public Extent extent(Algebraic<B> a) {
        if (primeBasis().isPresent()) {
            return Field.super.extent(a);
        }
        Extent largest = a.coefficients().stream().map(base::extent).reduce(base.extent(base.zero()), Extent::max);
        return new Extent(largest.terms() * a.coefficients().size(), largest.numeratorBits(), 0, 0, 0);
    }

    @Override
    public Map<String, Algebraic<B>> symbols() {
        return Map.of(generator, generator());
    }

    @Override
    public Algebraic<B> zero() {
        return zero;
    }

    @Override
    public Algebraic<B> one() {
        return one;
    }

    @Override
    public Algebraic<B> of(BigInteger integer) {
        return embed(base.of(integer));
    }

    @Override
    public Algebraic<B> of(Rational fraction) {
        return embed(base.of(fraction));
    }

    @Override
    public boolean hasRootOfUnity(int order) {
        return isFinite() ? RootsOfUnity.exists(this, order) : base.hasRootOfUnity(order);
    }

    @Override
    public Algebraic<B> rootOfUnity(int order) {
        if (!hasRootOfUnity(order)) {
            throw AlgebraException.invalid(
                    isFinite()
                            ? name() + " has no root of unity of order " + order + ". Use a field of q elements where "
                                    + order + " divides q - 1."
                            : "E(" + order + ") has no meaning in " + name() + ". Write the number as a polynomial in "
                                    + generator + ".");
        }
        if (!isFinite()) {
            return embed(base.rootOfUnity(order));
        }
        // The generator comes first, so that for Conway's polynomial E(q - 1) is the generator.
        return RootsOfUnity.primitive(
                this,
                order,
                k -> k == 0 ? generator() : random(new Random(new SplittableRandom(k).nextLong())),
                this::power);
    }

    @Override
    public Algebraic<B> add(Algebraic<B> a, Algebraic<B> b) {
        return isZero(a) ? b : isZero(b) ? a : new Algebraic<>(ring.add(a.coefficients(), b.coefficients()));
    }

    @Override
    public Algebraic<B> negate(Algebraic<B> a) {
        return new Algebraic<>(ring.negate(a.coefficients()));
    }

    @Override
    public Algebraic<B> multiply(Algebraic<B> a, Algebraic<B> b) {
        return new Algebraic<>(ring.multiplyModulo(a.coefficients(), b.coefficients(), modulus));
    }

    @Override
    public Algebraic<B> inverse(Algebraic<B> a) {
        if (isZero(a)) {
            throw new ArithmeticException("division by zero");
        }
        return new Algebraic<>(ring.inverseModulo(a.coefficients(), modulus));
    }

    /** For an exponent that is not negative. */
    public Algebraic<B> power(Algebraic<B> a, BigInteger exponent) {
        return new Algebraic<>(ring.powerModulo(a.coefficients(), exponent, modulus));
    }

    @Override
    public boolean isZero(Algebraic<B> a) {
        return a.coefficients().isEmpty();
    }

    @Override
    public String format(Algebraic<B> a) {
        return TermSum.of(base, a.coefficients(), generator);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExtensionField<?> that
                && base.equals(that.base)
                && generator.equals(that.generator)
                && modulus.equals(that.modulus);
    }

    @Override
    public int hashCode() {
        return Objects.hash(generator, modulus);
    }

    @Override
    public String toString() {
        return name();
    }
}
