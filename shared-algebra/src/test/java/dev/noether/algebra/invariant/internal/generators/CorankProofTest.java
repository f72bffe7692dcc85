package dev.noether.algebra.invariant.internal.generators;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.internal.arithmetic.Primes;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CorankProofTest {
    @Test
    void rowsThatAreCongruentModuloManyPrimesAreToldApart() {
        Rational one = Rational.ONE;
        BigInteger product = Primes.descending(1)
                .limit(20)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, BigInteger::multiply);
        Map<Integer, Rational> row = Map.of(0, one, 1, one);
        Map<Integer, Rational> congruent =
                Map.of(0, one, 1, Rational.of(product).add(one));
        assertThat(CorankProof.holds(RationalField.QQ, List.of(row, congruent), 2, 1, Progress.NONE))
                .isFalse();
        assertThat(CorankProof.holds(RationalField.QQ, List.of(congruent, congruent), 2, 1, Progress.NONE))
                .isTrue();
    }
}
