package dev.noether.algebra.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.field.SmallPrimeField;
import dev.noether.algebra.polynomial.Polynomial;
import dev.noether.algebra.polynomial.PolynomialRing;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Systems large enough for every stage of F4 to be shared among threads, with their published numbers of solutions. */
class GroebnerThreadsTest {
    /** Enough primes for a replay to change to few rows, and matrices large enough for a modular proof. */
    @Test
    void aBasisOfManyPrimesEqualsTheProvedOne() {
        var ring = PolynomialRing.numbered(RationalField.QQ, "x", 7);
        var system = SampleIdeals.quadrics(ring, new Random(1), 4);
        var proved = GroebnerBasis.of(ring, system, GroebnerOptions.DEFAULT.withCertify(true), Progress.NONE);
        var shared = GroebnerBasis.of(ring, system, GroebnerOptions.DEFAULT, SampleIdeals.threads(3));
        assertThat(proved.solutions()).contains(BigInteger.valueOf(128));
        assertThat(shared.polynomials().equals(proved.polynomials())).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "cyclic, 7, 32003, 924",
        "noon, 7, 2147483647, 2173",
        "reimer, 7, 1073741827, 2880",
        "reimer, 6, 251, 576"
    })
    void everyNumberOfThreadsGivesTheProvedBasis(String name, int unknowns, int prime, int solutions) {
        var ring = PolynomialRing.numbered(new SmallPrimeField(prime), "x", unknowns);
        List<Polynomial<Integer>> system =
                switch (name) {
                    case "cyclic" -> SampleIdeals.cyclic(ring);
                    case "noon" -> SampleIdeals.noon(ring);
                    default -> SampleIdeals.reimer(ring);
                };
        var proved = GroebnerBasis.of(ring, system, GroebnerOptions.DEFAULT.withCertify(true), Progress.NONE);
        var single = GroebnerBasis.of(ring, system);
        assertThat(proved.solutions()).contains(BigInteger.valueOf(solutions));
        for (int threads : new int[] {2, 3, 9}) {
            var shared = GroebnerBasis.of(ring, system, GroebnerOptions.DEFAULT, SampleIdeals.threads(threads));
            assertThat(shared.polynomials().equals(proved.polynomials()))
                    .as("on %d threads", threads)
                    .isTrue();
            assertThat(shared.proof()).isEqualTo(single.proof());
        }
    }
}
