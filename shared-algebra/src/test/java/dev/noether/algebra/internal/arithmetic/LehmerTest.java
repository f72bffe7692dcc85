package dev.noether.algebra.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LehmerTest {
    @Test
    void theGcdIsThatOfTheLibrary() {
        Random random = new Random(1);
        for (int sample = 0; sample < 5000; sample++) {
            BigInteger common = new BigInteger(random.nextInt(200), random);
            BigInteger a = new BigInteger(random.nextInt(400), random).multiply(common);
            BigInteger near = a.add(common.multiply(BigInteger.valueOf(random.nextInt(3))));
            BigInteger b = sample % 5 == 0
                    ? near
                    : new BigInteger(random.nextInt(400), random)
                            .multiply(common)
                            .negate();
            assertThat(Lehmer.gcd(a, b)).as("gcd(%s, %s)", a, b).isEqualTo(a.gcd(b));
        }
    }

    @Test
    void aDenominatorIsFoundHoweverUnbalancedTheFraction() {
        Random random = new Random(2);
        BigInteger modulus = BigInteger.TWO.pow(521).subtract(BigInteger.ONE);
        for (int bits = 1; bits < 450; bits++) {
            BigInteger denominator = new BigInteger(bits, random).add(BigInteger.ONE);
            BigInteger numerator = new BigInteger(450 - bits, random);
            assertThat(RationalReconstruction.withMargin(
                            numerator.multiply(denominator.modInverse(modulus)), modulus, 64))
                    .contains(denominator.divide(denominator.gcd(numerator)));
            assertThat(RationalReconstruction.withMargin(new BigInteger(521, random), modulus, 64))
                    .isEmpty();
        }
    }
}
