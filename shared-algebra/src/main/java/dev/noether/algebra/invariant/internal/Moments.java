package dev.noether.algebra.invariant.internal;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Field;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.internal.arithmetic.Decoder;
import dev.noether.algebra.internal.arithmetic.Encoder;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Words;
import dev.noether.algebra.internal.modular.DirectMethod;
import dev.noether.algebra.internal.modular.MultiModular;
import dev.noether.algebra.polynomial.Monomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * For each exponent vector a of a degree, descending in lex, the sum of l^a over some linear forms l. The inputs are the
 * forms and, last, one factor for all sums.
 *
 * @param count the number of exponent vectors
 */
public record Moments(int degree, int count) implements DirectMethod<Integer> {
    /** Over QQ or a number field, from as many primes as a bound on their size asks for. */
    <E> List<E> of(Field<E> field, List<List<E>> forms, Progress progress) {
        return Numbers.of(field)
                .map(numbers -> lifted(numbers, forms, progress))
                .orElseGet(() -> sums(field, forms, progress));
    }

    /** The sum of the coordinates' sizes is submultiplicative until high powers of the generator are rewritten in the basis. */
    private <E> List<E> lifted(Numbers<E> numbers, List<List<E>> forms, Progress progress) {
        Field<E> field = numbers.field();
        E denominator = field.of(
                numbers.commonDenominator(forms.stream().flatMap(List::stream).toList()));
        List<List<E>> inputs = new ArrayList<>();
        forms.forEach(l ->
                inputs.add(l.stream().map(c -> field.multiply(c, denominator)).toList()));
        BigInteger largest = largestSize(numbers, inputs.stream().flatMap(List::stream));
        List<E> powers = powersOfGenerator(numbers);
        E factor = field.of(numbers.commonDenominator(powers));
        BigInteger rewriting = largestSize(numbers, powers.stream().map(power -> field.multiply(power, factor)));
        inputs.add(List.of(factor));
        BigInteger bound = largest.pow(degree).multiply(rewriting).multiply(BigInteger.valueOf(forms.size()));
        E scale = field.inverse(field.multiply(factor, field.power(denominator, degree)));
        List<E> integral = new MultiModular<>(numbers, this, inputs, progress)
                .byBound(bound)
                .values()
                .get(0);
        return field.isOne(scale)
                ? integral
                : integral.stream().map(moment -> field.multiply(moment, scale)).toList();
    }

    /** Those that a product of {@link #degree} elements can hold. */
    private <E> List<E> powersOfGenerator(Numbers<E> numbers) {
        long highest = Math.min(
                (long) degree * (numbers.basis().degree() - 1),
                numbers.basis().conductor().orElse(Integer.MAX_VALUE));
        E generator = numbers.basis().element(List.of(Rational.ZERO, Rational.ONE));
        return Stream.iterate(numbers.field().one(), power -> numbers.field().multiply(power, generator))
                .limit(highest + 1)
                .toList();
    }

    private static <E> BigInteger largestSize(Numbers<E> numbers, Stream<E> integral) {
        return integral.map(a -> numbers.coordinates(a).numerators().stream()
                        .map(BigInteger::abs)
                        .reduce(BigInteger.ZERO, BigInteger::add))
                .reduce(BigInteger.ONE, BigInteger::max);
    }

    @Override
    public <F> Shaped<Integer, F> compute(Field<F> field, List<List<F>> inputs, Progress progress) {
        F factor = inputs.get(inputs.size() - 1).get(0);
        List<F> sums = sums(field, inputs.subList(0, inputs.size() - 1), progress);
        return new Shaped<>(
                count,
                field.isOne(factor)
                        ? sums
                        : sums.stream().map(sum -> field.multiply(sum, factor)).toList());
    }

    private <F> List<F> sums(Field<F> field, List<List<F>> forms, Progress progress) {
        return Words.of(field)
                .map(words -> onWords(words, forms, progress))
                .orElseGet(() -> inField(field, forms, progress));
    }

    private <F> List<F> inField(Field<F> field, List<List<F>> forms, Progress progress) {
        List<F> sums = new ArrayList<>();
        int[] exponents = new int[forms.get(0).size()];
        exponents[0] = degree;
        for (PolynomialRing<F> ring = PolynomialRing.numbered(field, "l", exponents.length);
                sums.size() < count;
                Monomials.advanceInLex(exponents)) {
            progress.checkpoint();
            sums.add(forms.stream()
                    .map(ring.monomial(Monomial.of(exponents))::evaluate)
                    .reduce(field.zero(), field::add));
        }
        return sums;
    }

    private <F> List<F> onWords(Words<F> words, List<List<F>> forms, Progress progress) {
        int[][][] powers = new int[forms.get(0).size()][degree + 1][forms.size()];
        for (int v = 0; v < powers.length; v++) {
            int variable = v;
            int[] values =
                    forms.stream().mapToInt(l -> words.residue(l.get(variable))).toArray();
            Arrays.fill(powers[v][0], 1);
            for (int e = 1; e <= degree; e++) {
                multiply(powers[v][e - 1], values, powers[v][e], words.prime());
            }
        }
        int[] moments = new int[count];
        new Walk(moments, powers, words.prime(), progress).fill(0, 0, degree, powers[0][0]);
        return words.elements(moments);
    }

    /** Goes through the exponents. For each variable and exponent, {@code powers} has that power of its entry in each form. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Walk(int[] moments, int[][][] powers, long prime, Progress progress) {
        /** Appends the moments whose exponents before the variable give the partial products, and returns the new end. */
        int fill(int start, int variable, int rest, int[] partial) {
            if (variable == powers.length - 1) {
                moments[start] = dot(partial, powers[variable][rest], prime);
                return start + 1;
            }
            progress.checkpoint();
            int end = start;
            int[] longer = new int[partial.length];
            for (int e = rest; e >= 0; e--) {
                multiply(partial, powers[variable][e], longer, prime);
                end = fill(end, variable + 1, rest - e, longer);
            }
            return end;
        }
    }

    private static void multiply(int[] a, int[] b, int[] product, long prime) {
        for (int k = 0; k < product.length; k++) {
            product[k] = (int) ((long) a[k] * b[k] % prime);
        }
    }

    private static int dot(int[] a, int[] b, long prime) {
        long square = prime * prime;
        long sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += (long) a[k] * b[k] - square;
            sum += sum >> 63 & square;
        }
        return (int) (sum % prime);
    }

    @Override
    public void write(Encoder out) {
        out.number(degree).number(count);
    }

    public static Moments read(Decoder in) {
        return new Moments(in.number(), in.number());
    }
}
