package dev.noether.algebra.field;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.Fault;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rational functions in some parameters over QQ or GF(p), such as {@code QQ(s,t)}. What is computed over it holds for
 * generic values of the parameters.
 */
public final class FunctionField implements Field<RationalFunction> {
    private final Field<?> base;
    private final List<String> parameters;
    private final RationalFunction zero;
    private final RationalFunction one;

    /** The base must be QQ or GF(p), and the names distinct. */
    public FunctionField(Field<?> base, List<String> parameters) {
        if (!(base instanceof RationalField || base instanceof PrimeField)) {
            throw new AlgebraException(
                    Fault.UNSUPPORTED,
                    "Parameters can be adjoined to QQ and GF(p), not to " + base.name()
                            + ". Make its generator a variable, and add its minimal polynomial to the ideal.");
        }
        if (parameters.isEmpty() || Set.copyOf(parameters).size() < parameters.size()) {
            throw AlgebraException.invalid("List at least one parameter, and each once.");
        }
        this.base = base;
        this.parameters = List.copyOf(parameters);
        ParameterPolynomial nothing = ParameterPolynomial.zero(base.characteristic(), parameters.size());
        ParameterPolynomial unit = nothing.constant(BigInteger.ONE);
        zero = new RationalFunction(nothing, unit);
        one = new RationalFunction(unit, unit);
    }

    public Field<?> base() {
        return base;
    }

    public List<String> parameters() {
        return parameters;
    }

    @Override
    public String name() {
        return base.name() + "(" + String.join(",", parameters) + ")";
    }

    @Override
    public BigInteger characteristic() {
        return base.characteristic();
    }

    /** A polynomial in the first parameter with 32 random bits, since GF(p) alone may have too few elements. */
    @Override
    public RationalFunction random(Random source) {
        int digitBits = base.size().map(p -> p.bitLength() - 1).orElse(Integer.SIZE);
        RationalFunction sum = zero;
        for (int bits = 0; bits < Integer.SIZE; bits += digitBits) {
            sum = add(multiply(sum, parameter(0)), of(source.nextInt()));
        }
        return sum;
    }

    @Override
    public Extent extent(RationalFunction a) {
        int below =
                a.denominator.terms().isConstant() ? 0 : a.denominator.terms().size();
        return new Extent(
                a.numerator.terms().size(),
                a.numerator.bits(),
                a.denominator.bits() - 1,
                below,
                Math.max(a.numerator.terms().degree(), a.denominator.terms().degree()));
    }

    @Override
    public Map<String, RationalFunction> symbols() {
        Map<String, RationalFunction> symbols = new LinkedHashMap<>();
        parameters.forEach(name -> symbols.put(name, parameter(symbols.size())));
        return Collections.unmodifiableMap(symbols);
    }

    private RationalFunction parameter(int index) {
        return new RationalFunction(one.numerator.parameter(index), one.denominator);
    }

    @Override
    public RationalFunction zero() {
        return zero;
    }

    @Override
    public RationalFunction one() {
        return one;
    }

    @Override
    public RationalFunction of(BigInteger integer) {
        return new RationalFunction(one.numerator.constant(integer), one.denominator);
    }

    @Override
    public RationalFunction of(Rational fraction) {
        return constant(base, fraction);
    }

    private <B> RationalFunction constant(Field<B> numbers, Rational fraction) {
        return embed(numbers, numbers.of(fraction));
    }

    private <B> RationalFunction embed(Field<B> numbers, B value) {
        Rational fraction =
                numbers.powerBasis().orElseThrow().coordinates(value).first();
        return new RationalFunction(
                one.numerator.constant(fraction.numerator()), one.numerator.constant(fraction.denominator()));
    }

    @Override
    public boolean hasRootOfUnity(int order) {
        return base.hasRootOfUnity(order);
    }

    @Override
    public RationalFunction rootOfUnity(int order) {
        if (!hasRootOfUnity(order)) {
            throw AlgebraException.invalid("E(" + order + ") is not in " + name()
                    + ". Make it a variable, and add its minimal polynomial to the ideal.");
        }
        return rootOfUnity(base, order);
    }

    private <B> RationalFunction rootOfUnity(Field<B> numbers, int order) {
        return embed(numbers, numbers.rootOfUnity(order));
    }

    /** Keeps the gcds small by Henrici's method, as {@link Rational} does. */
    @Override
    public RationalFunction add(RationalFunction a, RationalFunction b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        ParameterPolynomial shared = a.denominator.gcd(b.denominator);
        ParameterPolynomial own = a.denominator.divide(shared);
        ParameterPolynomial sum =
                a.numerator.multiply(b.denominator.divide(shared)).add(b.numerator.multiply(own));
        if (sum.isZero()) {
            return zero;
        }
        ParameterPolynomial common = sum.gcd(shared);
        return quotient(sum.divide(common), own.multiply(b.denominator.divide(common)));
    }

    @Override
    public RationalFunction negate(RationalFunction a) {
        return new RationalFunction(a.numerator.negate(), a.denominator);
    }

    @Override
    public RationalFunction multiply(RationalFunction a, RationalFunction b) {
        if (isZero(a) || isZero(b)) {
            return zero;
        }
        ParameterPolynomial first = a.numerator.gcd(b.denominator);
        ParameterPolynomial second = b.numerator.gcd(a.denominator);
        return quotient(
                a.numerator.divide(first).multiply(b.numerator.divide(second)),
                a.denominator.divide(second).multiply(b.denominator.divide(first)));
    }

    @Override
    public RationalFunction inverse(RationalFunction a) {
        if (isZero(a)) {
            throw new ArithmeticException("division by zero");
        }
        return quotient(a.denominator, a.numerator);
    }

    /** For coprime polynomials. */
    private static RationalFunction quotient(ParameterPolynomial numerator, ParameterPolynomial denominator) {
        ParameterPolynomial unit = denominator.isOne() ? denominator : denominator.unit();
        return new RationalFunction(numerator.divide(unit), denominator.divide(unit));
    }

    @Override
    public boolean isZero(RationalFunction a) {
        return a.numerator.isZero();
    }

    @Override
    public String format(RationalFunction a) {
        String numerator = a.numerator.format(parameters, n -> number(base, n));
        if (a.denominator.isOne()) {
            return numerator;
        }
        String denominator = a.denominator.format(parameters, n -> number(base, n));
        return (numerator.contains(" ") ? "(" + numerator + ")" : numerator) + "/"
                + (denominator.contains(" ") || denominator.contains("*") ? "(" + denominator + ")" : denominator);
    }

    private static <B> String number(Field<B> numbers, BigInteger integer) {
        return numbers.format(numbers.of(integer));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FunctionField that && base.equals(that.base) && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
