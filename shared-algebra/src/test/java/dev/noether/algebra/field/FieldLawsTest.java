package dev.noether.algebra.field;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.internal.arithmetic.Modulus;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import dev.noether.algebra.internal.coefficients.ResidueFields;
import dev.noether.algebra.internal.coefficients.ResidueMap;
import dev.noether.algebra.internal.elimination.RowArithmetic;
import dev.noether.algebra.notation.Notation;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One set of laws for every field: its arithmetic, its description of itself, and what is built on that. */
class FieldLawsTest {
    private static final List<Field<?>> FIELDS = Stream.concat(
                    SampleFields.names().stream(), Stream.of("QQ(E(21))", "GF(61)", "QQ[a]/(2*a-3)"))
            .<Field<?>>map(Notation::field)
            .toList();

    @Property(seed = "1", tries = 15)
    void everyFieldKeepsTheLaws(@ForAll long seed) {
        FIELDS.forEach(field -> check(field, new Random(seed)));
    }

    private static <E> void check(Field<E> field, Random random) {
        E a = element(field, random);
        E b = element(field, random);
        E c = element(field, random);
        checkAxioms(field, a, b, c);
        checkNotation(field, a, b);
        field.powerBasis().ifPresent(basis -> assertThat(fromCoordinates(basis, basis.coordinates(a)))
                .isEqualTo(a));
        field.size().ifPresent(size -> assertThat(power(field, a, size)).isEqualTo(a));
        Numbers.of(field).ifPresent(numbers -> checkResidues(numbers, a, b));
        checkRows(RowArithmetic.of(field), List.of(a, b, c, field.negate(field.one())));
    }

    private static <E> E element(Field<E> field, Random random) {
        E numerator = field.random(random);
        for (E generator : SampleFields.generators(field)) {
            numerator = field.add(
                    numerator, field.multiply(field.random(random), field.power(generator, random.nextInt(4))));
        }
        E denominator = SampleFields.smallElement(field, random);
        return field.isZero(denominator) ? numerator : field.divide(numerator, denominator);
    }

    private static <E> void checkAxioms(Field<E> field, E a, E b, E c) {
        assertThat(field.multiply(a, field.add(b, c)))
                .as(field.name())
                .isEqualTo(field.add(field.multiply(a, b), field.multiply(c, a)));
        assertThat(field.multiply(field.multiply(a, b), c)).isEqualTo(field.multiply(a, field.multiply(b, c)));
        assertThat(field.add(field.subtract(a, b), b)).isEqualTo(a).hasSameHashCodeAs(a);
        assertThat(field.subtract(a, a)).isEqualTo(field.zero());
        assertThat(field.of(field.characteristic())).isEqualTo(field.zero());
        if (!field.isZero(a)) {
            assertThat(field.multiply(field.power(a, -2), field.multiply(a, a))).isEqualTo(field.one());
        }
    }

    private static <E> void checkNotation(Field<E> field, E a, E b) {
        PolynomialRing<E> ring = PolynomialRing.of(field, "x");
        Polynomial<E> f = ring.variable(0).scale(a).add(ring.constant(b));
        assertThat(Notation.polynomial(ring, f.toString())).isEqualTo(f);
    }

    private static <E> E fromCoordinates(PowerBasis<E> basis, Coordinates x) {
        return basis.element(Stream.concat(x.numerators().stream(), Stream.of(BigInteger.ZERO))
                .map(n -> Rational.of(n, x.denominator()))
                .toList());
    }

    private static <E> E power(Field<E> field, E a, BigInteger exponent) {
        if (exponent.signum() == 0) {
            return field.one();
        }
        E square = field.power(power(field, a, exponent.shiftRight(1)), 2);
        return exponent.testBit(0) ? field.multiply(square, a) : square;
    }

    /** Every residue map keeps products, and together they determine the coordinates modulo the prime. */
    private static <E> void checkResidues(Numbers<E> numbers, E a, E b) {
        E product = numbers.field().multiply(a, b);
        Reduction<E> reduction = numbers.reduction(List.of(a, b, product), 1);
        assertThat(reduction.apply(product))
                .isEqualTo(reduction.target().multiply(reduction.apply(a), reduction.apply(b)));
        ResidueFields fields = new ResidueFields(numbers.generator(), reduction.prime());
        Modulus modulus = new Modulus(reduction.prime());
        int[] factors = numbers.generator()
                .flatten(List.of(numbers.coordinates(a), numbers.coordinates(b)))
                .modulo(modulus);
        List<int[][]> images = IntStream.range(0, fields.count())
                .mapToObj(k -> productUnder(fields.map(k), factors))
                .toList();
        assertThat(Arrays.stream(fields.combine(images)[0])
                        .map(x -> Math.floorMod(x, reduction.prime()))
                        .toArray())
                .isEqualTo(numbers.generator()
                        .flatten(List.of(numbers.coordinates(product)))
                        .modulo(modulus));
        // A number that is not zero has a norm of at least 1 once it is integral.
        assertThat(numbers.height(a).isBelow(BigInteger.ONE))
                .isEqualTo(numbers.field().isZero(a));
    }

    private static <F> int[][] productUnder(ResidueMap<F> map, int[] factors) {
        List<F> images = map.apply(factors, factors.length / 2);
        return new int[][] {map.coordinates(List.of(map.target().multiply(images.get(0), images.get(1))))};
    }

    private static <E, R> void checkRows(RowArithmetic<E, R> arithmetic, List<E> row) {
        Field<E> field = arithmetic.field();
        RowArithmetic.Accumulator<E, R> sums = arithmetic.accumulator(row.size());
        row.forEach(factor -> sums.addMultiple(factor, arithmetic.pack(row)));
        E total = row.stream().reduce(field.zero(), field::add);
        assertThat(sums.takeFirst(row.size()))
                .as(field.name())
                .isEqualTo(
                        row.stream().map(entry -> field.multiply(entry, total)).toList());
        assertThat(sums.takeFirst(row.size())).containsOnly(field.zero());
    }

    @Test
    void aFieldIsReadBackFromItsName() {
        FIELDS.forEach(field -> assertThat(Notation.field(field.name())).isEqualTo(field));
    }

    @Test
    void rootsOfUnityArePrimitiveAndCoherent() {
        FIELDS.forEach(FieldLawsTest::checkRoots);
    }

    private static <E> void checkRoots(Field<E> field) {
        for (int n : IntStream.rangeClosed(1, 70).filter(field::hasRootOfUnity).toArray()) {
            E root = field.rootOfUnity(n);
            assertThat(field.power(root, n)).isEqualTo(field.one());
            for (int p : Primes.divisors(n)) {
                assertThat(field.power(root, n / p)).isNotEqualTo(field.one());
                assertThat(field.power(root, p)).isEqualTo(field.rootOfUnity(n / p));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"GF(2^64-59)", "GF(2^256-189)", "GF(31^3)"})
    void millionsOfTheLargestProductsDoNotOverflowASum(String name) {
        checkLongSum(RowArithmetic.of(Notation.field(name)));
    }

    private static <E, R> void checkLongSum(RowArithmetic<E, R> arithmetic) {
        Field<E> field = arithmetic.field();
        PowerBasis<E> basis = field.powerBasis().orElseThrow();
        E large = basis.element(
                Collections.nCopies(basis.degree(), basis.degree() == 1 ? Rational.of(1, 2) : Rational.of(-1)));
        RowArithmetic.Accumulator<E, R> sums = arithmetic.accumulator(1);
        R row = arithmetic.pack(List.of(large));
        int count = 2_200_000;
        for (int i = 0; i < count; i++) {
            sums.addMultiple(large, row);
        }
        assertThat(sums.take(0)).isEqualTo(field.multiply(field.of(count), field.power(large, 2)));
    }
}
