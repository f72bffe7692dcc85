package dev.noether.algebra.internal.univariate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecombinationTest {
    /** It splits into factors of degree at most 2 modulo every prime. */
    private static BigInteger[] swinnertonDyer(int... primes) {
        BigInteger[] f = {BigInteger.ZERO, BigInteger.ONE};
        for (int prime : primes) {
            BigInteger[] even = {BigInteger.ZERO};
            BigInteger[] odd = {BigInteger.ZERO};
            BigInteger[] x = {BigInteger.ZERO, BigInteger.ONE};
            BigInteger p = BigInteger.valueOf(prime);
            for (int i = f.length - 1; i >= 0; i--) {
                BigInteger[] next =
                        IntegerPolynomials.add(IntegerPolynomials.multiply(even, x), IntegerPolynomials.scale(odd, p));
                odd = IntegerPolynomials.add(IntegerPolynomials.multiply(odd, x), even);
                even = IntegerPolynomials.add(next, new BigInteger[] {f[i]});
            }
            f = Arrays.copyOf(
                    IntegerPolynomials.subtract(
                            IntegerPolynomials.multiply(even, even),
                            IntegerPolynomials.scale(IntegerPolynomials.multiply(odd, odd), p)),
                    2 * f.length - 1);
        }
        return f;
    }

    private static List<BigInteger[]> factors(BigInteger[] f) {
        return new FrobeniusSample(f, Progress.NONE).irreducibleFactors();
    }

    @Test
    void swinnertonDyersPolynomialsAreIrreducibleAndFoundInAProduct() {
        assertThat(factors(swinnertonDyer(2, 3, 5, 7, 11, 13))).hasSize(1);
        BigInteger[] first = swinnertonDyer(2, 3, 5, 7, 11);
        BigInteger[] second = swinnertonDyer(2, 3, 5, 7, 13);
        assertThat(factors(IntegerPolynomials.multiply(first, second))).containsExactlyInAnyOrder(first, second);
    }

    @Test
    void theFactorsOfAPowerMinusOneAreCyclotomic() {
        BigInteger[] f = IntegerPolynomials.zeros(241);
        f[0] = BigInteger.ONE.negate();
        f[240] = BigInteger.ONE;
        assertThat(factors(f))
                .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, 240)
                        .filter(d -> 240 % d == 0)
                        .mapToObj(IntegerPolynomials::cyclotomic)
                        .toList());
    }

    @Test
    void shiftedAndScaledRootsAreMadeSmallAgain() {
        BigInteger[] f = IntegerPolynomials.of(new int[] {-1, -1, 0, 0, 1, 1});
        BigInteger scale =
                BigInteger.TEN.pow(200).multiply(BigInteger.valueOf(1_000_003).pow(7));
        SmallRoots moved = SmallRoots.integral(IntegralRoots.scaled(f, scale))
                .plus(BigInteger.valueOf(7).pow(400));
        assertThat(SmallRoots.of(moved.polynomial()).bits()).isLessThan(6);
    }
}
