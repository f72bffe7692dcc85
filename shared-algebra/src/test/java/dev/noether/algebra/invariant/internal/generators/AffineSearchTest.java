package dev.noether.algebra.invariant.internal.generators;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.field.Rational;
import dev.noether.algebra.field.RationalField;
import dev.noether.algebra.group.LinearGroup;
import dev.noether.algebra.group.PermutationGroup;
import dev.noether.algebra.invariant.InvariantRing;
import dev.noether.algebra.invariant.internal.GeneratingSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AffineSearchTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6 | (1,2,3,4,5,6) | (1,6)(2,5)(3,4)",
                "5 | (1,3,2,5,4) | (3,2,4,5)",
                "7 | (1,2,3,4,5,6,7) | (1,2,4)(3,6,5)"
            })
    void eigenvectorsGiveGeneratorsThatCompleteTheRing(int n, String cycle, String other) {
        LinearGroup<Rational> group =
                LinearGroup.ofPermutations(RationalField.QQ, PermutationGroup.parse(n, cycle, other));
        InvariantRing<Rational> ring = InvariantRing.of(group);
        GeneratingSet<Rational> found =
                AffineSearch.of(group, ring.ring(), Progress.NONE).orElseThrow().run(Integer.MAX_VALUE);

        assertThat(found.degrees()).isEqualTo(ring.generators().degrees());
        assertThat(ring.complete(found.polynomials()).missing()).isEmpty();
    }
}
