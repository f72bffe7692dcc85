package dev.noether.algebra.internal.factoring;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateResultants;
import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.univariate.Bounds;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import dev.noether.algebra.internal.univariate.LargeModulus;
import dev.noether.algebra.internal.univariate.ToomCook;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FactoriserTest {
    @Property(tries = 60, seed = "1")
    void factorsMultiplyBackAndAreAsManyAsAnotherLibraryFinds(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger[] f = {BigInteger.ONE};
        for (int part = random.nextInt(4); part >= 0; part--) {
            BigInteger[] factor = randomPolynomial(random, 1 + random.nextInt(5), 1 + random.nextInt(70));
            for (int power = random.nextInt(2); power >= 0; power--) {
                f = IntegerPolynomials.multiply(f, factor);
            }
        }
        List<Factoriser.Factor> factors = Factoriser.factor(f, Progress.NONE);
        BigInteger[] product = {BigInteger.ONE};
        for (Factoriser.Factor factor : factors) {
            for (int power = 0; power < factor.multiplicity(); power++) {
                product = IntegerPolynomials.multiply(product, factor.sample().polynomial());
            }
        }
        assertThat(product).isEqualTo(IntegerPolynomials.primitive(f));
        assertThat(factors)
                .hasSize(UnivariateFactorization.FactorInZ(inRings(f)).size());
    }

    @Test
    void xToThe240MinusOneSplitsIntoCyclotomicPolynomials() {
        BigInteger[] f = IntegerPolynomials.zeros(241);
        f[0] = BigInteger.ONE.negate();
        f[240] = BigInteger.ONE;
        assertThat(Factoriser.factor(f, Progress.NONE).stream()
                        .map(factor -> List.of(factor.sample().polynomial())))
                .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, 240)
                        .filter(d -> 240 % d == 0)
                        .mapToObj(d -> List.of(IntegerPolynomials.cyclotomic(d)))
                        .toList());
    }

    @Property(tries = 40, seed = "2")
    void discriminantsAgreeWithAnotherLibrary(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger[] f = randomPolynomial(random, 2 + random.nextInt(10), 1 + random.nextInt(100));
        int n = f.length - 1;
        BigInteger resultant = new BigInteger(
                UnivariateResultants.Resultant(inRings(f), inRings(f).derivative())
                        .toString());
        assertThat(Discriminant.of(f, Progress.NONE).multiply(f[n]))
                .isEqualTo(n * (n - 1) / 2 % 2 == 0 ? resultant : resultant.negate());
    }

    @Property(tries = 40, seed = "3")
    void theRootBoundHoldsAndIsNearTheLargestRoot(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger[] f = {BigInteger.ONE};
        double largest = 0;
        for (int i = 0; i < 8; i++) {
            BigInteger root = BigInteger.valueOf(random.nextLong() >> random.nextInt(60));
            f = IntegerPolynomials.multiply(f, new BigInteger[] {root, BigInteger.ONE});
            largest = Math.max(largest, Math.log(Math.abs(root.doubleValue())) / Math.log(2));
        }
        assertThat(Bounds.ofRoots(f, 2)).isBetween(largest, largest + 1.01);
    }

    @Property(tries = 20, seed = "4")
    void karatsubaAndBarrettAgreeWithPlainArithmetic(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger[] a = randomPolynomial(random, 1 + random.nextInt(30), 1500);
        BigInteger[] b = randomPolynomial(random, 1 + random.nextInt(30), 1500);
        BigInteger[] product = IntegerPolynomials.multiply(a, b);
        assertThat(product).isEqualTo(IntegerPolynomials.schoolbookProduct(a, b));
        LargeModulus modulus = LargeModulus.power(65537, 85 + random.nextInt(20));
        assertThat(product).allMatch(x -> modulus.reduce(x).equals(x.mod(modulus.value())));
    }

    @Property(tries = 20, seed = "5")
    void toomAndCookAgreeWithPlainArithmetic(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger[] a = randomPolynomial(random, random.nextInt(14), 12_000);
        BigInteger[] b = randomPolynomial(random, random.nextInt(14), 15_000);
        assertThat(ToomCook.multiply(a, b))
                .isEqualTo(IntegerPolynomials.schoolbookProduct(a, b))
                .isEqualTo(IntegerPolynomials.multiply(a, b));
    }

    private static BigInteger[] randomPolynomial(Random random, int degree, int bits) {
        BigInteger[] f = new BigInteger[degree + 1];
        Arrays.setAll(f, i -> new BigInteger(bits, random).subtract(new BigInteger(bits, random)));
        f[degree] = f[degree].abs().add(BigInteger.ONE);
        return f;
    }

    private static UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> inRings(BigInteger[] f) {
        return UnivariatePolynomial.create(
                Rings.Z,
                Arrays.stream(f)
                        .map(cc.redberry.rings.bigint.BigInteger::new)
                        .toArray(cc.redberry.rings.bigint.BigInteger[]::new));
    }
}
