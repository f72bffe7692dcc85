package dev.noether.algebra.internal.coefficients;

import dev.noether.algebra.field.Coordinates;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.PowerBasis;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.arithmetic.Lehmer;
import dev.noether.algebra.internal.arithmetic.PrimeSource;
import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A field of finite degree over QQ: its elements have denominators, heights and images modulo primes. */
public final class Numbers<E> {
    public static final Numbers<Rational> QQ = of(RationalField.QQ).orElseThrow();

    private final Field<E> field;
    private final PowerBasis<E> basis;
    private final Generator generator;

    private Numbers(Field<E> field, PowerBasis<E> basis) {
        this.field = field;
        this.basis = basis;
        generator = new Generator(basis.minimalPolynomial(), basis.conductor());
    }

    /** Nothing for a finite field, or one with parameters. */
    public static <E> Optional<Numbers<E>> of(Field<E> field) {
        return field.isFinite() ? Optional.empty() : field.powerBasis().map(basis -> new Numbers<>(field, basis));
    }

    /** The elements as fractions, if that is what all of them are. */
    public static <E> Optional<Function<E, Rational>> asFractions(Field<E> field) {
        return of(field)
                .filter(numbers -> numbers.generator.degree() == 1)
                .map(numbers -> a -> numbers.coordinates(a).first());
    }

    public Field<E> field() {
        return field;
    }

    public PowerBasis<E> basis() {
        return basis;
    }

    public Generator generator() {
        return generator;
    }

    public Coordinates coordinates(E a) {
        return basis.coordinates(a);
    }

    /** The least positive integer that clears the denominators of all coordinates. */
    public BigInteger commonDenominator(Collection<E> elements) {
        BigInteger common = BigInteger.ONE;
        for (E element : elements) {
            common = Lehmer.lcm(common, coordinates(element).denominator());
        }
        return common;
    }

    /** The gcd of the numerators of all coordinates. */
    public BigInteger content(List<E> elements) {
        BigInteger content = BigInteger.ZERO;
        for (int i = 0; i < elements.size() && !content.equals(BigInteger.ONE); i++) {
            content = coordinates(elements.get(i)).numerators().stream().reduce(content, Lehmer::gcd);
        }
        return content;
    }

    public Height height(E a) {
        return generator.height(coordinates(a));
    }

    /** Maps modulo primes drawn by a hash of the elements, each defined at all of them and with E(roots) in its target. */
    public Iterator<Reduction<E>> reductions(Collection<E> elements, int roots) {
        Encoder input = new Encoder();
        generator.write(input);
        elements.forEach(element -> Generator.write(coordinates(element), input));
        return reductions(IntStream.generate(new PrimeSource(input, generator.primeOrder(roots))), elements);
    }

    /** The first of the {@link #reductions}. */
    public Reduction<E> reduction(Collection<E> elements, int roots) {
        return reductions(elements, roots).next();
    }

    /** The first at which none of the elements, which are not zero, vanishes. */
    public Reduction<E> reductionKeeping(Collection<E> elements) {
        Iterator<Reduction<E>> reductions = reductions(elements, 1);
        return Stream.generate(reductions::next)
                .filter(map -> elements.stream().allMatch(a -> map.apply(a) != 0))
                .findFirst()
                .orElseThrow();
    }

    /** At the largest such prime, for a result that holds at any prime but whose form must not vary with the input. */
    public Reduction<E> canonicalReduction(Collection<E> elements, int roots) {
        return reductions(Primes.descending(generator.primeOrder(roots)), elements)
                .next();
    }

    private Iterator<Reduction<E>> reductions(IntStream primes, Collection<E> elements) {
        return primes.mapToObj(prime -> generator.rootModulo(prime).map(root -> new Reduction<>(basis, prime, root)))
                .filter(map -> map.isPresent() && elements.stream().allMatch(map.get()::isDefinedAt))
                .map(Optional::orElseThrow)
                .iterator();
    }
}
