package dev.noether.algebra.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.noether.algebra.AlgebraException;
import dev.noether.algebra.internal.arithmetic.Primes;
import dev.noether.algebra.internal.arithmetic.RationalReconstruction;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FieldTest {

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
