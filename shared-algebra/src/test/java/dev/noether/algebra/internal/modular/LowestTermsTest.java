package dev.noether.algebra.internal.modular;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LowestTermsTest {
    @Property(tries = 200, seed = "7")
    void groupsCancelAsSingleFractionsDo(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 200) int bits,
            @ForAll @IntRange(min = 1, max = 200) int rarity) {
        Random random = new Random(seed);
        List<BigInteger> factors = Stream.generate(() -> new BigInteger(bits, random).add(BigInteger.ONE))
                .limit(4)
                .toList();
        BigInteger denominator = factors.stream().reduce(BigInteger.valueOf(360), BigInteger::multiply);
        List<BigInteger> numerators = Stream.generate(() -> factors.stream()
                        .filter(factor -> random.nextInt(rarity) == 0)
                        .reduce(new BigInteger(random.nextInt(4 * bits), random), BigInteger::multiply)
                        .multiply(BigInteger.valueOf(random.nextInt(7) - 3)))
                .limit(random.nextInt(150))
                .toList();

        assertThat(LowestTerms.of(numerators, denominator, Progress.NONE))
                .isEqualTo(numerators.stream()
                        .map(numerator -> Rational.of(numerator, denominator))
                        .toList());
    }
}
