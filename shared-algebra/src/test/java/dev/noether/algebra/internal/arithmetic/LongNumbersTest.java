package dev.noether.algebra.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.field.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LongNumbersTest {
    @Property(seed = "1", tries = 12)
    void remaindersAlongATreeGiveTheNumberBack(@ForAll long seed) {
        Random random = new Random(seed);
        List<Modulus> moduli = Primes.descending(1)
                .limit(1 + random.nextInt(700))
                .mapToObj(Modulus::new)
                .toList();
        BigInteger value = new BigInteger(30 * moduli.size() - 8, random)
                .multiply(BigInteger.valueOf(random.nextBoolean() ? 1 : -1));
        int[][] residues = moduli.stream()
                .map(m -> new int[] {m.reduce(Residues.of(value, m.prime())), 0})
                .toArray(int[][]::new);
        ChineseRemainders numbers = new ChineseRemainders(moduli, residues, BigInteger.valueOf(7));
        assertThat(numbers.get(0)).isEqualTo(value.multiply(BigInteger.valueOf(7)));
        assertThat(numbers.get(1)).isZero();
    }

    @Property(seed = "2", tries = 25)
    void aLongFractionIsRecoveredHoweverUnequalItsParts(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger modulus = BigInteger.valueOf(Integer.MAX_VALUE).pow(1000);
        int bits = modulus.bitLength();
        int above = 1 + random.nextInt(bits - 200);
        Rational unequal =
                Rational.of(new BigInteger(above, random), new BigInteger(bits - 70 - above, random).setBit(0));
        Rational equal =
                Rational.of(new BigInteger(bits / 2 - 2, random), new BigInteger(bits / 2 - 2, random).setBit(0));
        assertThat(RationalReconstruction.withMargin(residue(unequal, modulus), modulus, 64))
                .contains(unequal.denominator());
        assertThat(RationalReconstruction.balanced(residue(equal, modulus), modulus))
                .contains(equal.denominator());
        assertThat(RationalReconstruction.withMargin(new BigInteger(bits, random), modulus, 64))
                .isEmpty();
    }

    @Property(seed = "3", tries = 50)
    void fractionsCutIntoDigitsHaveTheResiduesOfLongDivision(@ForAll long seed) {
        Random random = new Random(seed);
        Modulus modulus = new Modulus(
                Primes.descending(1).skip(random.nextInt(9)).findFirst().orElseThrow());
        BigInteger prime = BigInteger.valueOf(modulus.prime());
        List<BigInteger> numerators = Stream.generate(() -> new BigInteger(random.nextInt(400), random)
                        .subtract(BigInteger.TWO.pow(31 * random.nextInt(5))))
                .limit(30)
                .toList();
        List<BigInteger> denominators = Stream.generate(
                        () -> BigInteger.valueOf(6).pow(20 * random.nextInt(6)))
                .limit(30)
                .toList();
        int[] residues = new Fractions(numerators, denominators).modulo(modulus);
        for (int i = 0; i < residues.length; i++) {
            assertThat(BigInteger.valueOf(residues[i]))
                    .isEqualTo(residue(Rational.of(numerators.get(i), denominators.get(i)), prime)
                            .mod(prime));
        }
        assertThat(new Digits(denominators).hasMultipleOf(modulus)).isFalse();
        assertThat(new Digits(List.of(BigInteger.ONE, prime.pow(3).negate())).hasMultipleOf(modulus))
                .isTrue();
    }

    private static BigInteger residue(Rational fraction, BigInteger modulus) {
        return fraction.numerator().multiply(fraction.denominator().modInverse(modulus));
    }
}
