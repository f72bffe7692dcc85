package dev.noether.algebra.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.arithmetic.RationalReconstruction;
import dev.noether.algebra.internal.coefficients.Numbers;
import dev.noether.algebra.internal.coefficients.Reduction;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FieldTest {
    private static final List<Field<?>> FIELDS = List.of(
            RationalField.QQ,
            new SmallPrimeField(2),
            new SmallPrimeField(61),
            new SmallPrimeField(Integer.MAX_VALUE),
            Field.modulo(BigInteger.TWO.pow(127).subtract(BigInteger.ONE)),
            new CyclotomicField(5),
            new CyclotomicField(12),
            new CyclotomicField(21));

    private static <E> E randomElement(Field<E> field, Random random) {
        E sum = field.zero();
        for (int i = 0; i < 4; i++) {
            E root = field.rootOfUnity(
                    field.powerBasis().orElseThrow().conductor().orElse(1));
            E coefficient = field.of(Rational.of(random.nextInt(), random.nextBoolean() ? 1 : 7));
            sum = field.add(sum, field.multiply(coefficient, field.power(root, random.nextInt(30))));
        }
        return sum;
    }

    @Property(seed = "1", tries = 40)
    void theFieldAxiomsHold(@ForAll long seed) {
        FIELDS.forEach(field -> checkAxioms(field, new Random(seed)));
    }

    private static <E> void checkAxioms(Field<E> field, Random random) {
        E a = randomElement(field, random);
        E b = randomElement(field, random);
        E c = randomElement(field, random);
        assertThat(field.multiply(a, field.add(b, c))).isEqualTo(field.add(field.multiply(a, b), field.multiply(a, c)));
        assertThat(field.add(field.subtract(a, b), b)).isEqualTo(a);
        assertThat(field.subtract(a, a)).isEqualTo(field.zero());
        if (!field.isZero(a)) {
            assertThat(field.multiply(field.power(a, -2), field.multiply(a, a))).isEqualTo(field.one());
        }
    }

    @Test
    void rootsOfUnityArePrimitiveAndCoherent() {
        FIELDS.forEach(FieldTest::checkRoots);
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

    @Property(seed = "2", tries = 30)
    void restrictionUndoesEmbeddingAndRefusesTheRest(@ForAll @IntRange(min = 3, max = 20) int m, @ForAll long seed) {
        CyclotomicField small = new CyclotomicField(m);
        Cyclotomic a = randomElement(small, new Random(seed));
        for (int prime : List.of(3, 5)) {
            CyclotomicField large = new CyclotomicField(m * prime);
            assertThat(large.restrict(large.embed(a, small), small)).contains(a);
            assertThat(large.restrict(large.rootOfUnity(m * prime), small)).isEmpty();
        }
    }

    @Property(seed = "3", tries = 30)
    void reductionModuloAPrimeKeepsProducts(@ForAll long seed) {
        CyclotomicField field = new CyclotomicField(12);
        Reduction<Cyclotomic> reduction = Numbers.of(field).orElseThrow().reduction(List.of(field.of(seed)), 1);
        Random random = new Random(seed);
        Cyclotomic a = randomElement(field, random);
        Cyclotomic b = randomElement(field, random);
        assertThat(reduction.apply(field.multiply(a, b)))
                .isEqualTo(reduction.target().multiply(reduction.apply(a), reduction.apply(b)));
    }

    @Property(seed = "4", tries = 200)
    void aSmallFractionIsRecoveredFromItsResidue(@ForAll int numerator, @ForAll @IntRange(min = 1) int denominator) {
        BigInteger modulus = BigInteger.TWO.pow(89).subtract(BigInteger.ONE);
        BigInteger residue = BigInteger.valueOf(numerator)
                .multiply(BigInteger.valueOf(denominator).modInverse(modulus));
        assertThat(RationalReconstruction.balanced(residue, modulus))
                .contains(Rational.of(numerator, denominator).denominator());
    }

    @Test
    void primalityAgreesWithTheJdk() {
        IntStream.concat(IntStream.range(0, 4000), IntStream.rangeClosed(Integer.MAX_VALUE - 2000, Integer.MAX_VALUE))
                .forEach(n -> assertThat(Primes.isPrime(n))
                        .isEqualTo(BigInteger.valueOf(n).isProbablePrime(50)));
        assertThatThrownBy(() -> new SmallPrimeField(6)).isInstanceOf(AlgebraException.class);
    }
}
